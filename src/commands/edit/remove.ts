import { Refusal } from '../../diagnostics/diagnostic.js';
import { child, children, type Element, type Entity, walk } from '../../tree/element.js';
import { isKey } from './add-entity.js';
import type { Draft, Member } from './draft.js';
import { type EditOptions, type EditResult, editProject } from './edit-project.js';
import type { ElementKind, Named } from './edits.js';
import { columnsOf } from './foreign-keys.js';
import { nameOf } from './names.js';
import { detach } from './nodes.js';
import {
  type Reference,
  referencesToColumn,
  referencesToEntity,
  referencesToMember,
  warnOfQueries,
} from './references.js';
import { removeDrawn } from './regions-and-notes.js';
import { removeInheritance } from './remove-inheritance.js';
import { indexIn, labelOf, memberIn, indexedBy } from './subject.js';

export interface RemoveOptions extends EditOptions, Named<ElementKind | 'inheritance'> {}

/** Removes a part of the project, with all that refers to it. */
export function remove(options: RemoveOptions): Promise<EditResult> {
  return editProject(options, (draft) => removeIn(draft, options));
}

export async function removeIn(draft: Draft, options: RemoveOptions): Promise<void> {
  if (options.kind === 'inheritance') return removeInheritance(draft, options);
  if (options.kind === 'region' || options.kind === 'note') return removeDrawn(draft, options);
  if (options.kind === 'entity') return removeEntities(draft, [draft.entity(options.name, options.module)]);
  if (options.kind === 'module') {
    const module = draft.module(options.name);
    draft.edits.push(`Removed the ${draft.moduleWord(module)} ${options.name}.`);
    await removeEntities(draft, children(module, 'entity'));
    detach(draft.tree, module);
    return forget(draft, module);
  }
  if (options.kind === 'index') {
    const entity = draft.entity(options.entity ?? '', options.module);
    return removePart(draft, entity, indexIn(entity, options.name));
  }
  const { entity, member } = memberIn(draft, options);
  const [user] = isKey(member.node)
    ? draft.associationsTo(draft.familyOf(entity)).filter(({ node }) => !node.attributes['mapped-by'])
    : [];
  if (user) throw inUse(`${nameOf(user.node)} of ${nameOf(user.parent)} refers to this key.`, user.node);
  await removeMember(draft, entity, member);
}

function inUse(message: string, { attributes }: Element): Refusal {
  return new Refusal({ code: 'STILL_IN_USE', at: attributes._at, message, hint: 'Remove that first.' });
}

async function removeEntities(draft: Draft, entities: readonly Entity[]): Promise<void> {
  for (const entity of entities) {
    const heir = draft.familyOf(entity).find((other) => !entities.includes(other));
    if (heir) throw inUse(`${nameOf(heir)} extends ${nameOf(entity)}.`, heir);
    draft.edits.push(`Removed the entity ${nameOf(entity)}.`);
  }
  for (const entity of entities) {
    for (const association of children(entity, 'association')) {
      const target = draft.entities.find((other) => nameOf(other) === association.attributes.target);
      const node = child(association, 'inverse');
      if (node && target && !entities.includes(target))
        await removeMember(draft, target, { node, parent: association });
    }
    // These sides go with their entity.
    for (const { node } of draft.associationsTo([entity])) detach(node, ...children(node, 'inverse'));
    for (const reference of referencesToEntity(draft, entity)) {
      const holder = reference.ancestors.find(({ name }) => name === 'entity');
      if (holder && !entities.includes(holder)) await dropReference(draft, holder, reference);
    }
    warnOfQueries(draft, nameOf(entity));
  }
  for (const entity of entities) {
    detach(draft.moduleOf(entity), entity);
    forget(draft, entity);
  }
}

