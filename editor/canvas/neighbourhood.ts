// The focus on one entity: a picture of its own, which is never stored.
import { HEADER, ROW } from '../../src/commands/diagram/layout/measure.js';
import type { Box, End, Link } from '../protocol.js';
import type { Model } from '../session/model.js';
import { counted } from '../shell/words.js';

const GAP = { x: 150, y: 18 };
/** A neighbour with more rows, or one of more neighbours than this, shows only the rows that link it. */
const FEW = 8;
const TALLEST_COLUMN = 2400;

/** One box in the middle, with those that point at it to its left, and those that it points at to its right. */
export function arrangeAround({ owners, linksAt }: Model, id: string): { boxes: Box[]; links: Link[] } {
  const middle = owners.get(id);
  if (!middle) return { boxes: [], links: [] };
  // In the order of the middle's rows, the links do not cross.
  const heightAtMiddle = ({ from, to }: Link): number => (from.box === id ? from : to).offset;
  const links = (linksAt.get(id) ?? []).toSorted((a, b) => heightAtMiddle(a) - heightAtMiddle(b));
  const targets = new Set(links.map(({ to }) => to.box).filter((other) => other !== id));
  const sources = new Set(links.map(({ from }) => from.box).filter((other) => other !== id && !targets.has(other)));
  const linkedRows = new Set(links.flatMap(({ from, to }) => [from.row, to.row]));
  const mostRows = targets.size + sources.size > FEW ? 0 : FEW;
  const boxesOf = (ids: Set<string>): Box[] =>
    [...ids]
      .flatMap((other) => owners.get(other) ?? [])
      .map((box) => (box.rows.length > mostRows ? shortened(box, linkedRows) : box));
  const boxes = [middle, ...beside(middle, boxesOf(sources), -1), ...beside(middle, boxesOf(targets), 1)];

  const endOf = (end: End): End => {
    if (end.box === id) return end;
    const row = boxes.find((box) => box.id === end.box)?.rows.findIndex((row) => row.id === end.row) ?? -1;
    return { ...end, offset: row < 0 ? Math.min(end.offset, HEADER - 7) : HEADER + 4 + ROW * (row + 0.5) };
  };
  return {
    boxes,
    links: links.map((link) => ({ ...link, from: endOf(link.from), to: endOf(link.to), isLabelled: false })),
  };
}

function shortened(box: Box, linkedRows: ReadonlySet<string | undefined>): Box {
  const rows = box.rows.filter(({ id }) => linkedRows.has(id));
  const height = HEADER + (rows.length > 0 ? rows.length * ROW + 8 : 0);
  const hidden = box.rows.length - rows.length;
  return {
    ...box,
    rows,
    height,
    subtitle: hidden > 0 ? `${counted(hidden, 'row')} hidden` : box.subtitle,
    parentLabel: undefined,
    noteLines: [],
  };
}

const heightOf = (column: readonly Box[]): number => column.reduce((sum, { height }) => sum + height + GAP.y, -GAP.y);

function beside(middle: Box, boxes: readonly Box[], side: 1 | -1): Box[] {
  let edge = side > 0 ? middle.x + middle.width + GAP.x : middle.x - GAP.x;
  return columnsOf(boxes).flatMap((column) => {
    const width = Math.max(...column.map(({ width }) => width));
    const x = side > 0 ? edge : edge - width;
    let y = Math.round(middle.y + (middle.height - heightOf(column)) / 2);
    edge += side * (width + GAP.x / 2);
    return column.map((box) => {
      const placed = { ...box, x, y, width };
      y += box.height + GAP.y;
      return placed;
    });
  });
}

/** Many neighbours take several columns of about the same height. */
function columnsOf(boxes: readonly Box[]): Box[][] {
  const count = Math.ceil(heightOf(boxes) / TALLEST_COLUMN);
  const size = Math.ceil(boxes.length / count);
  return Array.from({ length: count }, (_, at) => boxes.slice(at * size, (at + 1) * size)).filter(
    ({ length }) => length > 0,
  );
}
