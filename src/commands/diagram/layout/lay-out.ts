import type { Report } from '../../../diagnostics/diagnostic.js';
import type { Graph, Link } from '../graph.js';
import { nestingOf, withoutSoleModule } from '../nesting.js';
import { labelParents } from '../parent-labels.js';
import { arrange } from './arrange.js';
import { boundsOf, type Frame, moved, type PlacedBox, type Point, type Rectangle } from './block.js';
import { heightOfEnd } from './measure.js';
import { framesAround, placeStored } from './stored.js';

const MARGIN = 24;
const GAP = 60;
/** How far a curve runs straight out of its box, to hold the sign of its end. */
const STUB = 24;

export interface Route {
  link: Link;
  /** A routed link turns at each point. A curve runs from the second point to the third, behind any box on its way. */
  shape: 'routed' | 'curve';
  points: Point[];
  /** A label on the box says the same, so the link is drawn only while one of its boxes is selected. */
  isLabelled?: boolean;
}

export interface Layout {
  bounds: Rectangle;
  boxes: PlacedBox[];
  frames: Frame[];
  routes: Route[];
}

/** Boxes with a stored position go there, and the others are arranged below them. */
export async function layOut(graph: Graph, report: Report): Promise<Layout> {
  const labelled = labelParents(graph);
  const stored = placeStored(graph.boxes, report);
  const isStored = new Set(stored.boxes.map(({ box }) => box));
  const modules = nestingOf(graph.boxes).nests.map(({ group }) => group);
  const unframed = modules.length === 1 ? modules[0] : undefined;
  const storedFrames = framesAround(stored.boxes, stored.spread).filter(({ group }) => group !== unframed);

  const free = nestingOf(graph.boxes.filter((box) => !isStored.has(box)));
  const above = boundsOf([...stored.boxes, ...storedFrames]);
  const drawn = graph.links.filter((link) => !labelled.has(link));
  const block = await arrange(unframed ? withoutSoleModule(free) : free, drawn);
  if (isStored.size > 0) moved(block, { x: above.x, y: above.y + above.height + GAP });

  const boxes = [...stored.boxes, ...block.boxes];
  const frames = [...storedFrames, ...block.frames];
  const placed = new Map(boxes.map((it) => [it.box, it]));
  const routed = new Map(block.routes.map(({ link, points }) => [link, points]));
  const routes = graph.links.map((link): Route => {
    const points = routed.get(link);
    if (points) return { link, shape: 'routed', points };
    const [from, to] = [placed.get(link.from.box), placed.get(link.to.box)] as [PlacedBox, PlacedBox];
    return { link, shape: 'curve', points: curveBetween(link, from, to), isLabelled: labelled.has(link) };
  });

  const corners = routes.flatMap(({ points }) => points.map((point) => ({ ...point, width: 0, height: 0 })));
  const { x, y, width, height } = boundsOf([...boxes, ...frames, ...corners]);
  const bounds = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  return { bounds, boxes, frames, routes };
}

/** It joins the sides that face each other, or the right sides of boxes that stand above each other. */
function curveBetween(link: Link, from: PlacedBox, to: PlacedBox): Point[] {
  const isBefore = (a: PlacedBox, b: PlacedBox): boolean => a.x + a.width + STUB <= b.x;
  const stub = ({ x, y, width }: PlacedBox, down: number, isLeft: boolean): Point[] =>
    (isLeft ? [x, x - STUB] : [x + width, x + width + STUB]).map((x) => ({ x, y: y + down }));
  return [
    ...stub(from, heightOfEnd(link, link.from), isBefore(to, from)),
    ...stub(to, heightOfEnd(link, link.to), isBefore(from, to)).reverse(),
  ];
}
