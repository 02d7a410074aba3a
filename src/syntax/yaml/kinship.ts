import type { Element } from '../../tree/element.js';
import type { Kinship } from '../siblings/pairing.js';

const MAP: Kinship = { kindOf: () => '', identifier: () => 'key', keyed: true };
const LIST: Kinship = { kindOf: () => '', identifier: () => undefined, keyed: false };

export function kinshipIn(collection: Element): Kinship {
  return collection.name === 'map' ? MAP : LIST;
}

/** Whether a node holds nothing but nulls and empty collections. */
export function isVacant(node: Element): boolean {
  return node.name === 'value' ? node.attributes.type === 'null' : node.children.every(isVacant);
}
