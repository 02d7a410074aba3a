// Reads the trees of YAML, XML and PHP configuration alike: a collection's children have a `key`, and a value has text.
import type { Element } from 'ormshift/kit';
import { entryOf, isTrue, put, UNREAD } from '../php/values.js';
import type { Call } from './follow-php.js';

/** An `object` has the call that `made` it. */
export type Node = Element & { made?: Call };

export const isCollection = (node: Node | undefined): boolean =>
  node?.name === 'map' || node?.name === 'list' || node?.name === 'array';

export const isUnknown = (node: Node | undefined): boolean =>
  node !== undefined &&
  (node.name === UNREAD.name || node.name === 'object' || /^(unknown|constant)$/.test(node.attributes.type ?? ''));

/** Neither null nor a boolean is text. */
export const stringOf = (node: Node | undefined): string | undefined =>
  node?.name === 'value' && !isUnknown(node) && !/^(null|boolean)$/.test(node.attributes.type ?? '')
    ? (node.text ?? '')
    : undefined;

export const isOn = (node: Node | undefined): boolean => isTrue(node) && !isUnknown(node);

export const isOff = (node: Node | undefined): boolean => node?.attributes.type === 'boolean' && !isTrue(node);

/** Symfony takes a dash in a key for an underscore. */
export const nodeAt = (node: Node | undefined, ...keys: string[]): Node | undefined =>
  keys.reduce((inner, key) => entryOf(inner, key) ?? entryOf(inner, key.replaceAll('_', '-')), node);

export const entriesOf = (node: Node | undefined): [string, Node][] =>
  isCollection(node) ? (node?.children ?? []).map((it, index) => [it.attributes.key ?? String(index), it]) : [];

/** One value stands for a list of it. */
export const itemsOf = (node: Node | undefined): Node[] => (!node ? [] : isCollection(node) ? node.children : [node]);

/** `undefined` unless every item is known. */
export function stringsOf(node: Node | undefined): string[] | undefined {
  const strings = itemsOf(node).flatMap((item) => stringOf(item) ?? []);
  return node && strings.length === itemsOf(node).length ? strings : undefined;
}

/** `later` laid over `earlier`, as frameworks merge their files. Items of lists add up. */
export function merged(earlier: Node | undefined, later: Node): Node {
  if (!earlier || !isCollection(earlier) || !isCollection(later)) return later;
  return entriesOf(later).reduce(
    (result, [key, node]) =>
      /^\d+$/.test(key) ? put(result, [undefined], node) : put(result, [key], merged(entryOf(result, key), node)),
    { ...earlier, name: 'array' } as Node,
  );
}
