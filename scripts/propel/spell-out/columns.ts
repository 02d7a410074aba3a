import {
  assign,
  columnOf,
  entryOf,
  extraOf,
  extrasOf,
  type Field,
  flag,
  identifier,
  is,
  LENGTHS,
  lowerFirst,
  partsOf,
  reportOn,
  type ScriptContext,
  takeExtra,
  textOf,
} from 'ormshift/kit';
import type { Table } from '../catalog.js';
import { columnPhpName, isTrue } from '../naming.js';
import { warnOfUuid } from '../warn-of-uuid.js';

/** The length of each type that has one. Where a column may give a size, this is the default. */
const DEFAULT_LENGTHS = new Map(Object.entries({ VARCHAR: 255, CHAR: 1, BINARY: 1 }));
const FIXED_LENGTHS = new Map(
  Object.entries({
    UUID: 36,
    UUID_BINARY: 16,
    LONGVARCHAR: LENGTHS.regular,
    ARRAY: LENGTHS.regular,
    BLOB: LENGTHS.regular,
    VARBINARY: LENGTHS.medium,
    OBJECT: LENGTHS.medium,
  }),
);

export function spellOutColumn(context: ScriptContext, table: Table, field: Field): void {
  const { module, entity } = table;
  applyDomain(context, table, field);
  const { attributes } = field;
  const type = (attributes.type ?? 'VARCHAR').toUpperCase();
  const idMethod = extraOf(entity, 'idMethod') ?? extraOf(module, 'defaultIdMethod');
  const isGenerated = (attributes.generator ?? 'NONE') !== 'NONE' && idMethod !== 'none';
  const mysql = (name: string): string | undefined => takeExtra(field, 'vendor', 'mysql', name)?.text;
  assign(field, {
    name: identifier(lowerFirst(columnPhpName(module, entity, field))),
    column: columnOf(field),
    type,
    ...sizeOf(field, type),
    nullable: String(attributes.nullable !== 'false' && !is(field, 'primary')),
    primary: flag(is(field, 'primary')),
    generator: isGenerated ? 'IDENTITY' : undefined,
    ...defaultOf(field, type),
    comment: attributes.comment || undefined,
    unsigned: flag(isTrue(mysql('Unsigned'))),
    charset: mysql('Charset'),
    collation: mysql('Collation') ?? mysql('Collate'),
  });
  applySqlType(field, takeExtra(field, 'sqlType')?.text);
  warnOfUuid(context, entity, field);
  if (is(field, '_unsized') && type !== 'VARCHAR' && !attributes['sql-type']) {
    const message = `On PostgreSQL, Propel gives a ${type} without a size any number of decimals. Other ORMs round them all away.`;
    const hint = 'There, give the column a size and a scale.';
    reportOn(context, 'warning', 'DATA_MIGRATION', { entity, node: field, message, hint });
  } else if (is(field, '_unsized') && !attributes['sql-type']) {
    const message = 'On PostgreSQL, Propel gives a VARCHAR without a size no limit. Other ORMs allow 255 characters.';
    reportOn(context, 'warning', 'DATA_MIGRATION', {
      entity,
      node: field,
      message,
      hint: 'There, give the column a size.',
    });
  }
}

function applyDomain(context: ScriptContext, { module, entity }: Table, field: Field): void {
  const name = extraOf(field, 'domain');
  if (!name) return;
  const domain = partsOf(entryOf(extrasOf(module), 'domain'), 'attribute').find((one) => textOf(one, 'name') === name);
  if (!domain) {
    reportOn(context, 'warning', 'UNKNOWN_TYPE', { entity, node: field, message: `This file has no domain ${name}.` });
    return;
  }
  const { attributes } = field;
  const ownDefault = attributes.default ?? attributes['default-expression'];
  assign(field, {
    type: textOf(domain, 'type'),
    length: attributes.length ?? attributes.precision ?? textOf(domain, 'size'),
    scale: attributes.scale ?? textOf(domain, 'scale'),
    ...(ownDefault === undefined && {
      default: textOf(domain, 'defaultValue') ?? textOf(domain, 'default'),
      'default-expression': textOf(domain, 'defaultExpr'),
    }),
  });
}

/** The size of a number other than a decimal is only a display width, and is left out. */
function sizeOf(field: Field, type: string) {
  const { length, precision, scale } = field.attributes;
  const [size, sizeScale] = (length ?? precision ?? takeExtra(field, 'size')?.text ?? '').split(',').map(Number);
  const isDecimal = type === 'DECIMAL' || type === 'NUMERIC';
  const fallback = DEFAULT_LENGTHS.get(type);
  return {
    length: (fallback ? size || fallback : FIXED_LENGTHS.get(type))?.toString(),
    _unsized: flag(!size && (isDecimal || type === 'VARCHAR')),
    fixed: flag(['CHAR', 'BINARY', 'UUID', 'UUID_BINARY'].includes(type)),
    precision: isDecimal ? String(size || 10) : undefined,
    // Propel declares a scale only together with a size.
    scale: isDecimal ? (size && scale) || String(sizeScale || 0) : undefined,
  };
}

/** The default as the database holds it. */
function defaultOf(
  field: Field,
  type: string,
): { default: string | undefined; 'default-expression': string | undefined } {
  const { default: written, 'default-expression': expression } = field.attributes;
  takeExtra(field, 'default');
  if (written !== undefined && written.toLowerCase() !== 'null') {
    return { default: storedValue(field, type, written), 'default-expression': undefined };
  }
  const literal = /^'((?:[^']|'')*)'$/.exec(expression ?? '')?.[1]?.replaceAll("''", "'");
  const value = literal ?? /^-?\d+(\.\d+)?$/.exec(expression ?? '')?.[0];
  const isExpression = value === undefined && expression?.toLowerCase() !== 'null';
  return { default: value, 'default-expression': isExpression ? expression : undefined };
}

function storedValue(field: Field, type: string, written: string): string | undefined {
  const values = partsOf(field, 'enum-value').map((value) => value.attributes.value);
  const items = written.split(',').map((item) => item.trim());
  if (type.startsWith('BOOLEAN')) return isTrue(written) ? '1' : '0';
  if (type === 'ENUM') return values.includes(written) ? String(values.indexOf(written)) : written;
  if (type === 'SET')
    return String(values.reduce((bits, value, bit) => bits + (items.includes(value ?? '') ? 2 ** bit : 0), 0));
  if (type === 'ARRAY') return written.trim() === '' ? undefined : `||${items.join(' | ')}||`;
  return written;
}

/** Keeps an `sqlType` as `sql-type`, unless the neutral form can say the same. */
function applySqlType(field: Field, sqlType: string | undefined): void {
  const varbinary = field.attributes.type === 'BINARY' && /^VARBINARY\((\d+)\)$/i.exec(sqlType ?? '');
  if (varbinary) assign(field, { length: varbinary[1], fixed: undefined });
  else if (sqlType) assign(field, { 'sql-type': sqlType });
}
