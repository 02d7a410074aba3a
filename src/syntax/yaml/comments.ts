import type { Range } from '../text-edits.js';
import { maskNonstandard, tokens } from './mask-nonstandard.js';

export function commentsOf(text: string): Range[] {
  if (!text.includes('#')) return [];
  return [...tokens(maskNonstandard({ id: 0, path: '', text }, () => undefined))]
    .filter(({ type }) => type === 'comment')
    .map(({ start, token }) => ({ start, end: start + token.trimEnd().length }));
}
