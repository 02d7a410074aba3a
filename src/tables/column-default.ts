import { isAtHome, isNumeric } from './column-type.js';
import type { Column, Dialect } from './schema.js';

/** The expressions that every dialect has, and other ways to write them. */
const PORTABLE: [string, RegExp][] = [
  ['CURRENT_TIMESTAMP', /^(current_timestamp(\(\d?\))?|now\(\d?\)|localtimestamp|datetime\('now'\))$/i],
  ['CURRENT_DATE', /^(current_date(\(\))?|curdate\(\)|date\('now'\))$/i],
  ['CURRENT_TIME', /^(current_time(\(\))?|curtime\(\)|time\('now'\))$/i],
  ['NULL', /^null$/i],
];

/** The `DEFAULT` clause of a column of this `type`, if it has one. */
export function columnDefault(column: Column, type: string, dialect: Dialect): string | undefined {
  const { default: value, defaultExpression } = column;
  if (column.generated) return undefined;
  if (value !== undefined) return `DEFAULT ${valueOf(value, column, type, dialect)}`;
  const expression = defaultExpression && expressionOf(defaultExpression, column, dialect);
  return expression ? `DEFAULT ${expression}` : undefined;
}

function valueOf(value: string, column: Column, type: string, dialect: Dialect): string {
  const isFlag = column.types[0] === '@BOOL';
  if (isFlag && /^bool/i.test(type) && dialect.name === 'postgresql' && /^[01]$/.test(value))
    return value === '1' ? 'TRUE' : 'FALSE';
  if ((isFlag || isNumeric(column)) && /^-?\d+(\.\d+)?$/.test(value)) return value;
  // For these types MySQL takes a default only as an expression.
  const needsBrackets = dialect.name === 'mysql' && /^(\w*text|\w*blob|json)\b/i.test(type);
  return needsBrackets ? `(${dialect.literal(value)})` : dialect.literal(value);
}

function expressionOf(written: string, column: Column, dialect: Dialect): string | undefined {
  const [, start = written, onUpdate = ''] = /^(.*?)( ON UPDATE [\w()]+)$/is.exec(written) ?? [];
  const keepsUpdate = dialect.name === 'mysql';
  if (onUpdate && !keepsUpdate) column.warn('LEFT_OUT', `${dialect.caption} has no${onUpdate}, so it is left out.`);

  const portable = PORTABLE.find(([, spellings]) => spellings.test(start))?.[0];
  const isAsWritten = column.origin ? isAtHome(column, dialect) : !portable || (keepsUpdate && /\d/.test(start));
  const expression = isAsWritten ? start : portable;
  if (expression === undefined) {
    column.warn('LEFT_OUT', `The default ${start} is an expression of another database, so it is left out.`);
    return undefined;
  }
  const bare = {
    postgresql: /^/,
    mysql: /^(current_timestamp(\(\d?\))?|now\(\d?\)|null|true|false|b?'[^']*'|0x\w+)$/i,
    sqlite: /^(\w+|x?'[^']*')$/i,
  }[dialect.name];
  return (bare.test(expression) ? expression : `(${expression})`) + (keepsUpdate ? onUpdate : '');
}
