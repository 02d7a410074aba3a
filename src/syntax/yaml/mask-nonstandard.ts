import { MAX_DEPTH, nestingError } from '../syntax-error.js';
import type { SourceText } from '../syntax.js';
import { applyEdits, type Edit } from '../text-edits.js';
import { library } from './library.js';

interface Fault extends Edit {
  message: string;
  hint: string;
  /** Whether the lexer has misread the text, so that what it says next is wrong. */
  derails?: boolean;
}

/** Each round lexes the whole file, so their number is bounded. What is left then is a syntax error. */
const MAX_ROUNDS = 100;
const REST_OF_VALUE = /(?:[ \t]*[^\s#]\S*)+/y;
const REST_OF_FLOW_VALUE = /[^,}\r\n]*[^\s,}]/y;
const KEY_WITHOUT_COMMA = / +\w+:/y;
const STANDARD_ESCAPE = /\\(?:[0abtnvfre "/\\N_LP\t\r\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;

/**
 * Overwrites what the standard forbids and PHP's older parsers accept, so that the `yaml` package sees nodes of the
 * same ranges.
 */
export function maskNonstandard(source: SourceText, onFault: (fault: Fault) => void): string {
  let text = source.text.replace(/\r(?!\n)/g, '\n');
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const edits: Fault[] = [];
    for (const fault of faults(source, text)) {
      if (fault.start < (edits.at(-1)?.end ?? 0)) continue;
      onFault(fault);
      edits.push(fault);
      if (fault.derails) break;
    }
    text = applyEdits(text, edits);
    if (!edits.at(-1)?.derails) break;
  }
  return text;
}

export const missingSpace = (key: string): string =>
  `No space follows the colon after "${key}". It is read as a key and its value.`;

/** Where `pattern` ends if it stands at `offset`. */
function endOf(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function asText(text: string, start: number, end: number, cause: string): Fault {
  const message = `This unquoted text ${cause}, which YAML forbids. It is read as a string.`;
  const derails = /^[%[{]|[\s:]["'[{|>]/.test(text.slice(start, end));
  return { start, end, text: 'x'.repeat(end - start), message, hint: 'Put it in quotes.', derails };
}

/** What stands after a closing quote or bracket. */
function* faultsAfter(text: string, start: number, bracket: string | undefined): Generator<Fault> {
  if (bracket === '{' && endOf(KEY_WITHOUT_COMMA, text, start)) {
    const message = 'No comma stands before this key. It is read as if one did.';
    yield { start, end: start + 1, text: ',', message, hint: 'Add one.', derails: true };
  }
  const end = bracket || /^[ \t]*:/.test(text.slice(start, start + 20)) ? undefined : endOf(REST_OF_VALUE, text, start);
  if (end === undefined) return;
  const message = 'The value has ended here, so the rest of the line is ignored.';
  const hint = 'Remove it. Inside quotes, a quote has to be doubled or escaped.';
  yield { start, end, text: ' '.repeat(end - start), message, hint, derails: true };
}

function* faults(source: SourceText, text: string): Generator<Fault> {
  const brackets: string[] = [];
  let place: 'key' | 'before-value' | 'in-value' | 'after-value' = 'key';
  let previous: string | null = null;
  for (const { type, token, start } of tokens(text)) {
    const end = start + token.length;
    const fault = (cause: string) => {
      const lineEnd = !brackets.length && place !== 'key' ? endOf(REST_OF_VALUE, text, start) : undefined;
      return asText(text, start, lineEnd ?? start + 1, cause);
    };
    switch (type) {
      case 'flow-map-start':
      case 'flow-seq-start':
        if (place === 'in-value' && token === '[' && brackets.at(-1) === '{') {
          yield asText(text, start, endOf(REST_OF_FLOW_VALUE, text, start) ?? end, 'holds a bracket');
        }
        if (brackets.push(token) > MAX_DEPTH) throw nestingError(source, start);
        place = 'key';
        break;
      case 'flow-map-end':
      case 'flow-seq-end':
      case 'flow-error-end':
        if (brackets.pop() && type !== 'flow-error-end') yield* faultsAfter(text, end, brackets.at(-1));
        place = 'after-value';
        break;
      case 'comma':
        if (previous === 'comma')
          yield { start, end, text: ' ', message: 'This comma is one too many.', hint: 'Remove it.' };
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
      case 'plain': {
        if (/^[@`%]/.test(token)) yield asText(text, start, start + 1, `starts with "${token[0]}"`);
        const key = place === 'key' && brackets.at(-1) === '{' ? /^\w{2,}(?=:['"])/.exec(token)?.[0] : undefined;
        if (key) {
          // The key's last letter is overwritten to make room for the space. The parser restores it.
          const last = start + key.length - 1;
          yield { start: last, end: last + 2, text: ': ', message: missingSpace(key), hint: 'Add one.', derails: true };
        }
        // A colon after several lines is more likely a key that is indented too far.
        if (place === 'before-value') place = token.includes('\n') ? 'after-value' : 'in-value';
        break;
      }
      case 'single-quoted-scalar':
      case 'double-quoted-scalar':
        if (token[0] === '"' && token.replace(STANDARD_ESCAPE, '').includes('\\')) {
          const message = 'This text holds an escape that YAML does not know. Its backslashes are read as they stand.';
          yield { start, end, text: token.replace(/\\./g, 'xx'), message, hint: 'Use single quotes.' };
        }
        if (place !== 'before-value') break;
        if (!token.includes('\n')) yield* faultsAfter(text, end, brackets.at(-1));
        place = 'after-value';
        break;
      case 'alias':
        if (place === 'before-value') place = 'after-value';
    }
    if (type !== 'space') previous = type;
  }
}

export function* tokens(text: string): Generator<{ type: string | null; token: string; start: number }> {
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
