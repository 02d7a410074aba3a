import { type Element, isMarker } from '../tree/element.js';
import { pairUp } from '../tree/pair-up.js';
import { canonicalText, identityOf, orderOf } from './canonical.js';

/**
 * Gives `wanted` the markers and the member order of `present`, so that the two render alike wherever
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
  const unchanged = (node: Element): string | undefined =>
    node.name === 'index' || identityOf(node) === node.name ? canonicalText(node) : undefined;
  const renamed = (node: Element): string => canonicalText({ ...node, attributes: { ...node.attributes, name: '' } });
  const pairs = pairUp(wanted.children, present.children, unchanged, earlierIdentity, identityOf, renamed);
  for (const [node, counterpart] of pairs) if (node.name !== 'entity') inheritShape(node, counterpart);
  if (!orderOf(wanted)) wanted.children = inOrderOf(present.children, wanted.children, pairs);
}

/** Whether a marker says how something is written, rather than which it is or where it is from. */
function isNotation(name: string): boolean {
  return isMarker(name) && !/^_(at|id|was|file|source.*)$/.test(name);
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
  // Order matters in a key and among siblings of one identity, so those keep the order of `wanted`.
  const sequenceOf = (node: Element): string => (node.attributes.primary === 'true' ? 'key' : identityOf(node));
  const refilled = pairUp(sorted, wanted, sequenceOf);
  return sorted.map((node) => refilled.get(node) ?? node);
}

/** What was renamed has its earlier name in `_was`. */
function earlierIdentity(node: Element): string {
  const { _was: name } = node.attributes;
  return identityOf(name === undefined ? node : { ...node, attributes: { name } });
}