async function removeMember(draft: Draft, entity: Entity, { node, parent }: Member): Promise<void> {
  if (!parent.children.includes(node)) return;
  const { kind, target, 'mapped-by': mappedBy } = node.attributes;
  const naming = await draft.namingOf(entity);
  const fields = draft.allMembersOf(entity).filter((other) => other.node !== node && other.node.name === 'field');
  const hasColumns = node.name === 'field' || (kind?.endsWith('to-one') && !mappedBy);
  // A field may hold the same column as an association, which then outlasts it.
  const columns = (hasColumns ? columnsOf(node, naming) : []).filter(
    (column) => !fields.some((other) => (other.node.attributes.column ?? nameOf(other.node)) === column),
  );
  const references = [
    ...referencesToMember(draft, entity, nameOf(node)),
    ...columns.flatMap((column) => referencesToColumn(draft, entity, column)),
  ];
  const [inverse, other] = [child(node, 'inverse'), draft.entities.find((one) => nameOf(one) === target)];
  draft.edits.push(`Removed ${nameOf(node)} from ${nameOf(entity)}.`);
  if (inverse && other) await removeMember(draft, other, { node: inverse, parent: node });
  detach(parent, node);
  for (const reference of references) {
    const holder = reference.ancestors.find(({ name }) => name === 'entity');
    if (holder && ![reference.node, ...reference.ancestors].includes(node))
      await dropReference(draft, holder, reference);
  }
  warnOfQueries(draft, nameOf(node));
}

/** Removes the smallest part of the mapping that makes no sense without what it refers to. */
async function dropReference(draft: Draft, entity: Entity, { node, attribute, ancestors }: Reference): Promise<void> {
  const parent: Element = ancestors[0] ?? entity;
  if (!parent.children.includes(node)) return;
  if (attribute === 'no-longer-extends') return;
  if (attribute === 'inversed-by' || attribute === 'index-by' || attribute === 'extends')
    return void delete node.attributes[attribute];
  if (node.name === 'association' || node.name === 'embedded') return removeMember(draft, entity, { node, parent });
  if (node.name === 'field-override' && attribute === 'column') return;
  if (node.name === 'discriminator') {
    const isField = draft.ormOf(entity).settings.get('Edit/Relations') === 'key-fields';
    if (isField) throw inUse(`The inheritance of ${nameOf(entity)} needs this column.`, node);
    return;
  }
  if (node.name.endsWith('join-column')) {
    const association = ancestors.find(({ name }) => name === 'association');
    if (attribute === 'references')
      throw inUse(`${association && nameOf(association)} of ${nameOf(entity)} refers to this column.`, node);
    const needsField = draft.ormOf(entity).settings.get('Edit/Relations') === 'key-fields';
    if (association && needsField) await removeMember(draft, entity, { node: association, parent: entity });
    return;
  }
  // A unique index on fewer columns would refuse rows that are allowed now.
  if (parent.name === 'index' && (parent.attributes.unique === 'true' || indexedBy(parent).length === 1))
    return removePart(draft, entity, parent);
  const behavior = ancestors.findIndex(({ name }) => name === 'behavior');
  const isOneOfSeveral = node.attributes.name === undefined && parent.children.length > 1;
  if (behavior >= 0 && !isOneOfSeveral)
    return removePart(draft, entity, ancestors[behavior] as Element, ancestors[behavior + 1]);
  const isLastItem = node.name === 'attribute' && parent.name === 'attribute' && parent.children.length === 1;
  if (isLastItem) removePart(draft, entity, parent, ancestors[1]);
  else removePart(draft, entity, node, parent);
}

function removePart(draft: Draft, entity: Entity, node: Element, parent: Element = entity): void {
  if (!parent.children.includes(node)) return;
  detach(parent, node);
  const { field, class: className } = node.attributes;
  const label = node.name === 'index' ? labelOf(node) : (node.attributes.name ?? field ?? className ?? node.text);
  draft.edits.push(`Removed the ${node.name} ${label} from ${nameOf(entity)}.`);
}

/** Removes a deleted part from regions and the layout. Its fingerprint stays, so that an export sees the removal. */
function forget({ tree }: Draft, gone: Element): void {
  const ids = new Set<string>();
  walk(gone, ({ attributes: { id } }) => id && ids.add(id));
  walk(tree, (node) => {
    if (node.name === 'region' || node.name === 'layout')
      detach(node, ...node.children.filter(({ attributes }) => ids.has(attributes.ref ?? '')));
  });
}
