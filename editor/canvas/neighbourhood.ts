import type { Box } from '../protocol.js';
import type { Model } from '../session/model.js';

const GAP = { x: 140, y: 28 };

/** One box in the middle, with those that point at it to its left, and those that it points at to its right. */
export function arrangeAround({ owners, linksAt }: Model, id: string): Box[] {
  const middle = owners.get(id);
  if (!middle) return [];
  const links = (linksAt.get(id) ?? []).toSorted((a, b) => a.from.offset - b.from.offset);
  const targets = new Set(links.map(({ to }) => to.box).filter((other) => other !== id));
  const sources = new Set(links.map(({ from }) => from.box).filter((other) => other !== id && !targets.has(other)));
  const boxesOf = (ids: Set<string>): Box[] => [...ids].flatMap((other) => owners.get(other) ?? []);
  return [middle, ...beside(middle, boxesOf(sources), -1), ...beside(middle, boxesOf(targets), 1)];
}

const heightOf = (column: readonly Box[]): number => column.reduce((sum, { height }) => sum + height + GAP.y, -GAP.y);

function beside(middle: Box, boxes: readonly Box[], side: 1 | -1): Box[] {
  let edge = side > 0 ? middle.x + middle.width + GAP.x : middle.x - GAP.x;
  return columnsOf(boxes).flatMap((column) => {
    let y = Math.round(middle.y + (middle.height - heightOf(column)) / 2);
    const placed = column.map((box) => {
      const at = { x: side > 0 ? edge : edge - box.width, y };
      y += box.height + GAP.y;
      return { ...box, ...at };
    });
    edge += side * (Math.max(...column.map(({ width }) => width)) + GAP.x / 2);
    return placed;
  });
}

/** Many neighbours take several columns, so that the whole has about the shape of a screen. */
function columnsOf(boxes: readonly Box[]): Box[][] {
  const tallest = Math.max(1000, Math.sqrt(Math.max(0, heightOf(boxes)) * 450));
  const columns: Box[][] = [];
  for (const box of boxes) {
    const column = columns.at(-1);
    if (column && heightOf([...column, box]) <= tallest) column.push(box);
    else columns.push([box]);
  }
  return columns;
}
