import { isMarker, type Element } from '../../tree/element.js';
import { nameOf, textOf } from '../siblings/likeness.js';
import type { Kinship } from '../siblings/pairing.js';

export const XML_KINSHIP: Kinship = {
  kindOf: nameOf,
  identifier(node) {
    for (const name in node.attributes) if (!isMarker(name)) return name;
    return textOf(node).trim() ? undefined : '';
  },
  keyed: false,
};

export function topLevel(tree: Element): Element[] {
  return tree.name === '_fragment' ? tree.children : [tree];
}

/** The children that are elements in the file. */
export function innerElements(node: Element | undefined): Element[] {
  return node?.children.filter(({ name }) => name !== '_attribute') ?? [];
}
