import { applyEdits, replacement } from '../text-edits.js';
import type { Span } from './layout.js';
import { Scanner } from './scanner.js';

export function commentsOf(text: string): Span[] {
  const scanner = new Scanner(text);
  return scanner.comments({ start: scanner.codeAfter(0), end: text.length });
}

/** Without the docblocks, which change with the annotations in them. */
export function plainCommentsOf(text: string): Span[] {
  if (!/\/\/|#(?!\[)|\/\*(?!\*\s)/.test(text)) return [];
  return commentsOf(text).filter(({ start }) => !/^\/\*\*\s/.test(text.slice(start, start + 4)));
}

/** The code of a range. The blanks after a comment go with it. */
export function withoutComments(text: string, range: Span): string {
  const edits = new Scanner(text).comments(range).map(({ start, end }) => {
    const blanks = /^\s*/.exec(text.slice(end, range.end))?.[0].length ?? 0;
    return replacement({ start, end: end + blanks }, /\s/.test(text.charAt(start - 1)) ? '' : ' ');
  });
  return applyEdits(text, edits, range);
}
