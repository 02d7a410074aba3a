// The call of Blueprint that declares a column, with all its modifiers.
import { upperFirst } from 'ormshift/kit';
import type { Column } from '../../migrations/index.js';
import { arrayOf, call, chain, quoted } from '../php-code.js';
import type { Target } from '../target.js';

const isInteger = ({ type }: Column): boolean => /integer$/i.test(type);

/** @param isForeign Whether `constrained()` follows, which only `foreignId()` and `foreignUuid()` have. */
export function columnCode(column: Column, target: Target, isForeign: boolean = false): string {
  const start = isForeign
    ? call(column.type === 'uuid' ? 'foreignUuid' : 'foreignId', quoted(column.name))
    : typeCall(column, target);
  return chain(start, ...modifiersOf(column, false));
}

export const canBeConstrained = ({ type, unsigned, autoIncrement }: Column): boolean =>
  type === 'uuid' || (type === 'bigInteger' && Boolean(unsigned) && !autoIncrement);

/** Laravel 11 drops the modifiers that are not repeated, and older ones keep those that are not taken back. */
export function changeCode(before: Column, after: Column, target: Target): string {
  const hasDefault = (column: Column): boolean =>
    (column.default ?? column.defaultExpression) !== undefined || Boolean(column.useCurrent);
  const takenBack = [
    before.nullable && !after.nullable && 'nullable(false)',
    before.unsigned && !after.unsigned && !isInteger(after) && 'unsigned(false)',
    hasDefault(before) && !hasDefault(after) && 'default(null)',
    before.comment && !after.comment && "comment('')",
  ];
  const modifiers = modifiersOf(after, target.usesDbal);
  return chain(typeCall(after, target), ...modifiers, ...(target.usesDbal ? takenBack : []), 'change()');
}

function typeCall(column: Column, target: Target): string {
  const { type, unsigned, autoIncrement } = column;
  const name = quoted(column.name);
  if (!isInteger(column)) return chain(sizedCall(column, target), unsigned && 'unsigned()');
  if (!autoIncrement) return call(unsigned ? `unsigned${upperFirst(type)}` : type, name);
  if (!unsigned) return chain(call(type, name), 'autoIncrement()');
  if (type === 'bigInteger' && target.release.isAtLeast(7)) return call('id', column.name === 'id' ? undefined : name);
  return call(type === 'integer' ? 'increments' : type.replace('Integer', 'Increments'), name);
}

function sizedCall(column: Column, { release, defaultStringLength }: Target): string {
  const { type, length, precision, scale, subtype, srid } = column;
  const name = quoted(column.name);
  const isModern = release.isAtLeast(11);
  switch (type) {
    case 'string':
    case 'char':
      return call(type, name, length === defaultStringLength ? undefined : length);
    case 'decimal':
      return call(type, name, precision, scale);
    case 'double':
      return isModern ? call(type, name) : call(type, name, precision, scale);
    case 'float':
      // The float() of older releases rounds to two places.
      return isModern ? call(type, name, precision === 53 ? undefined : precision) : call('double', name);
    case 'binary':
      return isModern ? call(type, name, length, length && column.fixed ? 'true' : undefined) : call(type, name);
    case 'enum':
    case 'set':
      return call(type, name, arrayOf(column.allowed ?? []));
    case 'vector':
      return call(type, name, length);
    case 'geometry':
    case 'geography':
      return isModern
        ? call(type, name, subtype && quoted(subtype), srid)
        : call(subtype ?? type, name, subtype === 'point' ? srid : undefined);
    case 'raw':
      return call('rawColumn', name, quoted(column.definition ?? ''));
    default:
      return call(type, name, /time/i.test(type) ? precision : undefined);
  }
}

function modifiersOf(column: Column, isForDbal: boolean): (string | false | undefined)[] {
  const stated = (name: 'charset' | 'collation' | 'storedAs' | 'virtualAs' | 'comment'): string | undefined =>
    column[name] && call(name, quoted(column[name]));
  const value = defaultOf(column, isForDbal);
  const isComputed = (column.storedAs ?? column.virtualAs) !== undefined;
  return [
    stated('charset'),
    stated('collation'),
    stated('storedAs'),
    stated('virtualAs'),
    column.nullable ? 'nullable()' : isComputed && 'nullable(false)',
    value !== undefined && call('default', value),
    column.useCurrent && 'useCurrent()',
    column.useCurrentOnUpdate && 'useCurrentOnUpdate()',
    column.invisible && 'invisible()',
    stated('comment'),
  ];
}

function defaultOf(column: Column, isForDbal: boolean): string | undefined {
  if (column.defaultExpression !== undefined) return call('DB::raw', quoted(column.defaultExpression));
  if (column.default === undefined) return undefined;
  const text = String(column.default);
  if (column.type === 'boolean' && /^[01]$/.test(text)) return String(text === '1');
  const isNumber = isInteger(column) || /^(decimal|double|float)$/.test(column.type);
  if (isNumber && /^-?\d{1,15}(\.\d+)?$/.test(text) && String(Number(text)) === text) return text;
  // Laravel puts a default between quotes as it is, so the driver has to escape it. DBAL does that by itself.
  return /['\\]/.test(text) && !isForDbal ? `DB::raw(DB::getPdo()->quote(${quoted(text)}))` : quoted(text);
}
