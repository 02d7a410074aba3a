import type { Box, Group, Link } from '../graph.js';
import { columnsOf, FRAME_HEADER, FRAME_PADDING, type Measures, TITLE_LETTER } from './measure.js';

export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

export type PlacedBox = Rectangle & Measures & { box: Box };
export type Frame = Rectangle & { group: Group };

/** A finished part of the picture, which starts at the origin and moves as a whole. */
export interface Block {
  width: number;
  height: number;
  boxes: PlacedBox[];
  /** An outer frame comes before those in it. */
  frames: Frame[];
  /** The corners of the links that were routed around the boxes, from `from` to `to`. */
  routes: { link: Link; points: Point[] }[];
}

export function blockOf(box: Box, measures: Measures): Block {
  const { width, height } = measures;
  return { width, height, boxes: [{ ...measures, box, x: 0, y: 0 }], frames: [], routes: [] };
}

export function moved(block: Block, by: Point): Block {
  for (const point of [...block.boxes, ...block.frames, ...block.routes.flatMap(({ points }) => points)]) {
    point.x += by.x;
    point.y += by.y;
  }
  return block;
}

export function joined(blocks: readonly Block[], width: number, height: number): Block {
  return {
    width,
    height,
    boxes: blocks.flatMap(({ boxes }) => boxes),
    frames: blocks.flatMap(({ frames }) => frames),
    routes: blocks.flatMap(({ routes }) => routes),
  };
}

export const titleWidthOf = ({ name }: Group): number => Math.ceil(columnsOf(name) * TITLE_LETTER) + 2 * FRAME_PADDING;

export function framed(block: Block, group: Group): Block {
  const width = Math.max(block.width + 2 * FRAME_PADDING, titleWidthOf(group));
  const height = block.height + FRAME_HEADER + FRAME_PADDING;
  const { boxes, frames, routes } = moved(block, { x: FRAME_PADDING, y: FRAME_HEADER });
  return { width, height, boxes, routes, frames: [{ group, x: 0, y: 0, width, height }, ...frames] };
}

export function boundsOf(rectangles: readonly Rectangle[]): Rectangle {
  if (rectangles.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rectangles) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
