import type { ElementName, SettingOf, Twins } from './model-settings.js';

/**
 * The one tree shape that every stage passes on. An element holds children or text; where a
 * source mixes the two, `text` is the text between the children, joined.
 *
 * Attributes whose names start with `_` are markers: they say where something stood or how it was
 * spelled, never what it means.
 *
 * Code that makes many elements gives each all four properties, in this order, so that V8 sees one shape.
 */
export interface Element {
  name: string;
  attributes: { [name: string]: string; [hint: `_${string}`]: string };
  children: Element[];
  text?: string;
}

/**
 * An element of the model, which has only the settings of its kind, and markers. It can stand for a plain `Element`,
 * and a plain `Element` for it, but a field cannot stand for an entity.
 */
export interface ModelElement<Name extends ElementName> extends Element {
  attributes: { [Setting in SettingOf<Name>]?: string } & Record<`_${string}`, string>;
  /** Only the compiler sees this. A symbol would keep it from writing the declarations of scripts. */
  readonly '~name'?: Name;
}

/** The root, which holds the modules. Its attributes are the options of the run, so they can have any name. */
export interface Model extends Element {
  children: Module[];
  readonly '~name'?: 'model';
}

export type Module = ModelElement<'module'>;
export type Entity = ModelElement<'entity'>;
export type Field = ModelElement<'field'>;
export type Embedded = ModelElement<'embedded'>;
export type Association = ModelElement<'association'>;
export type JoinTable = ModelElement<'join-table'>;
export type JoinColumn = ModelElement<'join-column'>;
export type Index = ModelElement<'index'>;
export type Behavior = ModelElement<'behavior'>;

/**
 * The type of the elements that have this name: `Named<'entity'>` is `Entity`. Other names give `Element`.
 * Where the tree of a file has an element of the same name, write `element<string>('field', …)`.
 */
export type Named<Name extends string> = [Name] extends [ElementName | keyof Twins]
  ? ModelElement<(Name & ElementName) | Twins[Name & keyof Twins]>
  : Element;

/** Values for the attributes of a `Node`, where `undefined` means that it has none. */
export type Settings<Node extends Element> = { [Name in keyof Node['attributes']]?: string | undefined };

/** Builds an element. Attributes and children that are `undefined` are left out. */
export function element<Name extends string>(
  name: Name,
  attributes?: Settings<Named<Name>>,
  content?: string | readonly (Element | undefined)[],
): Named<Name>;
export function element(
  name: string,
  attributes: Settings<Element> = {},
  content: string | readonly (Element | undefined)[] = [],
): Element {
  const defined: Record<string, string> = {};
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) defined[key] = value;
  }
  if (typeof content === 'string') return { name, attributes: defined, children: [], text: content };
  const given = content.includes(undefined) ? content.filter((node) => node !== undefined) : (content as Element[]);
  // No `text`, because a caller may spread this over an element whose text has to stay.
  return { name, attributes: defined, children: compact(given) };
}

/** A copy that takes no more memory than it needs. An array that was grown or filtered keeps room for 16 more items. */
export const compact = <Item>(items: readonly Item[]): Item[] => items.slice();

export function child<Name extends string>(parent: Element | undefined, name: Name): Named<Name> | undefined {
  return parent?.children.find((node): node is Named<Name> => node.name === name);
}

export function children<Name extends string>(parent: Element | undefined, name: Name): Named<Name>[] {
  return parent?.children.filter((node): node is Named<Name> => node.name === name) ?? [];
}

/** Calls `visit` on `root` and on everything below it, in document order. */
export function walk(root: Element, visit: (node: Element) => void): void {
  visit(root);
  for (const node of root.children) walk(node, visit);
}

export function clone<Node extends Element>(node: Node): Node;
export function clone(node: Element): Element {
  return { name: node.name, attributes: { ...node.attributes }, children: node.children.map(clone), text: node.text };
}

export function isMarker(attributeName: string): boolean {
  return attributeName[0] === '_';
}
