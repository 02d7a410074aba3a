import { type Element, isHint } from '../tree/element.js';
import { pairUp } from '../tree/pair-up.js';
import { canonicalText, identityOf } from './canonical.js';

/** Kinds whose order among themselves is part of the meaning. */
const ORDERED = new Set([
  'join-column',
  'inverse-join-column',
  'order-by',
  'index-column',
  'index-field',
  'enum-value',
]);

/**
 * Gives `wanted` the hints and the member order of `present`, so that the two render alike wherever
 * they mean the same. `wanted` is changed in place, and keeps its own positions.
 */
export function inheritShape(wanted: Element, present: Element): void {
  for (const name of Object.keys(wanted.attributes)) if (isNotation(name)) delete wanted.attributes[name];
  for (const [name, value] of Object.entries(present.attributes)) {
    const spelled = name.slice(1);
    const stillApplies = !(spelled in present.attributes) || present.attributes[spelled] === wanted.attributes[spelled];
    if (isNotation(name) && stillApplies) wanted.attributes[name] = value;
  }
  if (wanted.children.length === 0) return;
  const unchanged = (node: Element): string | undefined => (ORDERED.has(node.name) ? canonicalText(node) : undefined);
  const pairs = pairUp(wanted.children, present.children, unchanged, identityOf);
  for (const [node, counterpart] of pairs) if (node.name !== 'entity') inheritShape(node, counterpart);
  wanted.children = inOrderOf(present.children, wanted.children, pairs);
}

/** Whether a hint says how something is written, rather than which it is or where it is from. */
function isNotation(name: string): boolean {
  return isHint(name) && !/^_(at|id|was|file|source.*)$/.test(name);
}

/** `wanted`, in the order of its counterparts in `present`. What is new stays behind its predecessor. */
export function inOrderOf(
  present: readonly Element[],
  wanted: readonly Element[],
  pairs: Map<Element, Element>,
): Element[] {
  const ranks = new Map(present.map((node, rank) => [node, rank]));
  let rank = -1;
  const sorted = wanted
    .map((node) => {
      const counterpart = pairs.get(node);
      rank = (counterpart && ranks.get(counterpart)) ?? rank;
      return { node, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ node }) => node);
  // Where order is meaning, the places are taken over but filled in the wanted order.
  const sequenceOf = (node: Element): string | undefined => {
    if (node.attributes.primary === 'true') return 'key';
    return ORDERED.has(node.name) ? node.name : undefined;
  };
  const refilled = pairUp(sorted, wanted, sequenceOf);
  return sorted.map((node) => refilled.get(node) ?? node);
}
