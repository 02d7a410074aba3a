// A table that holds nothing but two foreign keys is a many-to-many relation, and no entity.
import {
  addExtras,
  assign,
  columnOf,
  type Element,
  entries,
  extraOf,
  extrasOf,
  type Field,
  fieldFor,
  indexColumnsOf,
  is,
  type JoinTable,
  nameOf,
  partsOf,
  sameList,
  type ScriptContext,
} from 'ormshift/kit';
import { type ForeignKey, joinColumns } from './foreign-keys.js';
import type { Table } from './import-schemas.js';

export const TABLE_OPTIONS = ['engine', 'charset', 'collation', 'row-format'];

/** A join column takes these settings from the column that it references. */
export const TYPE_SETTINGS = ['type', 'length', 'precision', 'scale', 'unsigned'] as const;

/** A join column also takes these: all children of the field, except those on how its values are generated. */
export function typeDetailsOf(field: Field | undefined): Element[] {
  const extras = extrasOf(field);
  const children = partsOf(extras, 'attribute').filter((entry) => nameOf(entry) !== 'counter');
  return [...partsOf(field, 'enum-value'), ...(extras && children.length > 0 ? [{ ...extras, children }] : [])];
}

const typeOf = (field: Field | undefined): string =>
  JSON.stringify([
    ...TYPE_SETTINGS.map((name) => field?.attributes[name]?.replace(/^int$/, 'integer')),
    typeDetailsOf(field),
  ]);

/** The foreign keys to the owning and the inverse side, if a many-to-many can express the whole table. */
export function sidesOf({ entity, key, node }: Table, keys: ForeignKey[]): [ForeignKey, ForeignKey] | undefined {
  const [first, second] = keys;
  if (!first || !second || partsOf(node, 'foreign-key').length !== 2) return undefined;
  const fields = partsOf(entity, 'field');
  const columns = [...first.columns, ...second.columns];
  const copies = keys.every(({ columns, references, target }) =>
    columns.every(
      (column, position) => typeOf(fieldFor(entity, column)) === typeOf(fieldFor(target.entity, references[position])),
    ),
  );
  const isPure =
    copies &&
    sameList(columns.toSorted(), fields.map(columnOf).sort()) &&
    fields.every(({ attributes }) =>
      ['generator', 'unique', 'default', 'default-expression'].every((name) => !(name in attributes)),
    ) &&
    partsOf(entity, 'index').every(
      (index) => !extrasOf(index) && index.children.every(({ attributes }) => !attributes.length),
    );
  if (!isPure) return undefined;
  if (key.length === 0 || sameList(key, columns)) return [first, second];
  return sameList(key, [...second.columns, ...first.columns]) ? [second, first] : undefined;
}

export function joinTableOf(
  context: ScriptContext,
  { entity, key }: Table,
  [toOwner, toTarget]: [ForeignKey, ForeignKey],
): JoinTable {
  const { table: name, schema, comment, _at } = entity.attributes;
  const columns = [
    ...joinColumns(context, toOwner, 'join-column'),
    ...joinColumns(context, toTarget, 'inverse-join-column'),
  ];
  for (const column of columns) {
    const field = fieldFor(entity, nameOf(column));
    assign(column, { nullable: is(field, 'nullable') ? 'true' : undefined });
    addExtras(context, column, { comment: field?.attributes.comment });
  }
  const joinTable = context.tree.element('join-table', { name, schema, _at }, columns);
  addExtras(context, joinTable, {
    comment,
    'primary-key': key.length === 0 ? false : undefined,
    constraint: toOwner.name,
    'inverse-constraint': toTarget.name,
    ...Object.fromEntries(TABLE_OPTIONS.map((option) => [option, extraOf(entity, option)])),
  });
  const { element } = context.tree;
  const indexes = partsOf(entity, 'index').map((index) => {
    const settings = {
      name: index.attributes.name,
      unique: is(index, 'unique') || undefined,
      columns: indexColumnsOf(index),
    };
    return element('attribute', {}, entries(context, settings));
  });
  if (indexes.length > 0) {
    if (!extrasOf(joinTable)) joinTable.children.push(element('orm-attributes'));
    extrasOf(joinTable)?.children.push(element('attribute', { name: 'indexes' }, indexes));
  }
  return joinTable;
}
