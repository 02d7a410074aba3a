// A merge cannot know what a comment is about, so it reports what happened to the comments near a removal.
import type { Finding, Report } from '../diagnostics/diagnostic.js';
import { groupBy } from '../tree/group-by.js';
import { indentAt } from './lines.js';
import { positionIn, type SourceText } from './syntax.js';
import type { Range } from './text-edits.js';

/** The comments of a text, in their order. */
export type FindComments = (text: string) => Range[];

const NEXT_LINE = /[ \t]*(?:\r\n?|\n)?[ \t]*/y;

/** Quotes each comment that `merged` no longer has, and gives the others. */
export function reportDeletedComments(source: SourceText, merged: string, find: FindComments, report: Report): Range[] {
  const before = find(source.text);
  if (before.length === 0) return [];
  const after = groupBy(find(merged), (comment) => quoted(merged, comment));
  const stays = new Set(before.filter((comment) => after.get(quoted(source.text, comment))?.pop()));
  for (const block of blocksOf(
    source.text,
    before.filter((comment) => !stays.has(comment)),
  )) {
    report({
      severity: 'warning',
      code: 'DELETED_COMMENTS',
      ...about(source, block, 'This comment is deleted with the mapping that it stands in'),
      hint: 'If it still matters, put it back by hand.',
    });
  }
  return [...stays];
}

/** Also names each comment that stays directly above, or before, one of the places where a node has `departed`. */
export function reportComments(
  source: SourceText,
  merged: string,
  find: FindComments,
  departed: ReadonlySet<number>,
  report: Report,
): void {
  const { text } = source;
  const leading = reportDeletedComments(source, merged, find, report).filter(
    ({ start }) => indentAt(text, start) !== undefined,
  );
  for (const block of blocksOf(text, leading).filter(({ end }) => departed.has(nextAfter(text, end)))) {
    report({
      severity: 'notice',
      code: 'ORPHANED_COMMENT',
      ...about(source, block, 'This comment stays, although the mapping below it is removed or moved'),
      hint: 'If it was about that mapping, delete or move it.',
    });
  }
}

/** Joins the comments that follow one another line by line. */
function blocksOf(text: string, comments: Range[]): Range[] {
  const blocks: Range[] = [];
  for (const { start, end } of comments) {
    const last = blocks.at(-1);
    if (last && nextAfter(text, last.end) === start) last.end = end;
    else blocks.push({ start, end });
  }
  return blocks;
}

function nextAfter(text: string, offset: number): number {
  NEXT_LINE.lastIndex = offset;
  return NEXT_LINE.test(text) ? NEXT_LINE.lastIndex : offset;
}

function about(source: SourceText, block: Range, fate: string): Pick<Finding, 'at' | 'message'> {
  return { at: positionIn(source, block.start), message: `${fate}: ${quoted(source.text, block)}` };
}

function quoted(text: string, { start, end }: Range): string {
  return text.slice(start, end).replace(/\s+/g, ' ').trim();
}
