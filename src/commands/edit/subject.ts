// What `rename` and `remove` work on.
import { children, type Element, type Entity, type Index } from '../../tree/element.js';
import { type Draft, type Member, notFound, refuse } from './draft.js';
import { nameOf } from './names.js';

export interface Subject {
  /** An `association` is either side of any relation. An embedded object counts as a `field`. */
  kind: 'module' | 'entity' | 'field' | 'association' | 'index';
  name: string;
  /** The entity that has the field, association or index. */
  entity?: string;
  /** Needed where several modules have the entity. */
  module?: string;
}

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
