import { isMarker, type Element } from '../../tree/element.js';

/** How far apart two nodes may stand and still be compared, which keeps long lists linear. */
const REACH = 25;

export type Pairs = Map<Element, Element>;

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

/** The text that counts: between children, blanks are only layout. */
export function textOf({ text = '', children }: Element): string {
  return isBlank(text) && children.some(({ name }) => name !== '_attribute') ? '' : text;
}

/** A node's name. For a foreign XML element or attribute, that is in its markers. */
export function nameOf({ name, attributes: { _name, _namespace = '' } }: Element): string {
  return _name === undefined ? name : `${name} ${_name} ${_namespace}`;
}

export function attributeOf({ attributes }: Element, name: string): string | undefined {
  return Object.hasOwn(attributes, name) ? attributes[name] : undefined;
}

/** Whether two trees are equal, markers and the one attribute `except` aside. */
export function sameTree(a: Element, b: Element, except?: string): boolean {
  if (a === b) return true;
  if (a.children.length !== b.children.length || nameOf(a) !== nameOf(b) || textOf(a) !== textOf(b)) return false;
  for (const key in a.attributes) {
    if (a.attributes[key] !== b.attributes[key] && key !== except && !isMarker(key)) return false;
  }
  for (const key in b.attributes) {
    if (!Object.hasOwn(a.attributes, key) && key !== except && !isMarker(key)) return false;
  }
  return a.children.every((node, index) => sameTree(node, b.children[index] as Element));
}

/** Every attribute and text in a tree, each with the way to it. */
export function traitsOf(node: Element, except?: string, path = '', traits: string[] = []): string[] {
  for (const key of Object.keys(node.attributes).sort()) {
    if (key !== except && !isMarker(key)) traits.push(`${path}\0${key}=${node.attributes[key]}`);
  }
  const text = textOf(node);
  if (text) traits.push(`${path}\0=${text}`);
  for (const inner of node.children) {
    const step = `${path}/${nameOf(inner)} ${inner.attributes.key ?? inner.attributes.name ?? ''}`;
    const before = traits.length;
    if (traitsOf(inner, undefined, step, traits).length === before) traits.push(step);
  }
  return traits;
}

/**
 * Pairs each node of `right` with the most alike of `left` that `accept` allows. Likeness runs from 0 to 1,
 * and `shared` is the number of traits in common.
 */
export function pairAlike(
  left: Element[],
  right: Element[],
  accept: (likeness: number, shared: number, node: Element) => boolean,
  except: (node: Element) => string | undefined = () => undefined,
): Pairs {
  const pairs: Pairs = new Map();
  if (!left.length || !right.length) return pairs;
  const describe = (node: Element) => ({ node, traits: new Set(traitsOf(node, except(node))) });
  const others = left.map(describe);
  const candidates = right.map(describe).flatMap(({ node, traits }, index) =>
    others.slice(Math.max(0, index - REACH), index + REACH).flatMap((other) => {
      let shared = 0;
      for (const trait of traits) if (other.traits.has(trait)) shared++;
      const total = traits.size + other.traits.size;
      const likeness = total ? (2 * shared) / total : 1;
      return accept(likeness, shared, node) ? [{ node, other: other.node, likeness }] : [];
    }),
  );
  const taken = new Set<Element>();
  for (const { node, other } of candidates.sort((a, b) => b.likeness - a.likeness)) {
    if (pairs.has(node) || taken.has(other)) continue;
    pairs.set(node, other);
    taken.add(other);
  }
  return pairs;
}
