import type { Point, Rectangle } from '../protocol.js';

export const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const holds = (outer: Rectangle, { x, y, width = 0, height = 0 }: Point & Partial<Rectangle>): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

export const middleOf = ({ x, y, width, height }: Rectangle): Point => ({ x: x + width / 2, y: y + height / 2 });

export function boundsOf(parts: readonly (Point & Partial<Rectangle>)[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of parts) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The closest one in a direction such as `{ x: 1, y: 0 }`. One that lies straight ahead counts as closer. */
export function nextInDirection<Shape extends Rectangle>(
  from: Rectangle,
  way: Point,
  shapes: readonly Shape[],
): Shape | undefined {
  const start = middleOf(from);
  const ahead = shapes.flatMap((shape) => {
    const [x, y] = [middleOf(shape).x - start.x, middleOf(shape).y - start.y];
    const [along, aside] = [x * way.x + y * way.y, Math.abs(x * way.y + y * way.x)];
    return along > 0 ? { shape, distance: along + 3 * aside } : [];
  });
  return ahead.sort((a, b) => a.distance - b.distance)[0]?.shape;
}
