// One spelling for all the ways to write a column's type or default in a dialect.
import type { DialectName } from '../syntax/sql/dialects.js';
import type { Element } from '../tree/element.js';

/** Each list starts with the name that stands for the others. */
const synonyms = (...lists: string[]): Map<string, string> =>
  new Map(
    lists.map((list) => list.split(', ')).flatMap(([usual = '', ...others]) => others.map((name) => [name, usual])),
  );

const STANDARD = ['numeric, decimal, dec', 'varchar, character varying', 'char, character', 'bigint, int8'];

const SYNONYMS: Record<DialectName, Map<string, string>> = {
  mysql: synonyms(
    ...STANDARD,
    'int, integer, int4',
    'tinyint, bool, boolean, int1',
    'smallint, int2',
    'mediumint, int3',
    'numeric, fixed',
    'double, double precision, real, float8',
    'float, float4',
  ),
  postgresql: synonyms(
    ...STANDARD,
    'int, integer, int4, serial, serial4',
    'smallint, int2, smallserial',
    'bigint, bigserial, serial8',
    'boolean, bool',
    'double precision, float8, float',
    'real, float4',
    'varbit, bit varying',
    'time, time without time zone',
    'timetz, time with time zone',
    'timestamp, timestamp without time zone',
    'timestamptz, timestamp with time zone',
  ),
  sqlite: synonyms(
    ...STANDARD,
    'int, integer',
    'boolean, bool',
    'text, clob, tinytext, mediumtext, longtext',
    'blob, tinyblob, mediumblob, longblob',
    'real, double, double precision, float',
  ),
};

/** The arguments that a type has when it is given none. */
function usualArguments(type: string, dialect: DialectName): string[] {
  if (dialect === 'sqlite') return [];
  if (/^(char|binary|bit)$/.test(type)) return ['1'];
  if (/^(time|datetime)/.test(type)) return [dialect === 'mysql' ? '0' : '6'];
  return type === 'numeric' && dialect === 'mysql' ? ['10'] : [];
}

/** @param column As the SQL reader gives it. */
export function usualType({ attributes, children }: Element, dialect: DialectName): string {
  const [, written = '', brackets] = /^(.*?)( \[.*)?$/s.exec(attributes.type ?? '') ?? [];
  let type = SYNONYMS[dialect].get(written) ?? written;
  let values = children.length > 0 ? children.map(({ text }) => text) : usualArguments(type, dialect);
  // FLOAT(n) asks for n bits, and gets one of the two sizes.
  if (written === 'float' && values.length === 1 && dialect !== 'sqlite') {
    const size = Number(values[0]) > 24 ? 'float8' : 'float4';
    [type, values] = [SYNONYMS[dialect].get(size) ?? size, []];
  }
  // The number in a type such as INT(11) is only a display width.
  if (/^(tiny|small|medium|big)?int$|^year$/.test(type) && !attributes.zerofill) values = [];
  if (type === 'numeric' && values.length === 1) values = [...values, '0'];
  // DBAL 3 declares JSON like this on MariaDB.
  if (type === 'longtext' && attributes.comment?.includes('(DC2Type:json)')) type = 'json';
  const isUnsigned = dialect === 'mysql' && attributes.unsigned;
  return JSON.stringify([attributes['type-schema'], type, values, !!brackets, !!isUnsigned, attributes.zerofill]);
}

export function usualDefault({ attributes }: Element): string {
  const { type = '', default: value, 'default-expression': expression, 'on-update': onUpdate } = attributes;
  return JSON.stringify([
    value && usualValue(value, type),
    ...[expression, onUpdate].map((sql) => sql && usualExpression(sql)),
  ]);
}

function usualValue(value: string, type: string): string {
  if (/^bool/.test(type)) return value.replace(/^(t|true|yes|on)$/i, '1').replace(/^(f|false|no|off)$/i, '0');
  if (/^(datetime|timestamp)/.test(type)) return value.replace(/ 00:00:00(\.0+)?$|\.0+$/, '');
  const number =
    /int(eger|\d)?$|^(dec|numeric|float|double|real)/.test(type) && /^(-?)0*(\d*)(?:\.(\d*?)0*)?$/.exec(value);
  return number ? `${number[1]}${number[2] || '0'}.${number[3] ?? ''}` : value;
}

const usualExpression = (sql: string): string =>
  sql
    .replace(/'[^']*'|"[^"]*"|([^'"]+)/g, (all, code?: string) => code?.toLowerCase().replace(/\s+/g, '') ?? all)
    .replace(/^(now|localtimestamp)\b/, 'current_timestamp')
    .replace(/^cur(date|time)\b/, 'current_$1')
    .replace(/^(current_\w+)\(\)$/, '$1');
