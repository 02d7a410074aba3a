// The body of `Schema::create()`.
import type { Table, TableForeignKey } from 'ormshift/kit';
import type { Column } from '../../migrations/index.js';
import { call, chain, oneOrMore, paragraphs, quoted } from '../php-code.js';
import type { Target } from '../target.js';
import { fullName } from './arrange-steps.js';
import { canBeConstrained, columnCode } from './column-code.js';
import { columnOfStep } from './column-of-step.js';
import { indexOfStep, KeyCode } from './key-code.js';

/** The name that a migration has for a table. Laravel puts the connection's prefix before it. */
export function tableName({ schema, name }: Pick<Table, 'schema' | 'name'>, { prefix }: Target): string {
  return fullName({ schema, name: name.startsWith(prefix) ? name.slice(prefix.length) : name });
}

const SHORTHANDS: [long: string, short: string][] = [
  [
    "$table->timestamp('created_at')->nullable();\n$table->timestamp('updated_at')->nullable();",
    '$table->timestamps();',
  ],
  ["$table->timestamp('deleted_at')->nullable();", '$table->softDeletes();'],
  ["$table->string('remember_token', 100)->nullable();", '$table->rememberToken();'],
];

export const withShorthands = (lines: string[]): string[] =>
  SHORTHANDS.reduce(
    (text, [long, short]) => text.replace(`\n${long}\n`, () => `\n${short}\n`),
    `\n${lines.join('\n')}\n`,
  )
    .split('\n')
    .slice(1, -1);

export const onTable = (code: string): string => `$table->${code};`;

/** A column with the first of `keys` that can be its modifier, which is taken out of them. */
export function columnWithKey(
  column: Column,
  modifier: string | undefined,
  keys: TableForeignKey[],
  table: string,
  target: Target,
): string {
  const key = canBeConstrained(column) ? keys.find(({ columns }) => columns[0] === column.name) : undefined;
  const constrained = key && new KeyCode(table, target).constrained(key, tableName(key.target, target));
  if (key && constrained) keys.splice(keys.indexOf(key), 1);
  return onTable(chain(columnCode(column, target, Boolean(constrained)), modifier, constrained));
}

/** @param keys Those of its foreign keys whose tables exist by then. */
export function tableCode(table: Table, keys: readonly TableForeignKey[], target: Target): string[] {
  const name = tableName(table, target);
  const code = new KeyCode(name, target);
  const columns = table.columns.map(columnOfStep);
  const counter = columns.find(({ autoIncrement }) => autoIncrement)?.name;
  let primaryKey = table.primaryKey.join() === counter ? [] : table.primaryKey;
  let indexes = table.indexes
    .filter(({ source }) => source.name === 'index')
    .map(indexOfStep)
    .filter(({ where }) => !where);
  // Laravel adds the index of a modifier last, which is too late for a key that leads to it from the same table.
  const isSelfReferring = keys.some(
    (key) => fullName(key.target) === fullName(table) && key.references.join() !== counter,
  );
  const pending = [...keys];
  const modifierOf = (column: string): string | undefined => {
    if (primaryKey.join() === column) {
      primaryKey = [];
      return 'primary()';
    }
    const index = indexes.find((it) => it.columns[0] === column && code.isModifier(it));
    indexes = indexes.filter((it) => it !== index);
    return index && `${index.kind}()`;
  };
  const declarations = columns.map((column) =>
    isSelfReferring
      ? onTable(columnCode(column, target))
      : columnWithKey(column, modifierOf(column.name), pending, name, target),
  );
  const constraints = [
    ...(primaryKey.length > 0 ? [call('primary', oneOrMore(primaryKey))] : []),
    ...indexes.map((index) => code.index(index)),
    ...pending.map((key) => code.foreign(key, tableName(key.target, target))),
  ];
  return paragraphs([optionsOf(table, target), withShorthands(declarations), constraints.map(onTable)]);
}

function optionsOf(table: Table, { release }: Target): string[] {
  const options = (['engine', 'charset', 'collation'] as const).flatMap((name) =>
    table[name] ? onTable(`${name} = ${quoted(table[name])}`) : [],
  );
  return table.comment && release.isAtLeast(9, 14)
    ? [...options, onTable(call('comment', quoted(table.comment)))]
    : options;
}
