// Reads the trees of YAML, XML and PHP configuration alike: a collection's children have a `key`, and a value has text.
import { entryOf, isTrue, put, UNREAD } from '../../doctrine-php/values.js';

/** @import { Element } from '../../../src/index.js' */
/** @import { Call } from './follow-php.js' */

/**
 * An `object` has the call that `made` it.
 * @typedef {Element & { made?: Call }} Node
 */

/** @type {(node: Node | undefined) => boolean} */
export const isCollection = (node) => node?.name === 'map' || node?.name === 'list' || node?.name === 'array';

/** @type {(node: Node | undefined) => boolean} */
export const isUnknown = (node) =>
  node !== undefined &&
  (node.name === UNREAD.name || node.name === 'object' || /^(unknown|constant)$/.test(node.attributes.type ?? ''));

/** @type {(node: Node | undefined) => string | undefined} Neither null nor a boolean is text. */
export const stringOf = (node) =>
  node?.name === 'value' && !isUnknown(node) && !/^(null|boolean)$/.test(node.attributes.type ?? '')
    ? (node.text ?? '')
    : undefined;

/** @type {(node: Node | undefined) => boolean} */
export const isOn = (node) => isTrue(node) && !isUnknown(node);

/** @type {(node: Node | undefined) => boolean} */
export const isOff = (node) => node?.attributes.type === 'boolean' && !isTrue(node);

/**
 * Symfony takes a dash in a key for an underscore.
 * @type {(node: Node | undefined, ...keys: string[]) => Node | undefined}
 */
export const nodeAt = (node, ...keys) =>
  keys.reduce((inner, key) => entryOf(inner, key) ?? entryOf(inner, key.replaceAll('_', '-')), node);

/** @type {(node: Node | undefined) => [string, Node][]} */
export const entriesOf = (node) =>
  isCollection(node) ? (node?.children ?? []).map((it, index) => [it.attributes.key ?? String(index), it]) : [];

/** @type {(node: Node | undefined) => Node[]} One value stands for a list of it. */
export const itemsOf = (node) => (!node ? [] : isCollection(node) ? node.children : [node]);

/** @type {(node: Node | undefined) => string[] | undefined} `undefined` unless every item is known. */
export function stringsOf(node) {
  const strings = itemsOf(node).flatMap((item) => stringOf(item) ?? []);
  return node && strings.length === itemsOf(node).length ? strings : undefined;
}

/**
 * `later` laid over `earlier`, as frameworks merge their files. Items of lists add up.
 * @type {(earlier: Node | undefined, later: Node) => Node}
 */
export function merged(earlier, later) {
  if (!earlier || !isCollection(earlier) || !isCollection(later)) return later;
  return entriesOf(later).reduce(
    (result, [key, node]) =>
      /^\d+$/.test(key) ? put(result, [undefined], node) : put(result, [key], merged(entryOf(result, key), node)),
    /** @type {Node} */ ({ ...earlier, name: 'array' }),
  );
}
