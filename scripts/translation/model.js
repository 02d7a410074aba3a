// Small questions about a model's elements, which the scripts of every ORM ask.

/** @import { Element } from '../../src/index.js' */

/** @type {(parent: Element | undefined, name: string) => Element[]} */
export const partsOf = (parent, name) => parent?.children.filter((node) => node.name === name) ?? [];

/** @type {(model: Element) => Element[]} */
export const entitiesOf = (model) => partsOf(model, 'module').flatMap((module) => partsOf(module, 'entity'));

/** @type {(node: Element) => string} */
export const nameOf = (node) => node.attributes.name ?? '';

/** @type {(node: Element | undefined, flag: string) => boolean} */
export const is = (node, flag) => node?.attributes[flag] === 'true';

/** @type {(field: Element) => string} */
export const columnOf = (field) => field.attributes.column ?? nameOf(field);

/** @type {(entity: Element | undefined, column: string | undefined) => Element | undefined} */
export const fieldFor = (entity, column) =>
  entity?.children.find((node) => node.name === 'field' && columnOf(node) === column);

/** @type {(entity: Element) => Element[]} */
export const keyFieldsOf = (entity) => partsOf(entity, 'field').filter((field) => is(field, 'primary'));

/** @type {(entity: Element) => boolean} */
export const hasKey = (entity) => entity.children.some((member) => is(member, 'primary'));

/** @type {(association: Element) => boolean} */
export const isToMany = ({ attributes }) => attributes.kind?.endsWith('-to-many') ?? false;

/** @type {(entity: Element) => string[]} */
export const keyColumnsOf = (entity) => keyFieldsOf(entity).map(columnOf);

/** @type {(association: Element) => string[]} */
export const localColumnsOf = (association) => partsOf(association, 'join-column').map(nameOf);

/** @type {(association: Element) => string[]} */
export const referencedColumnsOf = (association) =>
  partsOf(association, 'join-column').map((column) => column.attributes.references ?? '');

/** @type {(index: Element) => string[]} */
export const indexColumnsOf = (index) => partsOf(index, 'index-column').map(nameOf);

/** @type {(a: string[], b: string[]) => boolean} */
export const sameList = (a, b) => a.length === b.length && a.every((item, position) => item === b[position]);

/** @type {(a: string[], b: string[]) => boolean} */
export const sameSet = (a, b) => sameList(a.toSorted(), b.toSorted());

/**
 * Equal for two trees that differ only in their hints.
 * @type {(node: Element | undefined) => string}
 */
export const fingerprint = (node) =>
  JSON.stringify(node ?? null, (key, /** @type {unknown} */ value) => (key.startsWith('_') ? undefined : value));

/** @type {(nodes: Element[]) => Map<string, Element>} */
export const byName = (nodes) => new Map(nodes.map((node) => [nameOf(node), node]));

/**
 * Like `Map.groupBy`, which Node 20 lacks.
 * @template Item, Key
 * @param {Iterable<Item>} items
 * @param {(item: Item) => Key} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<Key, Item[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * Sets attributes, and removes those given as `undefined`.
 * @param {Element} node
 * @param {Record<string, string | undefined>} attributes
 */
export function assign(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) delete node.attributes[name];
    else node.attributes[name] = value;
  }
  return node;
}

/**
 * @param {Element} parent
 * @param {(Element | undefined)[]} nodes
 */
export function remove(parent, ...nodes) {
  parent.children = parent.children.filter((node) => !nodes.includes(node));
}

/** @type {(condition: unknown) => 'true' | undefined} */
export const flag = (condition) => (condition ? 'true' : undefined);
