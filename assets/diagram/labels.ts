// Keeps names readable when zoomed out, as a map does: where two would overlap, the less important one is left out.
import type { Rectangle } from './camera.js';

/** The sizes of the letters on the screen, in pixels. */
const SMALLEST = 10;
const LARGEST = 16;
const CLEARANCE = 3;

/** The rectangle is the one that the text takes at `fontSize`. */
export interface Label extends Rectangle {
  node: SVGElement;
  fontSize: number;
  /** The title of a frame grows from its lower left corner, and the name of a box from its middle. */
  isTitle?: boolean;
}

export const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** `labels` has the most important first. Labels out of sight take their room too, so that panning changes nothing. */
export function placeLabels(labels: readonly Label[], scale: number): void {
  const taken: Rectangle[] = [];
  for (const { node, fontSize, isTitle, x, y, width, height } of labels) {
    const smallest = isTitle ? SMALLEST + 2 : SMALLEST;
    const factor = Math.min(Math.max(fontSize * scale, smallest), LARGEST) / (fontSize * scale);
    const [wider, higher] = [width * (factor - 1), height * (factor - 1)];
    const room = {
      x: isTitle ? x : x - wider / 2,
      y: y - (isTitle ? higher : higher / 2),
      width: width * factor + CLEARANCE / scale,
      height: height * factor + CLEARANCE / scale,
    };
    const isCrowded = taken.some((other) => overlap(room, other));
    if (!isCrowded) taken.push(room);
    node.classList.toggle('crowded', isCrowded);
    node.style.setProperty('--factor', String(factor));
  }
}
