// Finds the places in a project that name an entity, a member or a column.
import type { OrmConfiguration } from '../../config/configuration.js';
import { listOf } from '../../config/scopes.js';
import { withoutBackticks } from '../../model/entities.js';
import { child, children, type Element, type Entity, type Module } from '../../tree/element.js';
import type { Draft } from './draft.js';
import { nameOf } from './names.js';
import { relationColumnsIn } from './relation-columns.js';

/** A name in an attribute of `node`, or without `attribute` in its text. */
export interface Reference {
  node: Element;
  attribute?: string;
  /** What holds `node`, the nearest first, up to its entity or module. */
  ancestors: Element[];
}

export const valueOf = ({ node, attribute }: Reference): string =>
  (attribute ? node.attributes[attribute] : node.text) ?? '';

export function redirect(reference: Reference, value: string): void {
  const { node, attribute } = reference;
  if (!attribute) node.text = value;
  else node.attributes[attribute] = value;
  // A PHP constant that stood for the name would still have the old value, so it is dropped.
  if (attribute)
    node.children = node.children.filter(({ name, attributes }) => name !== 'constant' || attributes.for !== attribute);
  else delete node.attributes.constant;
}

export function* nodesIn(node: Element, ancestors: Element[] = []): Generator<Reference> {
  yield { node, ancestors };
  for (const inner of node.children) yield* nodesIn(inner, [node, ...ancestors]);
}

/** The key of a value, which for the item of a list is the list's. */
const keyOf = ({ node, ancestors }: Reference): string => node.attributes.name ?? ancestors[0]?.attributes.name ?? '';

const isValue = ({ node }: Reference): boolean => node.name === 'attribute' && node.children.length === 0;

/** The keys that `attribute-types` declares to hold the name of a `field` or an `entity`. */
function keysOfType(orm: OrmConfiguration, type: string): Set<string> {
  const declared = orm.entries.filter(({ section, values }) => section === 'attribute-types' && values.type === type);
  return new Set(declared.map(({ values }) => values.name ?? ''));
}

/** The values of behaviors that have one of the keys in an application setting. */
function behaviorValues(orm: OrmConfiguration, setting: string): (found: Reference) => boolean {
  const keys = listOf(orm.settings.get(setting));
  return (found) => found.ancestors.some(({ name }) => name === 'behavior') && keys.includes(keyOf(found));
}

/** The modules in which the entity's name means that entity. */
function modulesSeeing(draft: Draft, entity: Entity): Module[] {
  return draft.modules.filter(
    (module) =>
      module.children.includes(entity) ||
      (draft.ormOf(module) === draft.ormOf(entity) &&
        !children(module, 'entity').some((other) => nameOf(other) === nameOf(entity))),
  );
}

export function referencesToEntity(draft: Draft, entity: Entity): Reference[] {
  const name = nameOf(entity);
  const keys = keysOfType(draft.ormOf(entity), 'entity');
  return modulesSeeing(draft, entity).flatMap((module) =>
    [...nodesIn(module)].flatMap((found): Reference[] => {
      const { node } = found;
      if (!isValue(found))
        return ['target', 'extends', 'no-longer-extends', 'class']
          .filter((key) => node.attributes[key] === name)
          .map((attribute) => ({ ...found, attribute }));
      const isClassName =
        name.includes('\\') ||
        node.attributes.type === 'class' ||
        keys.has(keyOf(found)) ||
        /class$/i.test(keyOf(found));
      return isClassName && node.text?.replace(/^\\/, '') === name ? [found] : [];
    }),
  );
}

