// Foreign keys become relations with both sides, and every member gets a name of its own.
import {
  assign,
  claim,
  columnOf,
  type Element,
  extraOf,
  type Field,
  groupBy,
  indexColumnsOf,
  is,
  lowerFirst,
  nameOf,
  partsOf,
  sameSet,
  type ScriptContext,
  shortName,
  upperFirst,
} from 'ormshift/kit';
import { type ForeignKey, joinColumns, resolveForeignKeys } from './foreign-keys.js';
import type { Table } from './import-schemas.js';
import { joinTableOf, sidesOf } from './join-tables.js';
import { propertyName, relationName } from './names.js';

const nounFor = ({ entity }: Table): string => lowerFirst(shortName(nameOf(entity)));

const roleOf = (key: ForeignKey): string => relationName(key.columns) ?? nounFor(key.target);

/** Returns the tables that remain entities, which are all but the join tables. */
export function importRelations(context: ScriptContext, tables: Table[]): Table[] {
  const { element } = context.tree;
  const { plural } = context.words;
  const keys = resolveForeignKeys(context, tables);
  const outgoing = groupBy(keys, ({ table }) => table);
  const targets = new Set(keys.map(({ target }) => target));
  const joins = new Map(
    tables.flatMap((table) => {
      const sides = !targets.has(table) && sidesOf(table, outgoing.get(table) ?? []);
      return sides ? [[table, sides] as const] : [];
    }),
  );
  const entities = tables.filter((table) => !joins.has(table));
  const taken = new Map(entities.map((table) => [table, new Set<string>()]));
  const nameIn = (table: Table, ...wishes: string[]): string => {
    const names = taken.get(table) ?? new Set<string>();
    return claim(names, wishes.find((name) => !names.has(name.toLowerCase())) ?? wishes.at(-1) ?? '');
  };

  const owningNames = new Map(entities.flatMap((table) => nameMembers(table, outgoing.get(table) ?? [], nameIn)));
  const sides: { table: Table; side: Element }[] = [];
  const relate = (
    from: Table,
    to: Table,
    { _at, ...owning }: Record<string, string | undefined>,
    inverse: Record<string, string>,
    content: Element[],
  ): void => {
    const [source, target] = [nameOf(from.entity), nameOf(to.entity)];
    sides.push(
      { table: from, side: element('association', { ...owning, target, 'inversed-by': inverse.name, _at }, content) },
      { table: to, side: element('association', { ...inverse, target: source, 'mapped-by': owning.name, _at }) },
    );
  };

  for (const [key, name] of owningNames) {
    const { table, target, node } = key;
    const isSingle = isUnique(table, key.columns);
    const noun = isSingle ? nounFor(table) : plural(nounFor(table));
    const isAmbiguous =
      table === target || outgoing.get(table)?.some((other) => other !== key && other.target === target);
    const qualified = `${noun}By${upperFirst(name)}`;
    const wish = table === target && name === 'parent' && !isSingle ? 'children' : isAmbiguous ? qualified : noun;
    relate(
      table,
      target,
      { name, kind: isSingle ? 'one-to-one' : 'many-to-one', constraint: key.name, _at: node.attributes._at },
      { name: nameIn(target, wish, qualified), kind: isSingle ? 'one-to-one' : 'one-to-many' },
      joinColumns(context, key, 'join-column'),
    );
  }
  for (const [table, [toOwner, toTarget]] of joins) {
    const side = (from: ForeignKey, to: ForeignKey): { name: string; kind: string } => {
      const name = plural(roleOf(to));
      return { name: nameIn(from.target, name, `${name}Via${upperFirst(nounFor(table))}`), kind: 'many-to-many' };
    };
    const owning = { ...side(toOwner, toTarget), _at: table.node.attributes._at };
    relate(toOwner.target, toTarget.target, owning, side(toTarget, toOwner), [
      joinTableOf(context, table, [toOwner, toTarget]),
    ]);
  }
  for (const [{ entity }, group] of groupBy(sides, ({ table }) => table)) {
    const [fields, rest] = [partsOf(entity, 'field'), entity.children.filter((node) => node.name !== 'field')];
    entity.children = [...fields, ...group.map(({ side }) => side), ...rest];
  }
  return entities;
}

/** Names the fields, and returns the name of each foreign key's relation, which replaces the key's columns. */
function nameMembers(
  table: Table,
  keys: ForeignKey[],
  nameIn: (table: Table, ...wishes: string[]) => string,
): (readonly [ForeignKey, string])[] {
  const keyColumns = new Set(keys.flatMap(({ columns }) => columns));
  const fields = groupBy(partsOf(table.entity, 'field'), (field) => keyColumns.has(columnOf(field)));
  const nameField = (field: Field, suffix: string): void => {
    const column = columnOf(field);
    const name = nameIn(table, propertyName(column), propertyName(column) + suffix);
    assign(field, { name, column: name === column ? undefined : column });
  };
  for (const field of fields.get(false) ?? []) nameField(field, '');
  const names = keys.map((key) => [key, nameIn(table, roleOf(key), `${roleOf(key)}Relation`)] as const);
  for (const field of fields.get(true) ?? []) nameField(field, 'Id');
  return names;
}

function isUnique({ entity, key }: Table, columns: string[]): boolean {
  const indexes = partsOf(entity, 'index').filter((index) => is(index, 'unique') && !extraOf(index, 'where'));
  const fields = partsOf(entity, 'field').filter((field) => is(field, 'unique'));
  return [key, ...indexes.map(indexColumnsOf), ...fields.map((field) => [columnOf(field)])].some((list) =>
    sameSet(list, columns),
  );
}
