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
