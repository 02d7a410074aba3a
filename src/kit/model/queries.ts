// Small questions about a model's elements, which the scripts of every ORM ask.
import type { Element } from '../../tree/element.js';

export const partsOf = (parent: Element | undefined, name: string): Element[] =>
  parent?.children.filter((node) => node.name === name) ?? [];

export const entitiesOf = (model: Element): Element[] =>
  partsOf(model, 'module').flatMap((module) => partsOf(module, 'entity'));

export const nameOf = (node: Element): string => node.attributes.name ?? '';

export const is = (node: Element | undefined, flag: string): boolean => node?.attributes[flag] === 'true';

export const columnOf = (field: Element): string => field.attributes.column ?? nameOf(field);

export const fieldFor = (entity: Element | undefined, column: string | undefined): Element | undefined =>
  entity?.children.find((node) => node.name === 'field' && columnOf(node) === column);

export const keyFieldsOf = (entity: Element): Element[] =>
  partsOf(entity, 'field').filter((field) => is(field, 'primary'));

export const hasKey = (entity: Element): boolean => entity.children.some((member) => is(member, 'primary'));

export const isToMany = ({ attributes }: Element): boolean => attributes.kind?.endsWith('-to-many') ?? false;

export const keyColumnsOf = (entity: Element): string[] => keyFieldsOf(entity).map(columnOf);

export const localColumnsOf = (association: Element): string[] => partsOf(association, 'join-column').map(nameOf);

export const referencedColumnsOf = (association: Element): string[] =>
  partsOf(association, 'join-column').map((column) => column.attributes.references ?? '');

export const indexColumnsOf = (index: Element): string[] => partsOf(index, 'index-column').map(nameOf);

export const sameList = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((item, position) => item === b[position]);

export const sameSet = (a: string[], b: string[]): boolean => sameList(a.toSorted(), b.toSorted());

/** Equal for two trees that differ only in their hints. */
export const fingerprint = (node: Element | undefined): string =>
  JSON.stringify(node ?? null, (key, value: unknown) => (key.startsWith('_') ? undefined : value));

export const byName = (nodes: Element[]): Map<string, Element> => new Map(nodes.map((node) => [nameOf(node), node]));

/** Like `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups: Map<Key, Item[]> = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Sets attributes, and removes those given as `undefined`. */
export function assign(node: Element, attributes: Record<string, string | undefined>): Element {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) delete node.attributes[name];
    else node.attributes[name] = value;
  }
  return node;
}

export function remove(parent: Element, ...nodes: (Element | undefined)[]): void {
  parent.children = parent.children.filter((node) => !nodes.includes(node));
}

export const flag = (condition: unknown): 'true' | undefined => (condition ? 'true' : undefined);
