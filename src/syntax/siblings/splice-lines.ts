import { groupBy } from '../../tree/group-by.js';
import { lineStart, nextLineStart, withLineEnds } from '../lines.js';
import { insertion, replacement, type Edit, type Range } from '../text-edits.js';

/** What happens to a row of siblings, which are named by their index. */
export interface Rearrangement {
  removed: Set<number>;
  /** In their final order. `after` is -1 at the front. */
  arrivals: { after: number; text: string }[];
}

const BLANK_LINES = /^\s+$/;
const HOLDS_BLANK_LINE = /(?:^|\n|\r(?!\n))[ \t]*[\r\n]/;

/** Rearranges siblings that have whole lines to themselves. Comments between them stay, and so does their spacing. */
export function spliceLines(
  text: string,
  siblings: Range[],
  front: number,
  changes: Rearrangement,
  rank: number,
): Edit[] {
  const { removed, arrivals } = changes;
  const edits = [...groupBy(arrivals, ({ after }) => after)].map(([after, group]) => {
    const offset = siblings[after]?.end ?? front;
    const isSetApart = removed.size < siblings.length && isSpaced(text, siblings, Math.max(after, 0));
    const blank = isSetApart ? withLineEnds(text, offset, '\n') : '';
    const isBelow = after >= 0 || isBlankLine(text, offset);
    return insertion(offset, group.map(({ text: lines }) => (isBelow ? blank + lines : lines + blank)).join(''), rank);
  });

  let first = 0;
  let start: number | undefined;
  siblings.forEach((sibling, index) => {
    if (!removed.has(index)) return;
    if (start === undefined) [first, start] = [index, sibling.start];
    const next = siblings[index + 1];
    const between = text.slice(sibling.end, next?.start ?? sibling.end);
    if (removed.has(index + 1) && (!between || BLANK_LINES.test(between))) return;
    const gone = withSpacing(text, { start, end: sibling.end }, first === 0, !next);
    // The removal is cut into pieces, so that a new sibling can be inserted after any of the removed ones.
    const bounds = [gone.start, ...siblings.slice(first, index + 1).map(({ end }) => end), gone.end];
    for (const [at, end] of bounds.slice(1).entries()) edits.push(replacement({ start: bounds[at] ?? end, end }));
    start = undefined;
  });
  return edits;
}

function isSpaced(text: string, siblings: Range[], index: number): boolean {
  const gaps = [index - 1, index].flatMap((at) => {
    const [above, below] = [siblings[at], siblings[at + 1]];
    return above && below ? [text.slice(above.end, below.start)] : [];
  });
  return gaps.length > 0 && gaps.every((gap) => HOLDS_BLANK_LINE.test(gap));
}

/** Adds the blank line that would be one too many once `lines` are gone. */
function withSpacing(text: string, lines: Range, isFirst: boolean, isLast: boolean): Range {
  const blankBelow = isBlankLine(text, lines.end);
  if (isFirst) return blankBelow && !isLast ? { ...lines, end: nextLineStart(text, lines.end) } : lines;
  const above = lineStart(text, lines.start - (text.startsWith('\r\n', lines.start - 2) ? 2 : 1));
  return isBlankLine(text, above) && (blankBelow || isLast) ? { ...lines, start: above } : lines;
}

function isBlankLine(text: string, start: number): boolean {
  return BLANK_LINES.test(text.slice(start, nextLineStart(text, start)));
}
