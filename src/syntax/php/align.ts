import { diffArrays } from 'diff';
import type { Element } from '../../tree/element.js';
import { sameTree, traitsOf } from '../siblings/likeness.js';

/** An entry before and after. One side is missing where it was added or removed. */
export interface Pair {
  present?: Element;
  wanted?: Element;
}

export function areSame(first: Element[], second: Element[]): boolean {
  return first.length === second.length && first.every((node, index) => sameTree(node, second[index] ?? node));
}

/** Pairs two ordered lists: equal entries first, and then, between those, the others in order. */
export function align(present: Element[], wanted: Element[]): Pair[] {
  if (present.length === 0) return wanted.map((node) => ({ wanted: node }));
  const pairs: Pair[] = [];
  let [from, to] = [0, 0];
  let unpaired: Pair[] = [];
  for (const { added, removed, count } of diffArrays(present, wanted, { comparator: (a, b) => sameTree(a, b) })) {
    if (!added && !removed) unpaired = [];
    for (let step = 0; step < count; step++) {
      const pair = (added && unpaired.shift()) || {};
      if (!pair.present) pairs.push(pair);
      if (!added) pair.present = present[from++];
      if (!removed) pair.wanted = wanted[to++];
      if (removed) unpaired.push(pair);
    }
  }
  return pairs;
}

/**
 * Finds rendered `mark` elements or entries among those of the file. If the file has more, some have no effect, and the
 * most similar is taken. Among equals the first counts, or with `prefersLast` the last.
 */
export function locate<T extends Element>(
  rendered: Element[],
  inSource: T[],
  prefersLast = false,
): Map<Element, T | undefined> {
  if (rendered.length >= inSource.length) return new Map(rendered.map((node, index) => [node, inSource[index]]));
  const free = new Set(prefersLast ? inSource.toReversed() : inSource);
  return new Map(
    rendered.map((node) => {
      const traits = new Set(traitsOf(node));
      const likeness = (source: T): number => traitsOf(source).filter((trait) => traits.has(trait)).length;
      const [best] = [...free].sort((a, b) => likeness(b) - likeness(a));
      if (best) free.delete(best);
      return [node, best];
    }),
  );
}
