import { createRequire } from 'node:module';
import { Refusal } from '../../../diagnostics/diagnostic.js';
import type { SourceText } from '../../../syntax/syntax.js';
import type { Range } from '../../../syntax/text-edits.js';

export interface Token extends Range {
  /** PHP's name for it, such as `T_VARIABLE`, or the character itself. */
  kind: string;
  text: string;
}

const PhpParser = createRequire(import.meta.url)('php-parser') as new (options: object) => {
  tokenGetAll(code: string): (string | [kind: string, text: string])[];
};

/** A file's tokens, without white space and plain comments. Those of interpolated strings are among them. */
export function tokensOf({ text, path }: SourceText): Token[] {
  let end = 0;
  const tokens = new PhpParser({ parser: { version: '8.5' } }).tokenGetAll(text).map((token) => {
    const [kind, written] = typeof token === 'string' ? [token, token] : token;
    // Inside an attribute, the lexer passes over white space without a token.
    while (!text.startsWith(written, end) && /\s/.test(text.charAt(end))) end++;
    if (!text.startsWith(written, end))
      throw new Refusal({ code: 'CANNOT_RENAME', file: path, message: 'The code in this file cannot be followed.' });
    return { kind, text: written, start: end, end: (end += written.length) };
  });
  return tokens.filter(({ kind }) => kind !== 'T_WHITESPACE' && kind !== 'T_COMMENT');
}

export const isWithin = (inner: Range, { start, end }: Range): boolean => inner.start >= start && inner.end <= end;
