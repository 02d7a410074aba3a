// ELK's time grows much faster than its input, so it gets one small cluster at a time, and the results are packed.
import { groupBy } from '../../../tree/group-by.js';
import { type Box, type Link, neighboursIn } from '../graph.js';
import { boxesIn, type Nest } from '../nesting.js';
import { type Block, blockOf, framed } from './block.js';
import { clustersOf } from './clusters.js';
import { layered } from './layered.js';
import { measure } from './measure.js';
import { pack } from './pack.js';

/** The most boxes and links that are laid out as one. More are divided into clusters. */
const WHOLE = { boxes: 60, links: 150 };
const CLUSTER_SIZE = 30;
/** Beyond this many boxes even small clusters take too long in sum, and no link is routed. */
const ROUTED_BOXES = 600;
const GAP = 56;
const GAP_FOR_CURVES = 90;

type Item = Box | Nest;

const isNest = (item: Item): item is Nest => 'nests' in item;
const boxesOf = (item: Item): Box[] => (isNest(item) ? boxesIn(item) : [item]);

/** On a screen it would be a thin strip, too small for its names. Clusters side by side use the width. */
const isTower = ({ width, height }: Block): boolean => height > 2 * width;

export function arrange(whole: Nest, links: readonly Link[]): Promise<Block> {
  const outgoing = groupBy(links, ({ from }) => from.box);
  const isRouted = boxesIn(whole).length <= ROUTED_BOXES;

  const linksAmong = (boxes: readonly Box[]): Link[] => {
    const inside = new Set(boxes);
    return boxes.flatMap((box) => outgoing.get(box) ?? []).filter(({ to }) => inside.has(to.box));
  };
  const clustered = <T extends Item>(items: readonly T[], limit?: number): T[][] => {
    const holders = new Map(items.flatMap((item) => boxesOf(item).map((box) => [box, item] as const)));
    const ties = linksAmong([...holders.keys()]).map(({ from, to }) => [holders.get(from.box), holders.get(to.box)]);
    return clustersOf(items, ties as [T, T][], limit);
  };

  const arrangeCluster = async (boxes: Box[]): Promise<Block> => {
    const inner = linksAmong(boxes);
    if (isRouted && inner.length > 0 && inner.length <= 2 * WHOLE.links)
      return layered({ group: undefined, boxes, nests: [] }, inner);
    const blocks = nearestFirst(boxes, inner).map((box) => blockOf(box, measure(box)));
    return pack(blocks, GAP_FOR_CURVES);
  };

  const arrangeNest = async (nest: Nest): Promise<Block> => {
    const blocks: Block[] = [];
    for (const items of clustered<Item>([...nest.boxes, ...nest.nests])) {
      const part = {
        group: undefined,
        boxes: items.filter((it): it is Box => !isNest(it)),
        nests: items.filter(isNest),
      };
      const boxes = boxesIn(part);
      const inner = linksAmong(boxes);
      if (isRouted && items.length > 1 && boxes.length <= WHOLE.boxes && inner.length <= WHOLE.links) {
        const block = await layered(part, inner);
        if (boxes.length <= CLUSTER_SIZE || !isTower(block)) {
          blocks.push(block);
          continue;
        }
      }
      for (const one of part.nests) blocks.push(await arrangeNest(one));
      for (const cluster of clustered(part.boxes, CLUSTER_SIZE)) blocks.push(await arrangeCluster(cluster));
    }
    blocks.sort((a, b) => b.height - a.height);
    const block = pack(blocks, GAP);
    return nest.group ? framed(block, nest.group) : block;
  };
  return arrangeNest(whole);
}

/** In breadth-first order, which keeps neighbours close on the shelves. */
function nearestFirst(boxes: readonly Box[], links: readonly Link[]): Box[] {
  const neighbours = neighboursIn(links);
  const order = new Set(boxes.slice(0, 1));
  for (const box of order) for (const next of neighbours.get(box) ?? []) order.add(next);
  return [...order];
}
