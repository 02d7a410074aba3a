// PHP's values, as the `value` and `array` elements of the PHP tree. None is ever changed, so an array copies as in PHP.

/** @import { Element } from '../../src/index.js' */
/** @import { Lineage } from '../php-classes/lineage.js' */

/**
 * Doctrine's metadata or one of its builders. `lineage` is the application's subclass of it.
 * @typedef {{ native: string, lineage?: Lineage, properties: Map<string, Value> }} Instance
 */

/** @typedef {Element & { instance?: Instance, size?: number }} Value */

/**
 * What code gives that was not understood. That has been reported, so whatever depends on it is passed over in silence.
 * @type {Value}
 */
export const UNREAD = { name: 'code', attributes: {}, children: [] };

/** @type {(value: string | number | boolean | null) => Value} */
export function literal(value) {
  if (typeof value === 'string') return { name: 'value', attributes: {}, children: [], text: value };
  const type = value === null ? 'null' : typeof value === 'number' ? 'integer' : 'boolean';
  return { name: 'value', attributes: { type }, children: [], text: String(value ?? '') };
}

export const NULL = literal(null);

/** @type {(instance: Instance) => Value} */
export const objectOf = (instance) => ({ name: 'object', attributes: {}, children: [], instance });

/** @type {(value: Value | undefined) => value is Value} */
export const isSet = (value) => value !== undefined && value.attributes.type !== 'null';

/** @type {(value: Value) => boolean} */
export const isOpaque = (value) => value === UNREAD || value.attributes.type === 'unknown';

/** @type {(value: Value | undefined) => boolean} */
export function isTrue(value) {
  if (!isSet(value)) return false;
  if (value.name !== 'value') return value.name === 'object' || value.children.length > 0;
  return value.attributes.type === 'boolean' ? value.text === 'true' : !/^0?$/.test(value.text ?? '');
}

/** @type {(value: Value | undefined) => string} */
export const textOf = (value) =>
  value?.attributes.type === 'boolean' ? (isTrue(value) ? '1' : '') : (value?.text ?? '');

/** @type {(value: Value, attributes: Record<string, string | undefined>) => Value} */
export function withAttributes(value, attributes) {
  const entries = Object.entries({ ...value.attributes, ...attributes }).filter(([, text]) => text !== undefined);
  return { ...value, attributes: /** @type {Record<string, string>} */ (Object.fromEntries(entries)) };
}

/** @type {(array: Value | undefined, key: string) => Value | undefined} */
export const entryOf = (array, key) => array?.children.find(({ attributes }) => attributes.key === key);

/**
 * `$array[$key][…] = $value`. A key that is `undefined` is PHP's `[]`.
 * @type {(array: Value | undefined, path: (string | undefined)[], value: Value) => Value}
 */
export function put(array, path, value) {
  if (path.length === 0) return value;
  const entries = array?.name === 'array' ? array.children : [];
  const key = path[0] ?? nextIndex(entries);
  const earlier = entryOf(array, key);
  const entry = withAttributes(put(earlier, path.slice(1), value), { key, 'key-constant': undefined });
  /** @type {Value[]} */
  const children = earlier ? entries.map((it) => (it === earlier ? entry : it)) : [...entries, entry];
  const size = children.reduce((sum, it) => sum + (it.size ?? 1), 1);
  return withAttributes({ name: 'array', attributes: {}, children, size }, { _at: array?.attributes._at });
}

/** @type {(entries: Element[]) => string} */
const nextIndex = (entries) =>
  String(
    entries.reduce(
      (next, { attributes: { key = '' } }) => (/^\d+$/.test(key) ? Math.max(next, Number(key) + 1) : next),
      0,
    ),
  );

/** @type {Value} */
export const EMPTY = { name: 'array', attributes: {}, children: [] };

/**
 * An array of the entries that are given.
 * @type {(entries: Record<string, Value | undefined>, base?: Value) => Value}
 */
export const arrayOf = (entries, base = EMPTY) =>
  Object.entries(entries).reduce((array, [key, value]) => (value ? put(array, [key], value) : array), base);

/** @type {(instance: Instance, path: [string, ...(string | undefined)[]], value: Value) => void} */
export function store({ properties }, [name, ...keys], value) {
  properties.set(name, put(properties.get(name), keys, value));
}
