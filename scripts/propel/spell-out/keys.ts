// Foreign keys, their other sides, and indexes.
import {
  assign,
  type Association,
  byName,
  type Entity,
  extraOf,
  fieldFor,
  groupBy,
  identifier,
  type Index,
  indexColumnsOf,
  is,
  keyColumnsOf,
  localColumnsOf,
  lowerFirst,
  nameOf,
  partsOf,
  plural,
  referencedColumnsOf,
  remove,
  sameList,
  type ScriptContext,
  shortName,
  snakeCase,
  takeExtra,
  upperFirst,
} from 'ormshift/kit';
import type { Table } from '../catalog.js';
import { defaultIndexName, isAmbiguous, isTrue } from '../naming.js';
import { kindOf } from '../resolve-names.js';

/** @param target The table that it points to, if that is outside the model. */
export function spellOutForeignKey(
  { entity, prefix }: Table,
  key: Association,
  target: Table | 'converted' | undefined,
): void {
  const columns = partsOf(key, 'join-column');
  // The other side of a relation follows from its foreign key.
  if (key.attributes['mapped-by'] !== undefined && key.attributes.kind !== 'many-to-many') remove(entity, key);
  if (columns.length === 0) return;

  const written = takeExtra(key, 'foreignTable')?.text ?? snakeCase(shortName(key.attributes.target ?? ''));
  takeExtra(key, 'foreignSchema');
  for (const column of columns) {
    const [onDelete, onUpdate] = (['on-delete', 'on-update'] as const).map((event) =>
      column.attributes[event]?.replace(/^NONE$/, ''),
    );
    assign(column, { 'on-delete': onDelete || undefined, 'on-update': onUpdate || undefined });
    if (column.attributes.references === undefined) column.attributes.value = takeExtra(column, 'value')?.text ?? '';
  }
  const isSkipped = isTrue(takeExtra(key, 'skipSql')?.text);
  assign(key, {
    name: identifier(lowerFirst(nameOf(key))),
    'target-table': target === 'converted' ? undefined : (target?.name ?? prefix + written),
    enforced: isSkipped || columns.some((column) => column.attributes.value !== undefined) ? 'false' : undefined,
  });
}

/**
 * Adds the indexes that Propel adds, and names each as Propel does. The index on a foreign key's own columns is
 * left to the database or the target ORM.
 */
export function spellOutIndexes(context: ScriptContext, tables: Table[]): void {
  const keys = tables.flatMap(({ entity }) => partsOf(entity, 'association'));
  const incoming = groupBy(keys, (key) => key.attributes.target);
  for (const { module, entity, name } of tables) {
    const key = keyColumnsOf(entity);
    if (isTrue(extraOf(entity, 'heavyIndexing') ?? extraOf(module, 'heavyIndexing'))) {
      for (let start = 1; start < key.length; start++) entity.children.push(indexOn(context, key.slice(start)));
    }
    for (const pointing of incoming.get(nameOf(entity)) ?? []) {
      const columns = referencedColumnsOf(pointing);
      if (pointing.attributes.enforced || !columns.every((column) => fieldFor(entity, column))) continue;
      const indexed = [key, ...partsOf(entity, 'index').map(indexColumnsOf)];
      if (!indexed.some((list) => sameList(list.slice(0, columns.length), columns))) {
        entity.children.push(indexOn(context, columns));
      }
    }
    const names = new Set<string | undefined>();
    for (const index of partsOf(entity, 'index')) {
      index.attributes.name ||= defaultIndexName(name, index);
      if (!is(index, 'unique')) {
        assign(index, {
          unique: undefined,
          type: takeExtra(index, 'vendor', 'mysql', 'Index_type')?.text?.toUpperCase(),
        });
      }
      if (names.has(index.attributes.name) && index.attributes._at === undefined) remove(entity, index);
      names.add(index.attributes.name);
    }
  }
}

export function indexOn(
  { tree: { element } }: ScriptContext,
  columns: string[],
  attributes: Record<string, string> = {},
): Index {
  return element(
    'index',
    attributes,
    columns.map((name) => element('index-column', { name })),
  );
}

/** Names the other side of each foreign key, and the two collections that a cross-reference table makes. */
export function addOtherSides({ tree: { element } }: ScriptContext, entities: Entity[]): void {
  const classes = byName(entities);
  for (const entity of entities) {
    const keys = partsOf(entity, 'association').filter((key) => localColumnsOf(key).length > 0);
    const primary = keyColumnsOf(entity);
    const crossing = keys.filter((key) => localColumnsOf(key).some((column) => primary.includes(column)));
    for (const key of keys) {
      const { _at, target, 'inversed-by': stated } = key.attributes;
      const kind = kindOf(entity, key);
      const name = lowerFirst(stated ?? shortName(nameOf(entity)));
      const suffix =
        stated === undefined && isAmbiguous(entity, key, classes.get(target ?? '')) ? relatedBy(entity, key) : '';
      assign(key, { kind, 'inversed-by': undefined });
      key.children.push(
        element('inverse', { name: identifier((kind === 'one-to-one' ? name : plural(name)) + suffix), _at }),
      );

      const other = crossing.includes(key) ? crossing.find((one) => one !== key) : undefined;
      if (entity.attributes.kind !== 'join-table' || !other) continue;
      const [base = '', ...rest] = nameOf(other).split('RelatedBy');
      key.children.push(element('collection', { name: [plural(base), ...rest].join('RelatedBy'), _at }));
    }
  }
}

const relatedBy = (entity: Entity, key: Association): string =>
  `RelatedBy${localColumnsOf(key)
    .map((column) => upperFirst(fieldFor(entity, column)?.attributes.name ?? ''))
    .join('')}`;
