import { groupBy } from '../../tree/group-by.js';
import { indentAt, nextLineStart, withLineEnds } from '../lines.js';
import { spliceLines, type Rearrangement } from '../siblings/splice-lines.js';
import { insertion, rankWithin, replacement, type Edit, type Range } from '../text-edits.js';
import type { XmlElement } from './document.js';

const TRAILING_COMMENTS = /(?:[ \t]*<!--(?:[^-\r\n]|-(?!-))*-->)*[ \t]*(?=[\r\n])/y;

/** The end of the comments that follow `offset` on its line, or `undefined` if anything else follows. */
function endOfLine(text: string, offset: number): number | undefined {
  TRAILING_COMMENTS.lastIndex = offset;
  return TRAILING_COMMENTS.test(text) ? TRAILING_COMMENTS.lastIndex : undefined;
}

/** An element with the comment that follows it on a line of its own. */
export function extentOf(text: string, { start, end }: XmlElement): Range {
  return { start, end: (indentAt(text, start) === undefined ? undefined : endOfLine(text, end)) ?? end };
}

/** Rearranges elements. The text of an arrival has neither indentation before it nor a line end after it. */
export function spliceElements(text: string, nodes: XmlElement[], front: number, changes: Rearrangement): Edit[] {
  const lines = nodes.flatMap(({ start, end }) => {
    const indent = indentAt(text, start);
    if (indent === undefined || endOfLine(text, end) === undefined) return [];
    return [{ start: start - indent.length, end: nextLineStart(text, end), indent }];
  });
  const [first] = lines;
  if (first && lines.length === nodes.length) {
    const frontLine = endOfLine(text, front) === undefined ? first.start : nextLineStart(text, front);
    const arrivals = changes.arrivals.map(({ after, text: arrival }) => {
      const { indent, start } = lines[after] ?? first;
      return { after, text: indent + arrival + withLineEnds(text, start + 1, '\n') };
    });
    return spliceLines(text, lines, frontLine, { ...changes, arrivals }, rankWithin(front));
  }

  const spaced = nodes.map((node) => {
    let start = node.start;
    while (/[ \t\r\n]/.test(text[start - 1] ?? '')) start--;
    return { start, end: extentOf(text, node).end, space: text.slice(start, node.start) };
  });
  const insertions = [...groupBy(changes.arrivals, ({ after }) => after)].map(([after, group]) => {
    const { space = '', start = front, end = front } = spaced[Math.max(after, 0)] ?? {};
    return insertion(after < 0 ? start : end, group.map((arrival) => space + arrival.text).join(''), rankWithin(front));
  });
  return [...insertions, ...spaced.filter((_, index) => changes.removed.has(index)).map((range) => replacement(range))];
}
