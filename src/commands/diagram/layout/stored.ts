// The boxes that the project file has a position for.
import type { Report } from '../../../diagnostics/diagnostic.js';
import type { Box } from '../graph.js';
import { type Nest, nestingOf } from '../nesting.js';
import { boundsOf, type Frame, type PlacedBox, type Rectangle, titleWidthOf } from './block.js';
import { FRAME_HEADER, FRAME_PADDING, measure } from './measure.js';

const CLEARANCE = 24;
const MOST_SPREAD = 4;

/**
 * Positions that another tool chose for smaller boxes are spread out evenly, which keeps their arrangement.
 * A box that lies almost on top of another is left out, to be arranged like one without a position.
 */
export function placeStored(boxes: readonly Box[], report: Report): { boxes: PlacedBox[]; spread: number } {
  const all = boxes.flatMap((box) => {
    const { x, y } = box.position ?? {};
    return x === undefined || y === undefined ? [] : [{ ...measure(box), box, x, y }];
  });
  const kept = new Set(all);
  let spread = 1;
  const leftToRight = all.toSorted((a, b) => a.x - b.x);
  leftToRight.forEach((left, index) => {
    for (let next = index + 1; kept.has(left); next++) {
      const right = leftToRight[next];
      if (!right || right.x >= left.x + left.width) break;
      const [upper, lower] = left.y <= right.y ? [left, right] : [right, left];
      if (!kept.has(right) || lower.y >= upper.y + upper.height) continue;
      const needed = Math.min(
        (left.width + CLEARANCE) / (right.x - left.x),
        (upper.height + CLEARANCE) / (lower.y - upper.y),
      );
      if (needed > MOST_SPREAD) kept.delete(right);
      else spread = Math.max(spread, needed);
    }
  });

  const notice = (message: string): void => report({ severity: 'notice', code: 'STORED_OVERLAP', message });
  if (spread > 1)
    notice(`Boxes would overlap, so the stored positions are spread by a factor of ${spread.toFixed(2)}.`);
  for (const { box } of all.filter((it) => !kept.has(it)))
    notice(`The stored position of ${box.name} is that of another box, and is not used.`);
  return {
    boxes: [...kept].map((it) => ({ ...it, x: Math.round(it.x * spread), y: Math.round(it.y * spread) })),
    spread,
  };
}

/** A frame is where it was stored, and grows to hold its boxes. */
export function framesAround(boxes: readonly PlacedBox[], spread: number): Frame[] {
  const placed = new Map(boxes.map((it) => [it.box, it]));
  const framesOf = ({ group, boxes, nests }: Nest): Frame[] => {
    const inner = nests.flatMap(framesOf);
    if (!group) return inner;
    const content = boundsOf([...boxes.map((box) => placed.get(box) as Rectangle), ...inner]);
    const around = {
      x: content.x - FRAME_PADDING,
      y: content.y - FRAME_HEADER,
      width: Math.max(content.width + 2 * FRAME_PADDING, titleWidthOf(group)),
      height: content.height + FRAME_HEADER + FRAME_PADDING,
    };
    const { x, y = 0, width = 0, height = 0 } = group.position ?? {};
    const scaled = (length: number): number => Math.round(length * spread);
    const stored =
      x === undefined ? [] : [{ x: scaled(x), y: scaled(y), width: scaled(width), height: scaled(height) }];
    return [{ group, ...boundsOf([around, ...stored]) }, ...inner];
  };
  return framesOf(nestingOf([...placed.keys()]));
}
