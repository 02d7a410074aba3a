import type { Element } from '../../tree/element.js';
import { counterparts } from '../siblings/pairing.js';
import type { Unaccounted } from '../syntax.js';
import { isVacant, kinshipIn } from './kinship.js';

export function unaccountedYaml(tree: Element, rendered: Element): Unaccounted[] {
  const found: Unaccounted[] = [];
  const path: string[] = [];
  const compare = (node: Element, other: Element): void => {
    if (isRepeatedIn(node, other)) return;
    const pairs = node.name === other.name ? counterparts(node.children, other.children, kinshipIn(node)) : undefined;
    node.children.forEach((inner, index) => {
      const counterpart = pairs ? pairs.get(inner) : reshaped(node, inner, index, other);
      path.push(inner.attributes.key ?? String(index));
      if (!counterpart && !isVacant(inner)) found.push({ at: inner.attributes._at ?? '', path: [...path] });
      else if (counterpart && inner.children.length) compare(inner, counterpart);
      path.pop();
    });
  };
  compare(tree, rendered);
  return found;
}

/** A shortcut for the usual case, far cheaper than pairing: the same items, and the same keys in any order. */
function isRepeatedIn(node: Element, other: Element | undefined): boolean {
  if (node.name !== other?.name || node.text !== other.text) return false;
  let byKey: Map<string | undefined, Element> | undefined;
  return node.children.every((inner, index) => {
    const { key } = inner.attributes;
    if (other.children[index]?.attributes.key === key) return isRepeatedIn(inner, other.children[index]);
    byKey ??= new Map(other.children.map((entry) => [entry.attributes.key, entry]));
    return isRepeatedIn(inner, byKey.get(key));
  });
}

/** A list may come back as a map, as one joined string, or as its only item, and a map as a list. */
function reshaped(parent: Element, node: Element, index: number, other: Element): Element | undefined {
  if (other.name === 'value') return parent.name === 'list' && !isVacant(other) ? other : undefined;
  if (parent.name === 'list' && node.name === 'map' && parent.children.length === 1) {
    const keys = new Set(other.children.map(({ attributes }) => attributes.key));
    if (node.children.some(({ attributes }) => keys.has(attributes.key))) return other;
  }
  return other.children[index];
}
