// Keeps the picture still. It is laid out once, and after that only what is new is given a place.
import { type Box, type Graph, type Link, moduleOf } from '../../diagram/graph.js';
import { boundsOf, type PlacedBox, type Point, type Rectangle } from '../../diagram/layout/block.js';
import { layOut } from '../../diagram/layout/lay-out.js';
import { heightOfEnd, measure } from '../../diagram/layout/measure.js';
import { groupBy } from '../../../tree/group-by.js';
import { freeCorner, overlap } from './geometry.js';

/** With more new boxes than this, as after a change of branch, the whole is laid out again. */
const MOST_NEW_BOXES = 12;
const CLEARANCE = 16;

export interface Arranged {
  boxes: Map<Box, PlacedBox>;
  routeOf(link: Link): Point[] | undefined;
}

export class Arrangement {
  private corners = new Map<string, Point>();
  private routes = new Map<string, Point[]>();

  async arrange(graph: Graph, ids: ReadonlyMap<Box, string>): Promise<Arranged> {
    // A stored position is part of the key, so that a new one is followed, and an undo finds the earlier place.
    const keyOf = (box: Box): string => `${ids.get(box)} ${box.position?.x} ${box.position?.y}`;
    const cornerOf = (box: Box): Point | undefined => this.corners.get(keyOf(box)) ?? storedCorner(box);
    const unplaced = graph.boxes.filter((box) => !cornerOf(box));
    const isFirst = this.corners.size === 0 && (unplaced.length > 0 || areForSmallerBoxes(graph.boxes));
    if (isFirst || unplaced.length > MOST_NEW_BOXES) await this.layOutAnew(graph, keyOf);

    const boxes = new Map<Box, PlacedBox>();
    const put = (box: Box, { x, y }: Point): void => {
      this.corners.set(keyOf(box), { x, y });
      boxes.set(box, { ...measure(box), box, x, y });
    };
    for (const box of graph.boxes) {
      const corner = cornerOf(box);
      if (corner) put(box, corner);
    }
    for (const box of graph.boxes) if (!boxes.has(box)) put(box, cornerForNew(box, [...boxes.values()]));
    makeRoom([...boxes.values()]);
    return { boxes, routeOf: (link) => this.routes.get(endsOf(link, boxes)) };
  }

  /** For a frame that has neither a position nor anything in it. */
  cornerOfEmpty(id: string, find: () => Point): Point {
    const corner = this.corners.get(id) ?? find();
    this.corners.set(id, corner);
    return corner;
  }

  private async layOutAnew(graph: Graph, keyOf: (box: Box) => string): Promise<void> {
    const layout = await layOut(graph, () => {});
    const isSpread = areForSmallerBoxes(graph.boxes);
    const boxes = new Map(layout.boxes.map((placed) => [placed.box, placed]));
    this.corners = new Map(
      layout.boxes.map(({ box, x, y }) => [keyOf(box), (!isSpread && storedCorner(box)) || { x, y }]),
    );
    this.routes = new Map(
      layout.routes.flatMap(({ link, shape, points }) => (shape === 'routed' ? [[endsOf(link, boxes), points]] : [])),
    );
  }
}

function storedCorner({ position: { x, y } = {} }: Box): Point | undefined {
  return x === undefined || y === undefined ? undefined : { x, y };
}

/** Positions from another tool make most boxes overlap, and need spreading. A few overlaps are the user's own. */
function areForSmallerBoxes(boxes: readonly Box[]): boolean {
  const stored = boxes.flatMap((box) => {
    const corner = storedCorner(box);
    return corner ? { ...measure(box), ...corner } : [];
  });
  const covered = stored.filter((one) => stored.some((other) => other !== one && overlap(one, other)));
  return covered.length > Math.max(3, stored.length / 3);
}

/** A route fits any link that has the same two ends. */
function endsOf(link: Link, boxes: ReadonlyMap<Box, Rectangle>): string {
  const ends = [link.from, link.to].map((end) => {
    const { x, y = 0, width } = boxes.get(end.box) ?? {};
    return [x, y + heightOfEnd(link, end), width];
  });
  return ends.join();
}

/** Among the boxes of its region or module, and clear of the others' frames. The first of a module stands beside all. */
function cornerForNew(box: Box, placed: readonly PlacedBox[]): Point {
  const { x, y = 0 } = box.group?.position ?? {};
  const siblings = placed.filter((other) => other.box.group === box.group);
  const inModule = placed.filter((other) => moduleOf(other.box) === moduleOf(box));
  if (siblings.length === 0 && x !== undefined)
    return freeCorner(measure(box), [{ x: x + 24, y: y + 48, width: 0, height: 0 }], placed);
  if (inModule.length === 0 && placed.length > 0) {
    const all = boundsOf(placed);
    return { x: all.x + all.width + 160, y: all.y };
  }
  const frames = [...groupBy(placed, (other) => other.box.group)].flatMap(([group, boxes]) =>
    group && group !== box.group && group !== moduleOf(box) ? boundsOf(boxes) : [],
  );
  return freeCorner(measure(box), siblings.length > 0 ? siblings : inModule, [...frames, ...placed]);
}

/** A box that has grown pushes down those that it would cover, unless their position is stored. */
function makeRoom(placed: PlacedBox[]): void {
  const settled = placed.filter(({ box }) => storedCorner(box));
  for (const one of placed.filter(({ box }) => !storedCorner(box)).sort((a, b) => a.y - b.y)) {
    for (let other; (other = settled.find((it) => overlap(it, one)));) one.y = other.y + other.height + CLEARANCE;
    settled.push(one);
  }
}
