// PHP's values, as the `value` and `array` elements of the PHP tree. None is ever changed, so an array copies as in PHP.
import type { Element, Lineage } from 'ormshift/kit';

/** Doctrine's metadata or one of its builders. `lineage` is the application's subclass of it. */
export interface Instance {
  native: string;
  lineage?: Lineage;
  properties: Map<string, Value>;
}

export type Value = Element & { instance?: Instance; size?: number };

/**
 * What code gives that was not understood. That has been reported, so whatever depends on it is passed over in silence.
 */
export const UNREAD: Value = { name: 'code', attributes: {}, children: [] };

export function literal(value: string | number | boolean | null): Value {
  if (typeof value === 'string') return { name: 'value', attributes: {}, children: [], text: value };
  const type = value === null ? 'null' : typeof value === 'number' ? 'integer' : 'boolean';
  return { name: 'value', attributes: { type }, children: [], text: String(value ?? '') };
}

export const NULL = literal(null);

export const objectOf = (instance: Instance): Value => ({ name: 'object', attributes: {}, children: [], instance });

export const isSet = (value: Value | undefined): value is Value =>
  value !== undefined && value.attributes.type !== 'null';

export const isOpaque = (value: Value): boolean => value === UNREAD || value.attributes.type === 'unknown';

export function isTrue(value: Value | undefined): boolean {
  if (!isSet(value)) return false;
  if (value.name !== 'value') return value.name === 'object' || value.children.length > 0;
  return value.attributes.type === 'boolean' ? value.text === 'true' : !/^0?$/.test(value.text ?? '');
}

export const textOf = (value: Value | undefined): string =>
  value?.attributes.type === 'boolean' ? (isTrue(value) ? '1' : '') : (value?.text ?? '');

export function withAttributes(value: Value, attributes: Record<string, string | undefined>): Value {
  const entries = Object.entries({ ...value.attributes, ...attributes }).filter(([, text]) => text !== undefined);
  return { ...value, attributes: Object.fromEntries(entries) as Record<string, string> };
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

export function store(
  { properties }: Instance,
  [name, ...keys]: [string, ...(string | undefined)[]],
  value: Value,
): void {
  properties.set(name, put(properties.get(name), keys, value));
}
