// PHP's functions for strings, numbers and types. Each gives `undefined` where its result is not certain.
import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import { lowerFirst, upperFirst } from '../words.js';
import { LIMITS } from './frame.js';
import { calculate, typeOf } from './operators.js';
import {
  entryOf,
  HOLE,
  isOpaque,
  isWhole,
  listOf,
  literal,
  numberOf,
  stringOf,
  stringsOf,
  textOf,
  type Value,
} from './values.js';

type Result = string | number | boolean | string[] | undefined;

function trim(text: string, characters: string = ' \t\n\r\v', sides: string): string | undefined {
  if (characters.includes('..')) return undefined;
  let [start, end] = [0, text.length];
  while (sides !== 'right' && start < end && characters.includes(text.charAt(start))) start++;
  while (sides !== 'left' && start < end && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function substring(text: string, offset = '0', length = ''): string {
  const rest = text.slice(Number(offset));
  return length === '' ? rest : rest.slice(0, Number(length));
}

const position = (index: number): number | boolean => index >= 0 && index;

const digest = (algorithm: string) => (text: string) => createHash(algorithm).update(text).digest('hex');

/** The functions that take only strings and numbers. */
const ON_TEXT = new Map<string, (...texts: string[]) => Result>(
  Object.entries({
    strtolower: (text: string) => text.toLowerCase(),
    strtoupper: (text: string) => text.toUpperCase(),
    ucfirst: upperFirst,
    lcfirst: lowerFirst,
    strval: (text: string) => text,
    strlen: (text: string) => Buffer.byteLength(text),
    trim: (text: string, characters?: string) => trim(text, characters, 'both'),
    ltrim: (text: string, characters?: string) => trim(text, characters, 'left'),
    rtrim: (text: string, characters?: string) => trim(text, characters, 'right'),
    substr: substring,
    strpos: (text: string, part: string, from = '0') => position(text.indexOf(part, Number(from))),
    stripos: (text: string, part: string) => position(text.toLowerCase().indexOf(part.toLowerCase())),
    str_contains: (text: string, part: string) => text.includes(part),
    str_starts_with: (text: string, part: string) => text.startsWith(part),
    str_ends_with: (text: string, part: string) => text.endsWith(part),
    str_repeat: (text: string, times: string) =>
      Number(times) >= 0 && text.length * Number(times) < LIMITS.text ? text.repeat(Number(times)) : undefined,
    explode: (separator: string, text = '', limit?: string) => (limit ? undefined : text.split(separator)),
    addslashes: (text: string) => text.replace(/['"\\]/g, '\\$&'),
    basename: (path: string, suffix?: string) => basename(path, suffix),
    dirname: (path: string, levels = '1') =>
      Array.from({ length: Math.min(Number(levels), 50) }).reduce<string>((it) => dirname(it), path),
    realpath: (path: string) => path,
    md5: digest('md5'),
    sha1: digest('sha1'),
  }),
);

const TYPES = new Map(
  Object.entries({ null: 'null', array: 'array', string: 'string', int: 'integer', bool: 'boolean', object: 'object' }),
);

/** A value as part of a longer string, in which what is not known is a `HOLE`. */
export const partOf = (value: Value): string => (isOpaque(value) ? value.text || HOLE : textOf(value));

export const joined = (text: string): Value =>
  text.includes(HOLE) ? { ...literal(text), attributes: { type: 'unknown' } } : literal(text);

export function callStringFunction(name: string, values: Value[]): Value | undefined {
  const [first, second, third] = values;
  if (!first) return undefined;
  if (name === 'sprintf') return format(stringOf(first), values.slice(1));
  if (name === 'implode' || name === 'join') {
    const [list, separator = literal('')] = first.name === 'array' ? [first, second] : [second, first];
    return list?.name === 'array' ? joined(list.children.map(partOf).join(partOf(separator))) : undefined;
  }
  if (values.some(isOpaque)) return undefined;
  const type = name.startsWith('is_') && TYPES.get(name.slice(3));
  if (type) return literal(typeOf(first) === type);
  if (name === 'is_numeric') return literal(numberOf(first) !== undefined);
  if (name === 'intval' || name === 'boolval') return calculate(`(${name.slice(0, -3)})`, [first]);
  if (name === 'json_encode') return second || !isWhole(first) ? undefined : literal(jsonOf(first));
  if (name === 'str_replace') return replace(first, second, third);
  const texts = values.every((it) => it.name === 'value') ? values.map(textOf) : undefined;
  const implementation = ON_TEXT.get(name.replace(/^mb_(?=strto|substr)/, ''));
  const result =
    texts && texts.length >= (name.startsWith('str_') || name.endsWith('pos') ? 2 : 1)
      ? implementation?.(...texts)
      : undefined;
  return Array.isArray(result) ? listOf(result.map(literal)) : result === undefined ? undefined : literal(result);
}

function format(pattern: string | undefined, values: Value[]): Value | undefined {
  let next = 0;
  const text = pattern?.replace(/%(?:(\d+)\$)?([^a-z%]*[a-z%])/gi, (_mark, place: string | undefined, kind: string) => {
    if (kind === '%') return '%';
    const value = values[place ? Number(place) - 1 : next++];
    return value && (kind === 's' || (kind === 'd' && /^-?\d+$/.test(textOf(value)))) ? partOf(value) : HOLE;
  });
  return text === undefined ? undefined : joined(text);
}

function replace(search: Value, replacement: Value | undefined, subject: Value | undefined): Value | undefined {
  const [from, to, text] = [stringsOf(search), stringsOf(replacement), stringOf(subject)];
  if (!from || !to || text === undefined) return undefined;
  const toOf = (index: number): string => to[replacement?.name === 'array' ? index : 0] ?? '';
  return literal(from.reduce((result, part, index) => (part ? result.split(part).join(toOf(index)) : result), text));
}

function jsonOf(value: Value): string {
  if (value.name !== 'array') {
    if (typeOf(value) !== 'string') return value.text || 'null';
    const escape = (it: string): string =>
      it === '/' ? '\\/' : `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(textOf(value)).replace(/[/\x80-\uffff]/g, escape);
  }
  const { children } = value;
  if (children.every((entry, index) => entryOf(value, String(index)) === entry))
    return `[${children.map(jsonOf).join()}]`;
  return `{${children.map((entry) => `${jsonOf(literal(entry.attributes.key ?? ''))}:${jsonOf(entry)}`).join()}}`;
}
