import { groupBy } from './group-by.js';

/**
 * Pairs items of `left` with items of `right` that have the same key, in order. Each further key
 * function gets what the earlier ones left over. An item whose key is `undefined` sits that round out.
 */
export function pairUp<Left, Right>(
  left: readonly Left[],
  right: readonly Right[],
  ...keys: ((item: Left | Right) => string | undefined)[]
): Map<Left, Right> {
  const pairs = new Map<Left, Right>();
  for (const keyOf of keys) {
    if (pairs.size === left.length || pairs.size === right.length) break;
    const taken = new Set(pairs.values());
    const free = groupBy(right.filter((item) => !taken.has(item)).reverse(), keyOf);
    free.delete(undefined);
    for (const item of left) {
      const partner = pairs.has(item) ? undefined : free.get(keyOf(item))?.pop();
      if (partner !== undefined) pairs.set(item, partner);
    }
  }
  return pairs;
}
