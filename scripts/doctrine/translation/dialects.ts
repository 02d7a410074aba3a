// The neutral form of a Doctrine model as the schema tool has it on one platform. ORM 2 runs on DBAL 3, and ORM 3 on
// DBAL 4 unless Composer's files say otherwise.
import { basename } from 'node:path';
import {
  assign,
  type Association,
  columnOf,
  type Element,
  entitiesOf,
  type Entity,
  type Field,
  fieldFor,
  indexColumnsOf,
  is,
  isAtLeast,
  localColumnsOf,
  type Model,
  partsOf,
  qualifiedTable,
  releaseOf,
  remove,
  reportOn,
  type ScriptContext,
  shortName,
  takeExtra,
} from 'ormshift/kit';
import { customColumns } from './custom-columns.js';
import { generatedName } from './naming.js';

/** The types that DBAL 3 tells from others only by a comment on the column. */
const COMMENTED = new Map([
  ['postgresql', /^(\w+_immutable|dateinterval|(simple_|json_)?array|object)$/],
  ['mysql', /^(\w+_immutable|dateinterval|(simple_|json_)?array|object|guid)$/],
  ['sqlite', /^(\w+_immutable|dateinterval|(simple_|json_)?array|object|guid|json)$/],
]);

export function forDialect(context: ScriptContext, model: Model, dialect: string): Model {
  const dbal = dbalOf(context);
  const customColumnOf = customColumns(context, dialect);
  for (const table of entitiesOf(model)) {
    for (const field of partsOf(table, 'field')) {
      const { type, '_written-type': written = '' } = field.attributes;
      const custom = type ? undefined : customColumnOf(written);
      if (custom) assign(field, custom.attributes);
      if (!isAtLeast(dbal, 4) && (!type || written === 'json')) field.attributes['_type-note'] = `(DC2Type:${written})`;
      chooseType(context, field, dialect, dbal, custom?.isNoted);
      chooseGenerator(context, table, field, !isAtLeast(dbal, 4));
    }
    for (const node of dialect === 'sqlite' ? partsOf(table, 'index') : []) {
      const message = 'Doctrine heeds the condition of an index only on PostgreSQL, so this one covers all rows.';
      if (takeExtra(node, 'options', 'where'))
        reportOn(context, 'warning', 'LEFT_OUT', { entity: table, node, message });
    }
    for (const key of partsOf(table, 'association')) takeDeferrable(context, table, key, dialect);
    rehashNames(table, dialect);
  }
  return model;
}

function dbalOf(context: ScriptContext): number[] {
  if (context.options.doctrine === '2') return [3];
  // With --doctrine 3 on an application that is still on ORM 2, its DBAL says nothing.
  return (isAtLeast(releaseOf(context, 'doctrine/orm'), 3) && releaseOf(context, 'doctrine/dbal')) || [4];
}

/** Of several join columns, the schema tool goes by the last. */
function takeDeferrable(context: ScriptContext, entity: Entity, key: Association, dialect: string): void {
  const stated = partsOf(key, 'join-column').map((column) => takeExtra(column, 'deferrable')?.text);
  if (stated.at(-1) !== 'true') return;
  const message = 'MySQL has no deferrable foreign keys, so this one is checked at once.';
  if (dialect === 'mysql') reportOn(context, 'warning', 'LEFT_OUT', { entity, node: key, message });
  else key.attributes.deferrable = 'true';
}

