// The tables in DBML, the language of dbdiagram.io.
import { groupBy } from '../../../tree/group-by.js';
import { type Box, type End, type Graph, type Link, moduleOf, type Row } from '../graph.js';
import { printable } from './markup.js';

const ACTIONS = /^(cascade|restrict|set null|set default|no action)$/i;

const quoted = (content: string, quote: string): string =>
  quote + printable(content).replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
const identifier = (name: string): string => quoted(name || ' ', '"');
const string = (content: string): string =>
  `'${content
    .split('\n')
    .map((line) => quoted(line, "'").slice(1, -1))
    .join('\\n')}'`;

function settings(...items: (string | false | undefined)[]): string {
  const stated = items.filter(Boolean);
  return stated.length > 0 ? ` [${stated.join(', ')}]` : '';
}

export function printDbml({ boxes, links }: Graph): string {
  const keys = links.filter(({ from, to }) =>
    [from, to].every(({ columns }) => columns?.length && columns.every(Boolean)),
  );
  const incoming = groupBy(keys, ({ to }) => to.box);
  const parents = new Map(links.filter(({ kind }) => kind === 'inheritance').map(({ from, to }) => [from.box, to.box]));
  // DBML refuses a table without columns, and a reference to a column that is not there.
  const rows = new Map(
    boxes.map((box) => [box, box.kind === 'outside' ? referencedRows(incoming.get(box)) : box.rows]),
  );
  const tables = boxes.filter((box) => rows.get(box)?.length);
  const exists = ({ box, columns = [] }: End): boolean =>
    columns.every((column) => rows.get(box)?.some(({ name }) => name === column));
  const names = tableNames(tables);

  const references = groupBy(
    keys.filter(({ from, to }) => exists(from) && exists(to)),
    ({ from, to }) => [endOf(from, names), endOf(to, names)].sort().join(),
  );
  const modules = [...groupBy(tables, moduleOf)].filter(([module]) => module);
  const blocks = [
    ...tables.map((box) => printTable(box, rows.get(box) ?? [], names, parents.get(box))),
    [...references.values()].flatMap(([link]) => printReference(link as Link, names)).join('\n'),
    ...(modules.length > 1 ? modules : []).map(
      ([module, own]) =>
        `TableGroup ${identifier(module?.name ?? '')} {\n${own.map((box) => `  ${names.get(box)}\n`).join('')}}`,
    ),
    ...boxes
      .filter(({ kind }) => kind === 'note')
      .map(({ id, notes }) => `Note ${id} {\n  ${string(notes.join('\n'))}\n}`),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function referencedRows(links: readonly Link[] = []): Row[] {
  const types = new Map(
    links.flatMap(({ from, to }) => to.columns?.map((name) => [name, from.row?.type ?? ''] as const) ?? []),
  );
  return [...types].map(([name, type]) => ({ name, type, keys: [], isNullable: false, notes: [] }));
}

/** Modules may be meant for different databases, and so may have tables of one name. */
function tableNames(tables: readonly Box[]): Map<Box, string> {
  const nameOf = ({ schema, table, title }: Box, suffix = ''): string =>
    [...(schema ? [schema] : []), (table ?? title) + suffix].map(identifier).join('.');
  return new Map(
    [...groupBy(tables, (box) => nameOf(box)).values()].flatMap((namesakes) =>
      namesakes.map((box, index) => [box, nameOf(box, index === 0 ? '' : ` (${index + 1})`)] as const),
    ),
  );
}

function printTable(box: Box, rows: readonly Row[], names: ReadonlyMap<Box, string>, parent: Box | undefined): string {
  const key = rows.filter(({ keys }) => keys.includes('PK')).map(({ name }) => name);
  const list = (columns: readonly string[]): string => `(${columns.map(identifier).join(', ')})`;
  const indexes = [
    ...(key.length > 1 ? [`${list(key)} [pk]`] : []),
    ...box.indexes
      .filter(
        ({ columns }) => columns.length > 0 && columns.every((column) => rows.some(({ name }) => name === column)),
      )
      .map(
        ({ name, isUnique, columns }) =>
          list(columns) + settings(isUnique && 'unique', name && `name: ${string(name)}`),
      ),
  ];
  const note = [
    box.kind === 'outside' && 'Outside this diagram.',
    parent && `Extends ${parent.title}.`,
    box.comment,
    ...box.notes,
  ]
    .filter(Boolean)
    .join('\n');
  const color = box.position?.color;
  return [
    `Table ${names.get(box)}${settings(color?.startsWith('#') && `headercolor: ${color}`)} {`,
    ...rows.map((row) => `  ${printColumn(row, key.length === 1)}`),
    ...(indexes.length > 0 ? ['', '  indexes {', ...indexes.map((index) => `    ${index}`), '  }'] : []),
    ...(note ? ['', `  Note: ${string(note)}`] : []),
    '}',
  ].join('\n');
}

function printColumn(row: Row, hasSimpleKey: boolean): string {
  const type = /^[a-z]\w*(\(\d+(,\d+)?\))?$/i.test(row.type) ? row.type : identifier(row.type || 'unknown');
  const note = [row.comment, ...row.notes].filter(Boolean).join('\n');
  const value = defaultOf(row);
  return `${identifier(row.name)} ${type}${settings(
    hasSimpleKey && row.keys.includes('PK') && 'pk',
    row.isGenerated && 'increment',
    !row.isNullable && 'not null',
    value && `default: ${value}`,
    note && `note: ${string(note)}`,
  )}`;
}

function defaultOf({ default: value, defaultExpression: expression }: Row): string | undefined {
  // Nothing escapes a backtick in an expression.
  if (expression !== undefined) return expression.includes('`') ? string(expression) : `\`${printable(expression)}\``;
  if (value === undefined) return undefined;
  return /^(0|[1-9]\d{0,14})$/.test(value) ? value : string(value);
}

function endOf({ box, columns = [] }: End, names: ReadonlyMap<Box, string>): string {
  const list = columns.map(identifier).join(', ');
  return `${names.get(box)}.${columns.length > 1 ? `(${list})` : list}`;
}

function printReference({ from, to, onDelete = '', onUpdate = '' }: Link, names: ReadonlyMap<Box, string>): string[] {
  const [own, other] = [endOf(from, names), endOf(to, names)];
  if (own === other) return [];
  const actions = Object.entries({ delete: onDelete, update: onUpdate }).map(
    ([event, action]) => ACTIONS.test(action) && `${event}: ${action.toLowerCase()}`,
  );
  // In a one-to-one, DBML takes the second column to be the foreign key.
  return [`Ref: ${from.cardinality === 'many' ? `${own} > ${other}` : `${other} - ${own}`}${settings(...actions)}`];
}
