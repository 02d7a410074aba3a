// What is kept of a class for the whole run. It is far smaller than the class's tree, and spares later stages a parse.
import { signaturesIn } from '../../syntax/php/glance.js';
import type { Element } from '../../tree/element.js';
import { perText } from '../files/per-text.js';
import { is, nameOf, partsOf } from '../model/queries.js';

export interface ClassSummary {
  parent: string | undefined;
  interfaces: string[];
  traits: string[];
  isAbstract: boolean;
  /** The type of a backed enum's values. */
  backing: string | undefined;
  /** The declared type of each property that has a single one. */
  types: Map<string, string>;
  /** The whole type of each property, which is empty where it has none. */
  properties: Map<string, string>;
}

/** The classes, traits, interfaces and enums of a PHP file, by full name in lower case. */
export const classSummariesIn = perText((text) => summariesOf(signaturesIn(text)));

export const summariesOf = (classes: readonly Element[]): Map<string, ClassSummary> =>
  new Map(classes.map((node) => [nameOf(node).toLowerCase(), summaryOf(node)]));

function summaryOf(node: Element): ClassSummary {
  const [properties, types] = [new Map<string, string>(), new Map<string, string>()];
  for (const property of partsOf(node, 'property')) {
    if (is(property, 'static')) continue;
    const { name = '', type = '' } = property.attributes;
    properties.set(name, type);
    const withoutNull = type && type.replace(/^\?|^null\||\|null$/, '');
    if (/^[^|&]+$/.test(withoutNull)) types.set(name, withoutNull);
  }
  return {
    parent: node.attributes.extends,
    interfaces: partsOf(node, 'implements').map(nameOf),
    traits: partsOf(node, 'uses').map(nameOf),
    isAbstract: is(node, 'abstract'),
    backing: node.attributes.backing,
    properties,
    types,
  };
}