function chooseType(context: ScriptContext, field: Field, dialect: string, dbal: number[], isNoted = false): void {
  const isOld = !isAtLeast(dbal, 4);
  const { type, '_written-type': written = '', comment = '', 'sql-type': defined } = field.attributes;
  const values = written === 'enum' && (!type || type === '@VARCHAR') ? enumValuesOf(context, field) : [];
  if (values.length > 0) {
    const length = String(Math.max(...values.map((value) => [...value].length)));
    assign(field, { type: '@VARCHAR', length: field.attributes.length ?? length });
    field.children.push(...values.map((value) => context.tree.element('enum-value', { value })));
  }
  // DBAL 3 makes a text of a string that it takes to be too long for the platform.
  const isTooLong = Number(field.attributes.length) > (dialect === 'sqlite' ? 4000 : 65_535);
  if (isOld && written === 'string' && isTooLong) assign(field, { type: '@TEXT' });
  if (written === 'boolean' && dialect === 'mysql' && isAtLeast(dbal, 4, 4))
    field.attributes['_configured-type'] = 'TINYINT';
  if (isOld && (isNoted || COMMENTED.get(dialect)?.test(written)) && !comment.includes('(DC2Type:'))
    assign(field, { comment: `${comment}(DC2Type:${written})` });
  // A column definition replaces the column's whole declaration. In PostgreSQL the comment is separate.
  if (defined) assign(field, { charset: undefined, collation: undefined });
  if (defined && dialect !== 'postgresql') assign(field, { comment: undefined });
}

/** Comments and strings match too, so that the word "case" inside them is passed over. */
const CASE_OR_SKIPPED =
  /\bcase\s+\w+\s*=\s*(?:'([^'\\]*)'\s*;|"([^"\\]*)"\s*;)?|\/\*[^]*?\*\/|(?:\/\/|#(?!\[)).*|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g;

/** Those of the option `values`, or else the cases of the PHP enum, where all are plain strings. */
function enumValuesOf(context: ScriptContext, field: Field): string[] {
  const stated = takeExtra(field, 'options', 'values');
  if (stated) return stated.children.map(({ text = '' }) => text);
  const enumType = field.attributes['enum-type'] ?? '';
  const namespace = `namespace ${enumType.replace(/\\[^\\]*$/, '')};`;
  const code = context
    .applicationFiles(['php'])
    .filter((path) => basename(path) === `${shortName(enumType)}.php`)
    .map((path) => context.readText(path))
    .find((text) => text.includes(namespace));
  const cases = [...(code ?? '').matchAll(CASE_OR_SKIPPED)].filter(([text]) => text.startsWith('case'));
  const values = cases.flatMap(([, single, double]) => single ?? double ?? []);
  return values.length === cases.length ? values : [];
}

function chooseGenerator(context: ScriptContext, table: Entity, field: Field, isOld: boolean): void {
  const { generator } = field.attributes;
  const [stated] = partsOf(field, 'sequence');
  if (generator === 'SEQUENCE' || (generator === 'AUTO' && isOld)) {
    const quote = is(table, 'quoted') || is(field, 'quoted') ? '`' : '';
    const name = `${quote}${qualifiedTable(table)}_${columnOf(field)}_seq${quote}`;
    if (!stated) field.children.push(context.tree.element('sequence', { name }));
    field.attributes.generator = 'SEQUENCE';
  } else {
    remove(field, stated);
    if (generator && isOld) field.attributes._counter = 'serial';
  }
}

/** The names that the schema tool makes up are hashes of the columns, and of the platform's quotes around them. */
function rehashNames(table: Entity, dialect: string): void {
  const quote = dialect === 'mysql' ? '`' : '"';
  const rehash = ({ attributes }: Element, setting: string, prefix: 'IDX' | 'UNIQ' | 'FK', columns: string[]): void => {
    const quoted = columns.map((name) => (is(fieldFor(table, name), 'quoted') ? quote + name + quote : name));
    if (attributes[setting] === generatedName(prefix, qualifiedTable(table), columns))
      attributes[setting] = generatedName(prefix, qualifiedTable(table), quoted);
  };
  for (const key of partsOf(table, 'association')) rehash(key, 'constraint', 'FK', localColumnsOf(key));
  // An index that the mapping states has a position there, and is hashed as it is written.
  for (const index of partsOf(table, 'index').filter(({ attributes }) => !attributes._at))
    rehash(index, 'name', is(index, 'unique') ? 'UNIQ' : 'IDX', indexColumnsOf(index));
}