export function referencesToMember(draft: Draft, entity: Entity, name: string): Reference[] {
  const orm = draft.ormOf(entity);
  const family = draft.familyOf(entity);
  const [keys, isInBehavior] = [keysOfType(orm, 'field'), behaviorValues(orm, 'Edit/BehaviorMembers')];
  const lists = listOf(orm.settings.get('Edit/MemberLists'));
  const inside = family.flatMap((one) =>
    [...nodesIn(one)].flatMap((found): Reference[] => {
      if (['index-field', 'field-override', 'association-override'].includes(found.node.name))
        return [{ ...found, attribute: 'name' }];
      const isDeclared = keys.has(keyOf(found)) && found.ancestors.some((outer) => outer.name === 'orm-attributes');
      const isListed = found.node.attributes.name === undefined && lists.includes(keyOf(found));
      return isValue(found) && (isDeclared || isListed || isInBehavior(found)) ? [found] : [];
    }),
  );
  const names = new Set(family.map(nameOf));
  const outside = modulesSeeing(draft, entity).flatMap((module) =>
    children(module, 'entity').flatMap((owner) =>
      [...children(owner, 'association'), ...children(owner, 'association-override')].flatMap((node) => {
        const inverse = child(node, 'inverse');
        const overridden: Element | undefined =
          node.name === 'association'
            ? node
            : draft.allMembersOf(owner).find((one) => nameOf(one.node) === nameOf(node))?.node;
        return [
          ...(names.has(overridden?.attributes.target ?? '') ? sideReferences(node, [owner]) : []),
          ...(inverse && family.includes(owner) ? sideReferences(inverse, [node, owner]) : []),
        ];
      }),
    ),
  );
  // A behavior may follow a path such as status.title.
  return [...inside, ...outside].filter((found) => valueOf(found).split('.')[0] === name);
}

/** What one side of a relation says of the entity at the other end. */
function sideReferences(node: Element, ancestors: Element[]): Reference[] {
  return [
    ...['mapped-by', 'inversed-by', 'index-by'].map((attribute) => ({ node, attribute, ancestors })),
    ...children(node, 'order-by').map((order) => ({
      node: order,
      attribute: 'field',
      ancestors: [node, ...ancestors],
    })),
  ];
}

export function referencesToColumn(draft: Draft, entity: Entity, column: string): Reference[] {
  const family = draft.familyOf(entity);
  const isInBehavior = behaviorValues(draft.ormOf(entity), 'Edit/BehaviorColumns');
  const inside = family.flatMap((one) =>
    [...nodesIn(one)].flatMap((found): Reference[] => {
      const { node, ancestors } = found;
      if (node.name === 'discriminator' || node.name === 'field-override') return [{ ...found, attribute: 'column' }];
      if (node.name === 'join-column' && ancestors[0]?.name === 'join-table')
        return [{ ...found, attribute: 'references' }];
      const isLocal = node.name === 'join-column' && ancestors[0]?.attributes.kind !== 'many-to-many';
      if (node.name === 'index-column' || isLocal) return [{ ...found, attribute: 'name' }];
      return isValue(found) && isInBehavior(found) ? [found] : [];
    }),
  );
  const outside = draft
    .associationsTo(family)
    .flatMap(({ node, parent }) =>
      [...nodesIn(node, [parent])]
        .filter(
          (found) =>
            found.node.name === (node.attributes.kind === 'many-to-many' ? 'inverse-join-column' : 'join-column'),
        )
        .map((found) => ({ ...found, attribute: 'references' })),
    );
  const inSettings = relationColumnsIn(draft, entity).map((node) => ({ node, ancestors: [] }));
  return [...inside, ...outside, ...joinColumnsIn(draft, entity), ...inSettings].filter(
    (found) => withoutBackticks(valueOf(found)) === withoutBackticks(column),
  );
}

/** Where an ORM's join tables are entities too, the columns that the many-to-many relations name in this one. */
function joinColumnsIn(draft: Draft, entity: Entity): Reference[] {
  const { table } = entity.attributes;
  if (table === undefined || draft.ormOf(entity).settings.get('Edit/DeclaresBothSides') !== 'true') return [];
  return [...nodesIn(draft.moduleOf(entity))]
    .filter(({ ancestors: [parent] }) => parent?.name === 'join-table' && nameOf(parent) === table)
    .map((found) => ({ ...found, attribute: 'name' }));
}

/** Only warns, because queries are plain text, in which a name cannot be identified safely. */
export function warnOfQueries(draft: Draft, pattern: string): void {
  const word = new RegExp(`(?<![\\w])${pattern.replace(/[\\.$]/g, '\\$&')}\\b`);
  for (const { node, ancestors } of draft.modules.flatMap((module) => [...nodesIn(module)])) {
    if (
      !ancestors.some((outer) => /queries|result-set/.test(nameOf(outer))) ||
      !word.test(`${nameOf(node)} ${node.text}`.replaceAll('.', ' '))
    )
      continue;
    const message = `This query mentions ${pattern}, and is left as it is.`;
    draft.run.report({ severity: 'warning', code: 'STALE_REFERENCE', at: node.attributes._at, message });
  }
}
