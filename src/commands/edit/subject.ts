// Finds the element that an edit names.
import { children, type Element, type Entity, type Index, walk } from '../../tree/element.js';
import { type Draft, type Member, notFound, refuse } from './draft.js';
import type { ElementKind, Named } from './edits.js';
import { nameOf } from './names.js';

export type Subject = Named<string>;

export function memberIn(draft: Draft, subject: Subject): { entity: Entity; member: Member } {
  const entity = draft.entity(subject.entity ?? '', subject.module);
  const member = draft.member(entity, subject.name);
  const kind = ['field', 'embedded'].includes(member.node.name) ? 'field' : 'association';
  if (kind !== subject.kind)
    refuse(`${subject.name} is no ${subject.kind} of ${nameOf(entity)}.`, `Write "${kind}" instead.`);
  return { entity, member };
}

/** An index without a name goes by its columns, with commas between them. */
export function indexIn(entity: Entity, name: string): Index {
  const indexes = children(entity, 'index');
  const found = indexes.find((index) => labelOf(index) === name);
  if (found) return found;
  throw notFound(`${nameOf(entity)} has no index "${name}".`, name, indexes.map(labelOf), entity);
}

export const indexedBy = (index: Index): Element[] => index.children.filter(({ name }) => name.startsWith('index-'));

export const labelOf = (index: Index): string => index.attributes.name ?? indexedBy(index).map(nameOf).join();

/** The elements of this name under `root`, in the order of the file. */
export function allCalled(root: Element, name: string): Element[] {
  const found: Element[] = [];
  walk(root, (node) => node.name === name && found.push(node));
  return found;
}

export function regionIn(draft: Draft, name: string, module?: string): Element {
  const all = allCalled(module === undefined ? draft.tree : draft.module(module), 'region');
  const [found, other] = all.filter((region) => region.attributes.id === name || nameOf(region) === name);
  if (!found) throw notFound(`The project has no region "${name}".`, name, all.map(nameOf));
  if (other) refuse(`More than one region is called "${name}".`, 'Use --module, or give its id instead.');
  return found;
}

/** Without `entity`, the notes that stand by themselves in the diagram. */
export function notesIn(draft: Draft, { entity, module }: Pick<Subject, 'entity' | 'module'>): Element[] {
  if (entity !== undefined) return children(draft.entity(entity, module), 'note');
  const inside = (holder: Element): Element[] =>
    holder.children.flatMap((node) =>
      ['module', 'region'].includes(node.name) ? inside(node) : node.name === 'note' ? node : [],
    );
  return inside(module === undefined ? draft.tree : draft.module(module));
}

function noteIn(draft: Draft, subject: Subject): Element {
  const { name } = subject;
  const all = notesIn(draft, subject);
  const [named, other] = all.filter(({ attributes }) => attributes.id === name || attributes.title === name);
  if (other) refuse(`More than one note has the title "${name}".`, 'Give its id or its number instead.');
  const found = named ?? (/^\d+$/.test(name) ? all[Number(name) - 1] : undefined);
  if (found) return found;
  const labels = all.map(({ attributes }, index) => attributes.title ?? String(index + 1));
  throw notFound(`There is no note "${name}".`, name, labels);
}

/** An element of the project file, and the entity that it is or belongs to. */
export interface Found {
  node: Element;
  entity?: Entity;
}

export function elementIn(draft: Draft, subject: Named<ElementKind>): Found {
  const { kind, name, module } = subject;
  if (kind === 'module') return { node: draft.module(name) };
  if (kind === 'region') return { node: regionIn(draft, name, module) };
  if (kind === 'note') return { node: noteIn(draft, subject) };
  if (kind === 'field' || kind === 'association') {
    const { entity, member } = memberIn(draft, subject);
    return { node: member.node, entity };
  }
  const entity = draft.entity(kind === 'entity' ? name : (subject.entity ?? ''), module);
  return { node: kind === 'entity' ? entity : indexIn(entity, name), entity };
}
