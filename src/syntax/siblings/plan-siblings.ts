import type { Element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { sameTree } from './likeness.js';
import { counterparts, Pairing, type Kinship } from './pairing.js';

/** One child of the merged node. */
export interface Slot {
  /** Missing for a new child. */
  actual?: Element;
  /** Both are missing for a child that only the file has, such as a key that its framework ignores. */
  present?: Element;
  wanted?: Element;
  /** Whether the child keeps its place in the file. */
  stays: boolean;
}

interface Placed extends Slot {
  kind: string;
  /** Of `actual` among the file's children, or -1. */
  index: number;
}

/**
 * The children that a node of the file will have, in their order, once the difference from `present` to `wanted`
 * is applied to `actual`. Those of `actual` that are in no slot go.
 */
export function planSiblings(actual: Element[], present: Element[], wanted: Element[], kinship: Kinship): Slot[] {
  const rendered = counterparts(actual, present, kinship);
  const inFile = new Map([...rendered].map(([node, other]) => [other, node]));
  const versions = new Pairing(present, wanted, kinship).byIdentity();
  // Something that is new to the model may be in the file already, with a value that had no effect.
  const unrendered = actual.filter((node) => !rendered.has(node));
  const adoption = new Pairing(unrendered, versions.unpairedRight(), kinship).byIdentity();
  versions.byRevision(adoption.pairs);

  const indexes = indexesOf(actual);
  const slots: Placed[] = [];
  for (const node of wanted) {
    const before = versions.pairs.get(node);
    const own = before ? inFile.get(before) : adoption.pairs.get(node);
    if (before && !own && sameTree(before, node)) continue;
    const kind = kinship.kindOf(node);
    slots.push({ actual: own, present: before, wanted: node, stays: !!own, kind, index: indexes.get(own) ?? -1 });
  }
  markMoves(slots, indexesOf(present));

  const staying = new Map<Element | undefined, Slot>(slots.filter(({ stays }) => stays).map((it) => [it.actual, it]));
  for (const node of adoption.unpairedLeft()) staying.set(node, { actual: node, stays: true });
  const arrivals = placeArrivals(slots);
  const following = actual.flatMap((node, index) => [staying.get(node) ?? [], arrivals.get(index) ?? []].flat());
  return [...(arrivals.get(-1) ?? []), ...following];
}

function indexesOf(nodes: Element[]): Map<Element | undefined, number> {
  return new Map(nodes.map((node, index) => [node, index]));
}

/** Where the order within a kind has changed, as few as possible move. Elsewhere the file's own order stands. */
function markMoves(slots: Placed[], presentIndexes: Map<Element | undefined, number>): void {
  const staying = slots.filter(({ stays }) => stays);
  for (const group of groupBy(staying, ({ kind }) => kind).values()) {
    const order = group.flatMap(({ present }) => presentIndexes.get(present) ?? []);
    if (order.every((value, index) => value > (order[index - 1] ?? -1))) continue;
    for (const slot of group) slot.stays = false;
    for (let link = longestAscent(group); link; link = link.previous) link.slot.stays = true;
  }
}

interface Link {
  slot: Placed;
  previous?: Link;
}

/** The last link of a longest subsequence whose indexes ascend. */
function longestAscent(slots: Placed[]): Link | undefined {
  const ends: Link[] = [];
  for (const slot of slots) {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as Link).slot.index < slot.index) low = middle + 1;
      else high = middle;
    }
    ends[low] = { slot, previous: ends[low - 1] };
  }
  return ends.at(-1);
}

/** New and moved children by the index of the child that they follow: their predecessor, if their kind allows. */
function placeArrivals(slots: Placed[]): Map<number, Placed[]> {
  const limits = new Map<Placed, number>();
  const nextOfKind = new Map<string, number>();
  for (const slot of slots.toReversed()) {
    if (slot.stays) nextOfKind.set(slot.kind, slot.index);
    else limits.set(slot, nextOfKind.get(slot.kind) ?? Infinity);
  }

  const places = new Map<Placed, number>();
  const lastOfKind = new Map<string, number>();
  let place = -1;
  for (const slot of slots) {
    const earliest = lastOfKind.get(slot.kind);
    const limit = limits.get(slot) ?? Infinity;
    if (slot.stays) place = slot.index;
    else {
      if (place < (earliest ?? -1) || place >= limit) place = earliest ?? limit - 1;
      places.set(slot, place);
    }
    lastOfKind.set(slot.kind, place);
  }
  return groupBy([...places.keys()], (slot) => places.get(slot) ?? -1);
}
