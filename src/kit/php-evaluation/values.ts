// PHP's values, as the `value` and `array` elements of the PHP tree. None is ever changed, so an array copies as in PHP.
import type { Element } from '../../tree/element.js';
import type { Lineage } from '../php-classes/lineage.js';

/** An object. `lineage` is its class, as far as the application declares it. */
export interface Instance {
  /** The host's name for one of the framework's own classes, and empty for any other. */
  native: string;
  lineage?: Lineage;
  properties: Map<string, Value>;
}

export type Value = Element & { instance?: Instance; size?: number };

/** What code gives that was not understood. The host has been told, and is not told of what depends on it. */
export const UNREAD: Value = { name: 'code', attributes: {}, children: [] };

export function literal(value: string | number | boolean | null): Value {
  if (typeof value === 'string') return { name: 'value', attributes: {}, children: [], text: value };
  const type =
    value === null ? 'null' : typeof value === 'boolean' ? 'boolean' : Number.isInteger(value) ? 'integer' : 'float';
  return { name: 'value', attributes: { type }, children: [], text: String(value ?? '') };
}

export const NULL = literal(null);

export const objectOf = (instance: Instance): Value => ({ name: 'object', attributes: {}, children: [], instance });

export const isSet = (value: Value | undefined): value is Value =>
  value !== undefined && value.attributes.type !== 'null';

/** Whether the value is not known. Of a constant the name may be, and of a string the parts around each `HOLE`. */
export const isOpaque = (value: Value): boolean => value.name === UNREAD.name || value.attributes.type === 'unknown';

export const HOLE = '\0';

/** Whether nothing in the value is opaque. */
export const isWhole = (value: Value): boolean => !isOpaque(value) && value.children.every(isWhole);

/** The text of a string or a number, and `undefined` for anything else. */
export const stringOf = (value: Value | undefined): string | undefined =>
  value?.name === 'value' && !/^(unknown|null|boolean)$/.test(value.attributes.type ?? '') ? textOf(value) : undefined;

export function numberOf(value: Value | undefined): number | undefined {
  const text = stringOf(value);
  return text !== undefined && /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : undefined;
}

/** The texts of an array, or of one string. It is `undefined` unless all are known. */
export function stringsOf(value: Value | undefined): string[] | undefined {
  const texts = (value?.name === 'array' ? value.children : [value]).map(stringOf);
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

export function isTrue(value: Value | undefined): boolean {
  if (!isSet(value)) return false;
  if (value.name !== 'value') return value.name === 'object' || value.children.length > 0;
  return value.attributes.type === 'boolean' ? value.text === 'true' : !/^0?$/.test(value.text ?? '');
}

export const textOf = (value: Value | undefined): string =>
  value?.attributes.type === 'boolean' ? (isTrue(value) ? '1' : '') : (value?.text ?? '');

export function withAttributes(value: Value, attributes: Record<string, string | undefined>): Value {
  const merged: Record<string, string> = {};
  for (const source of [value.attributes, attributes])
    for (const name in source) {
      const text = name in attributes ? attributes[name] : source[name];
      if (text !== undefined) merged[name] = text;
    }
  return { ...value, attributes: merged };
}

export const entryOf = (array: Value | undefined, key: string): Value | undefined =>
  array?.children.find(({ attributes }) => attributes.key === key);

/** `$array[$key][…] = $value`. A key that is `undefined` is PHP's `[]`. */
export function put(array: Value | undefined, path: (string | undefined)[], value: Value): Value {
  if (path.length === 0) return value;
  const entries = array?.name === 'array' ? array.children : [];
  const key = path[0] ?? nextIndex(entries);
  const earlier = entryOf(array, key);
  const entry = withAttributes(put(earlier, path.slice(1), value), { key, 'key-constant': undefined });
  const children: Value[] = earlier ? entries.map((it) => (it === earlier ? entry : it)) : [...entries, entry];
  const size = children.reduce((sum, it) => sum + (it.size ?? 1), 1);
  return withAttributes({ name: 'array', attributes: {}, children, size }, { _at: array?.attributes._at });
}

const nextIndex = (entries: Element[]): string =>
  String(
    entries.reduce(
      (next, { attributes: { key = '' } }) => (/^\d+$/.test(key) ? Math.max(next, Number(key) + 1) : next),
      0,
    ),
  );

export const EMPTY: Value = { name: 'array', attributes: {}, children: [] };

/** An array of the entries that are given. */
export const arrayOf = (entries: Record<string, Value | undefined>, base: Value = EMPTY): Value =>
  Object.entries(entries).reduce((array, [key, value]) => (value ? put(array, [key], value) : array), base);

export const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,14})$/.test(key);

/** A key that is `undefined` takes the next index. */
export type Entry = [key: string | undefined, value: Value];

export function fromEntries(entries: Iterable<Entry>): Value {
  const byKey = new Map<string, Value>();
  let next = 0;
  for (const [key = String(next), value] of entries) {
    if (isIndex(key)) next = Math.max(next, Number(key) + 1);
    byKey.set(key, withAttributes(value, { key, 'key-constant': undefined }));
  }
  const children = [...byKey.values()];
  return { ...EMPTY, children, size: children.reduce((sum, it) => sum + (it.size ?? 1), 1) };
}

export const listOf = (values: Value[]): Value => fromEntries(values.map((value) => [undefined, value]));

export const entriesOf = ({ children }: Value): [string, Value][] =>
  children.map((entry) => [entry.attributes.key ?? '', entry]);

/** The entries as `array_merge` and `...` add them, which number the indexes anew. */
export const renumbered = (array: Value): Entry[] =>
  entriesOf(array).map(([key, value]) => [isIndex(key) ? undefined : key, value]);

export const keyValue = (key: string): Value => literal(isIndex(key) ? Number(key) : key);

export function store(
  { properties }: Instance,
  [name, ...keys]: [string, ...(string | undefined)[]],
  value: Value,
): void {
  properties.set(name, put(properties.get(name), keys, value));
}
