/**
 * The one tree shape that every stage passes on. An element holds children or text; where a
 * source mixes the two, `text` is the text between the children, joined.
 *
 * Attributes whose names start with `_` are hints: they say where something stood or how it was
 * spelled, never what it means.
 */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text?: string;
}

/** Builds an element. Attributes and children that are `undefined` are left out. */
export function element(
  name: string,
  attributes: Record<string, string | undefined> = {},
  content: string | readonly (Element | undefined)[] = [],
): Element {
  const defined: Record<string, string> = {};
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) defined[key] = value;
  }
  return typeof content === 'string'
    ? { name, attributes: defined, children: [], text: content }
    : { name, attributes: defined, children: content.filter((node) => node !== undefined) };
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((node) => node.name === name);
}

export function children(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((node) => node.name === name) ?? [];
}

/** Calls `visit` on `root` and on everything below it, in document order. */
export function walk(root: Element, visit: (node: Element) => void): void {
  visit(root);
  for (const node of root.children) walk(node, visit);
}

export function clone(node: Element): Element {
  const copy: Element = { name: node.name, attributes: { ...node.attributes }, children: node.children.map(clone) };
  if (node.text !== undefined) copy.text = node.text;
  return copy;
}

export function isHint(attributeName: string): boolean {
  return attributeName[0] === '_';
}
