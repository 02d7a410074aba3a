import { diffArrays } from 'diff';
import { type Element, isHint } from '../../tree/element.js';

/** An entry before and after. One side is missing where it was added or removed. */
export interface Pair {
  present?: Element;
  wanted?: Element;
}

export function isSame(a: Element, b: Element): boolean {
  const agrees = (name: string): boolean => isHint(name) || a.attributes[name] === b.attributes[name];
  return (
    a.name === b.name &&
    (a.text ?? '') === (b.text ?? '') &&
    Object.keys(a.attributes).every(agrees) &&
    Object.keys(b.attributes).every(agrees) &&
    areSame(a.children, b.children)
  );
}

export function areSame(first: Element[], second: Element[]): boolean {
  return first.length === second.length && first.every((node, index) => isSame(node, second[index] ?? node));
}

/** Pairs two ordered lists: equal entries first, and then, between those, the others in order. */
export function align(present: Element[], wanted: Element[]): Pair[] {
  if (present.length === 0) return wanted.map((node) => ({ wanted: node }));
  const pairs: Pair[] = [];
  let [from, to] = [0, 0];
  let unpaired: Pair[] = [];
  for (const { added, removed, count } of diffArrays(present, wanted, { comparator: isSame })) {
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
