// Small questions about a model's elements, which the scripts of every ORM ask.
import {
  type Association,
  children,
  type Element,
  type Entity,
  type Field,
  type Index,
  type Model,
  type Settings,
} from '../../tree/element.js';

export const partsOf = children;

export const entitiesOf = (model: Model): Entity[] =>
  partsOf(model, 'module').flatMap((module) => partsOf(module, 'entity'));

export const nameOf = (node: Element): string => node.attributes.name ?? '';

export const is = <Node extends Element>(node: Node | undefined, flag: keyof Node['attributes'] & string): boolean =>
  node?.attributes[flag] === 'true';

export const columnOf = (field: Field): string => field.attributes.column ?? nameOf(field);

export const fieldFor = (entity: Entity | undefined, column: string | undefined): Field | undefined =>
  entity?.children.find((node) => node.name === 'field' && columnOf(node) === column);

export const keyFieldsOf = (entity: Entity): Field[] =>
  partsOf(entity, 'field').filter((field) => is(field, 'primary'));

export const hasKey = (entity: Entity): boolean => entity.children.some((member) => is(member, 'primary'));

export const isToMany = ({ attributes }: Association): boolean => attributes.kind?.endsWith('-to-many') ?? false;

export const keyColumnsOf = (entity: Entity): string[] => keyFieldsOf(entity).map(columnOf);

export const localColumnsOf = (association: Association): string[] => partsOf(association, 'join-column').map(nameOf);

export const referencedColumnsOf = (association: Association): string[] =>
  partsOf(association, 'join-column').map((column) => column.attributes.references ?? '');

export const indexColumnsOf = (index: Index): string[] => partsOf(index, 'index-column').map(nameOf);

export const sameList = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((item, position) => item === b[position]);

export const sameSet = (a: string[], b: string[]): boolean => sameList(a.toSorted(), b.toSorted());

/** Equal for two trees that differ only in their markers. */
export const fingerprint = (node: Element | undefined): string =>
  JSON.stringify(node ?? null, (key, value: unknown) => (key.startsWith('_') ? undefined : value));

export const byName = <Node extends Element>(nodes: Node[]): Map<string, Node> =>
  new Map(nodes.map((node) => [nameOf(node), node]));

/** Sets attributes, and removes those given as `undefined`. */
export function assign<Node extends Element>(node: Node, attributes: NoInfer<Settings<Node>>): Node {
  for (const [name, value] of Object.entries(attributes as Settings<Element>)) {
    if (value === undefined) delete node.attributes[name];
    else node.attributes[name] = value;
  }
  return node;
}

export function remove(parent: Element, ...nodes: (Element | undefined)[]): void {
  parent.children = parent.children.filter((node) => !nodes.includes(node));
}

export const flag = (condition: unknown): 'true' | undefined => (condition ? 'true' : undefined);
