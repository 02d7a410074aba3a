import { MAX_DEPTH, nestingError } from '../syntax-error.js';
import type { SourceText } from '../syntax.js';
import { applyEdits, type Edit } from '../text-edits.js';
import { library } from './library.js';

/** Each round lexes the whole file, so their number is bounded. What is left then is a syntax error. */
const MAX_ROUNDS = 100;
const REST_OF_VALUE = /(?:[ \t]*[^\s#]\S*)+/y;

/**
 * Overwrites with letters what the standard forbids in a plain scalar and PHP's parsers accept, so that the
 * `yaml` package sees a scalar of the same range. `onMask` is told the offset and the cause.
 */
export function maskNonstandard(source: SourceText, onMask: (offset: number, cause: string) => void): string {
  let text = source.text.replace(/\r(?!\n)/g, '\n');
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const edits: Edit[] = [];
    let derailed = false;
    for (const { start, end, cause } of faults(source, text)) {
      if (start < (edits.at(-1)?.end ?? 0)) continue;
      onMask(start, cause);
      edits.push({ start, end, text: 'x'.repeat(end - start) });
      // The lexer has taken these for the start of something, so what it says next is wrong.
      derailed = /^%|[\s:]["'[{|>]/.test(text.slice(start, end));
      if (derailed) break;
    }
    text = applyEdits(text, edits);
    if (!derailed) break;
  }
  return text;
}

function* faults(source: SourceText, text: string): Generator<{ start: number; end: number; cause: string }> {
  const brackets: string[] = [];
  let place: 'key' | 'before-value' | 'in-value' | 'after-value' = 'key';
  for (const { type, token, start } of tokens(text)) {
    const fault = (cause: string) => {
      REST_OF_VALUE.lastIndex = start;
      const toLineEnd = !brackets.length && place !== 'key' && REST_OF_VALUE.test(text);
      return { start, end: toLineEnd ? REST_OF_VALUE.lastIndex : start + 1, cause };
    };
    switch (type) {
      case 'flow-map-start':
      case 'flow-seq-start':
        if (brackets.push(token) > MAX_DEPTH) throw nestingError(source, start);
        place = 'key';
        break;
      case 'flow-map-end':
      case 'flow-seq-end':
      case 'flow-error-end':
        brackets.pop();
        place = 'after-value';
        break;
      case 'comma':
        place = 'key';
        break;
      case 'newline':
      case 'block-scalar-header':
        if (!brackets.length) place = 'key';
        break;
      case 'map-value-ind':
        if (place === 'in-value') yield fault('holds a colon');
        else place = 'before-value';
        break;
      case 'seq-item-ind':
      case 'explicit-key-ind':
        if (place === 'before-value' || brackets.length) yield fault(`starts with "${token}"`);
        break;
      case 'directive-line':
        if (!/^%(?:YAML|TAG)\b/.test(token)) yield fault('starts with "%"');
        break;
      case 'plain':
        if (/^[@`%]/.test(token)) yield { start, end: start + 1, cause: `starts with "${token[0]}"` };
        // A colon after several lines is more likely a key that is indented too far.
        if (place === 'before-value') place = token.includes('\n') ? 'after-value' : 'in-value';
        break;
      case 'single-quoted-scalar':
      case 'double-quoted-scalar':
      case 'alias':
        if (place === 'before-value') place = 'after-value';
    }
  }
}

function* tokens(text: string): Generator<{ type: string | null; token: string; start: number }> {
  const { CST, Lexer } = library();
  let start = 0;
  let scalar: string | undefined;
  let afterHeader = false;
  for (const token of new Lexer().lex(text)) {
    const type: string | null = scalar ?? CST.tokenType(token);
    scalar = undefined;
    if (type === 'scalar') {
      scalar = afterHeader ? 'block' : 'plain';
      afterHeader = false;
    } else if (type !== 'doc-mode') {
      afterHeader ||= type === 'block-scalar-header';
      yield { type, token, start };
      if (type !== 'flow-error-end') start += token.length;
    }
  }
}
