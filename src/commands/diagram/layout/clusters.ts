import { groupBy } from '../../../tree/group-by.js';

/**
 * Divides items into connected clusters of at most `limit`. Ties between items that have few others are kept first,
 * so what gets cut are the ties to a hub, such as the user that everything refers to.
 */
export function clustersOf<Item>(items: readonly Item[], ties: readonly [Item, Item][], limit = Infinity): Item[][] {
  const nodes = new Map(items.map((item) => [item, { leader: item, size: 1, degree: 0 }]));
  const nodeOf = (item: Item): { leader: Item; size: number; degree: number } => nodes.get(item) as never;
  const leaderOf = (item: Item): Item => {
    while (nodeOf(item).leader !== item) item = nodeOf(item).leader;
    return item;
  };
  const inner = ties.filter(([a, b]) => a !== b && nodes.has(a) && nodes.has(b));
  for (const item of inner.flat()) nodeOf(item).degree++;
  const looseness = ([a, b]: [Item, Item]): number => nodeOf(a).degree * nodeOf(b).degree;
  for (const tie of inner.sort((a, b) => looseness(a) - looseness(b))) {
    const leaders = tie.map((item) => nodeOf(leaderOf(item))).sort((a, b) => a.size - b.size);
    const [small, large] = leaders as [(typeof leaders)[0], (typeof leaders)[0]];
    if (small === large || small.size + large.size > limit) continue;
    small.leader = large.leader;
    large.size += small.size;
  }
  return [...groupBy(items, leaderOf).values()];
}
