import type { Element } from '../../tree/element.js';
import { counterparts } from '../siblings/pairing.js';
import type { Unaccounted } from '../syntax.js';
import { isVacant, kinshipIn } from './kinship.js';

export function unaccountedYaml(tree: Element, rendered: Element): Unaccounted[] {
  const found: Unaccounted[] = [];
  const path: string[] = [];
  const compare = (node: Element, other: Element): void => {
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

/** A list may come back as a map, as one joined string, or as its only item, and a map as a list. */
function reshaped(parent: Element, node: Element, index: number, other: Element): Element | undefined {
  if (other.name === 'value') return parent.name === 'list' && !isVacant(other) ? other : undefined;
  if (parent.name === 'list' && node.name === 'map' && parent.children.length === 1) {
    const keys = new Set(other.children.map(({ attributes }) => attributes.key));
    if (node.children.some(({ attributes }) => keys.has(attributes.key))) return other;
  }
  return other.children[index];
}
