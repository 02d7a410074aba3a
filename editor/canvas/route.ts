import { curve, signsOf } from '../../src/commands/diagram/print/link-shape.js';
import type { Box, Link, Point, Rectangle } from '../protocol.js';
import { boundsOf } from './geometry.js';

/** A link as SVG paths. */
export interface Route {
  link: Link;
  from: Box;
  to: Box;
  line: string;
  signs: string;
  bounds: Rectangle;
  /** It leads across much of the diagram, without regard for the boxes on its way. */
  isLong: boolean;
}

/** The straight piece at each end, which carries the sign. */
const STUB = 22;
const RADIUS = 8;
const LONG = 900;

export function routeOf(link: Link, from: Box, to: Box, corners?: Point[]): Route {
  const points = corners ?? stubsOf(link, from, to);
  const bounds = boundsOf(points);
  return {
    link,
    from,
    to,
    line: corners ? rounded(corners) : curve(...(points as [Point, Point, Point, Point])),
    signs: signsOf(link, points),
    bounds,
    isLong: !corners && Math.hypot(bounds.width, bounds.height) > LONG,
  };
}

/** Boxes side by side are linked by the sides that face each other, and others around their closer sides. */
function stubsOf(link: Link, from: Box, to: Box): Point[] {
  const [toLeft, toRight] = [from.x - to.x, from.x + from.width - to.x - to.width].map(Math.abs) as [number, number];
  const shared = toLeft < toRight ? -1 : 1;
  const facing = to.x - from.x - from.width > STUB ? 1 : from.x - to.x - to.width > STUB ? -1 : 0;
  const end = (box: Box, offset: number, side: number): [Point, Point] => {
    const edge = { x: side > 0 ? box.x + box.width : box.x, y: box.y + offset };
    return [edge, { x: edge.x + side * STUB, y: edge.y }];
  };
  return [...end(from, link.from.offset, facing || shared), ...end(to, link.to.offset, -facing || shared).reverse()];
}

function rounded(points: readonly Point[]): string {
  const pieces = points.map((corner, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${corner.x} ${corner.y}`;
    const towards = ({ x, y }: Point): string => {
      const share = Math.min(0.5, RADIUS / Math.hypot(x - corner.x, y - corner.y));
      return `${corner.x + (x - corner.x) * share} ${corner.y + (y - corner.y) * share}`;
    };
    return `L${towards(before)}Q${corner.x} ${corner.y} ${towards(after)}`;
  });
  return pieces.join('');
}
