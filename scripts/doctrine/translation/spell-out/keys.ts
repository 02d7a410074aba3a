// What follows from the foreign keys: the types of their columns, and the indexes and names that the schema tool adds.
import {
  assign,
  type Association,
  columnOf,
  COPIED_SETTINGS,
  type Entity,
  entryOf,
  extrasOf,
  type Field,
  fieldFor,
  type Index,
  indexColumnsOf,
  is,
  keyColumnsOf,
  listOf,
  localColumnsOf,
  nameOf,
  partsOf,
  qualifiedTable,
  referencedColumnsOf,
  remove,
  sameList,
  takeExtra,
  textOf,
} from 'ormshift/kit';
import { generatedName, unquoted } from '../naming.js';
import { keepsSpecialIndexes } from '../limits.js';
import { readDefinition, takeColumnOptions } from './columns.js';
import type { Scope } from './spell-out.js';

/** A join column is declared like the column that it references, which may be a join column itself. */
export function typeJoinColumn(scope: Scope, field: Field): void {
  const pending = scope.untyped.get(field);
  if (!pending) return;
  scope.untyped.delete(field);
  const referenced = fieldFor(
    scope.tableByName.get(pending.key.attributes.target ?? ''),
    pending.column.attributes.references,
  );
  if (referenced) typeJoinColumn(scope, referenced);
  for (const name of [...COPIED_SETTINGS, 'comment'] as const) assign(field, { [name]: referenced?.attributes[name] });
  field.attributes.type ??= 'integer';
  assign(field, {
    'column-definition': field.attributes['column-definition'] ?? referenced?.attributes['column-definition'],
  });
  takeColumnOptions(field, pending.column);
  readDefinition(field);
}

export function spellOutIndexes({ context }: Scope, table: Entity): void {
  const { tree } = context;
  const name = qualifiedTable(table);
  for (const field of partsOf(table, 'field')) {
    if (takeExtra(field, 'index')?.text !== 'true') continue;
    table.children.push(tree.element('index', {}, [tree.element('index-column', { name: columnOf(field) })]));
  }
  for (const index of partsOf(table, 'index')) {
    const lengths = takeExtra(index, 'options', 'lengths')?.children ?? [];
    if (/^(fulltext|spatial)$/i.test(listOf(extrasOf(index), 'flags').join())) {
      assign(index, { type: takeExtra(index, 'flags')?.children[0]?.text?.toUpperCase() });
    }
    const parts = index.children.filter((node) => node.name === 'index-column' || node.name === 'index-field');
    parts.forEach((part, position) => {
      const column =
        part.name === 'index-field' ? columnOfProperty(table, nameOf(part)) : unquoted(nameOf(part).trim());
      part.name = 'index-column';
      assign(part, {
        name: knownColumn(table, column),
        length: Number(lengths[position]?.text) > 0 ? lengths[position]?.text : part.attributes.length,
      });
    });
    index.attributes.name =
      unquoted(nameOf(index)) || generatedName(is(index, 'unique') ? 'UNIQ' : 'IDX', name, indexColumnsOf(index));
  }

  dropRepeated(table);
  dropFulfilled(table, (index) => Boolean(index.attributes.type) && keepsSpecialIndexes(context));

  const ensureIndex = (prefix: 'IDX' | 'UNIQ', columns: string[]): void => {
    const fitting = partsOf(table, 'index').filter(
      (index) => !conditionOf(index) && (prefix === 'IDX' || is(index, 'unique')),
    );
    if ([keyColumnsOf(table), ...fitting.map(indexColumnsOf)].some((list) => sameList(list, columns))) return;
    const attributes = { name: generatedName(prefix, name, columns), unique: prefix === 'UNIQ' ? 'true' : undefined };
    table.children.push(
      tree.element(
        'index',
        attributes,
        columns.map((column) => tree.element('index-column', { name: column })),
      ),
    );
  };
  for (const field of partsOf(table, 'field')) {
    if (is(field, 'unique')) ensureIndex('UNIQ', [columnOf(field)]);
    delete field.attributes.unique;
  }
  const keys = partsOf(table, 'association').filter((key) => localColumnsOf(key).length > 0);
  for (const key of keys) {
    const columns = localColumnsOf(key);
    ensureIndex('IDX', columns);
    // Doctrine gives up on columns that lead to two places, and makes one constraint of equal ones.
    const rivals = keys.filter((other) => sameList(localColumnsOf(other), columns));
    const isDisputed = rivals.some((other) => destinationOf(other) !== destinationOf(key));
    if (isDisputed || rivals.at(-1) !== key) key.attributes.enforced = 'false';
    else key.attributes.constraint ??= generatedName('FK', name, columns);
  }
}

/** A class and its mapped superclass may declare the same index, which the schema tool makes once. */
function dropRepeated(table: Entity): void {
  const identityOf = (index: Index): string =>
    JSON.stringify([nameOf(index), is(index, 'unique'), indexColumnsOf(index)]);
  const last = new Map(partsOf(table, 'index').map((index) => [identityOf(index), index]));
  remove(table, ...partsOf(table, 'index').filter((index) => last.get(identityOf(index)) !== index));
}

const conditionOf = (index: Index): string | undefined => textOf(entryOf(extrasOf(index), 'options'), 'where');

/**
 * Each unique constraint replaces the first index on the same columns. The schema tool starts with those of unique
 * fields, and takes the constraints last.
 */
function dropFulfilled(table: Entity, isSpared: (index: Index) => boolean): void {
  const earlier = partsOf(table, 'index').filter((index) => !is(index, 'unique') && !isSpared(index));
  for (const constraint of partsOf(table, 'index').filter((index) => is(index, 'unique'))) {
    const columns = indexColumnsOf(constraint);
    const isOnField = columns.length === 1 && is(fieldFor(table, columns[0]), 'unique') && !conditionOf(constraint);
    const position = earlier.findIndex(
      (index) => sameList(indexColumnsOf(index), columns) && conditionOf(index) === conditionOf(constraint),
    );
    if (position >= 0 && !isOnField) remove(table, ...earlier.splice(position, 1));
    earlier.push(constraint);
  }
}

const destinationOf = (key: Association): string => `${key.attributes.target} ${referencedColumnsOf(key).join()}`;

/** Doctrine finds an index's columns in any case. */
const knownColumn = (table: Entity, column: string): string =>
  partsOf(table, 'field')
    .map(columnOf)
    .find((name) => name.toLowerCase() === column.toLowerCase()) ?? column;

/** The column of a field, of a field of an embeddable, or of a relation. */
export function columnOfProperty(table: Entity, property: string): string {
  const [relation] = partsOf(table, 'association').filter((key) => nameOf(key) === property);
  const field = partsOf(table, 'field').find((one) => (one.attributes._property ?? nameOf(one)) === property);
  return (relation && localColumnsOf(relation)[0]) ?? (field ? columnOf(field) : property);
}
