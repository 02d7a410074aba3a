import { boundsOf, type Point, type Rectangle } from '../../diagram/layout/block.js';

const GAP = 64;
const LEAST_WIDTH = 1100;

export function overlap(a: Rectangle, b: Rectangle, gap = 0): boolean {
  return (
    a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap
  );
}

export function contains(outer: Rectangle, { x, y, width = 0, height = 0 }: Point & Partial<Rectangle>): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

export const centreOf = ({ x, y, width, height }: Rectangle): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The first place among or below `neighbours`, in the order of reading, that is clear of all `obstacles`. */
export function freeCorner(
  size: Omit<Rectangle, keyof Point>,
  neighbours: readonly Rectangle[],
  obstacles: readonly Rectangle[],
): Point {
  const area = boundsOf(neighbours);
  const right = area.x + Math.max(area.width, LEAST_WIDTH, size.width);
  for (let y = area.y; ; y += GAP) {
    for (let x = area.x; x + size.width <= right;) {
      const place = { width: size.width, height: size.height, x, y };
      const obstacle = obstacles.find((other) => overlap(place, other, GAP));
      if (!obstacle) return { x, y };
      x = obstacle.x + obstacle.width + GAP;
    }
  }
}
