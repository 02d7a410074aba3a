// Finds PHP's comments, strings and brackets without parsing anything.
import { compact } from '../../tree/element.js';
import { type List, Malformed, MAX_NESTING, nestedTooDeeply, type Slot, type Span } from './layout.js';

export interface Token extends Span {
  /** `<comment>`, `<doc>`, `<string>`, `<html>`, or else the token's own text in lower case. */
  kind: string;
}

const COMMON = String.raw`\/[*/]|#\[?|["'${'`'}]|<<<[ \t]*["']?[a-z_\x80-\uffff]|\?>`;
const KEYWORDS = String.raw`(?<![\w$\\\x80-\uffff]|::|->)(?:class|trait|interface|enum|function|use)(?=[\s/&({])(?!\s*:)`;

const BRACES = new RegExp(`${COMMON}|[{}]`, 'gi');
export const STRUCTURE = new RegExp(`${COMMON}|[{}()[\\];]|${KEYWORDS}`, 'gi');
const LIST_PARTS = new RegExp(`${COMMON}|[{}()[\\],]|=>|::|:|[\\w$\\\\]+|\\S`, 'gi');

// A block without strings, comments or inner braces, as in most accessors. Its end is easy to find.
const FLAT_BLOCK = /\{[^{}'"`/#<?]*\}/y;
const LINE_END = /[\r\n]|\?>/g;
const OPEN_TAG = /<\?(?!xml)/g;
const HEREDOC_LABEL = /<<<[ \t]*["']?([\w\x80-\uffff]+)/y;

export class Scanner {
  readonly text: string;
  /** Before PHP 8, `#[` starts a comment. */
  readonly hasAttributes: boolean;

  constructor(text: string, hasAttributes = true) {
    this.text = text;
    this.hasAttributes = hasAttributes;
  }

  /** The first token at or after `from` that `pattern` looks for. */
  next(pattern: RegExp, from: number, depth = 0): Token | undefined {
    pattern.lastIndex = from;
    const match = pattern.exec(this.text);
    if (!match) return undefined;
    const [found] = match;
    const start = match.index;
    if (found === '/*') return this.#blockComment(start);
    if (found === '//' || found === '#' || (found === '#[' && !this.hasAttributes)) {
      return { kind: '<comment>', start, end: this.#search(LINE_END, start) };
    }
    if (found === '"' || found === "'" || found === '`')
      return { kind: '<string>', start, end: this.#quoted(start, depth) };
    if (found.startsWith('<<<')) return { kind: '<string>', start, end: this.#heredoc(start) };
    if (found === '?>') return { kind: '<html>', start, end: this.codeAfter(start) };
    return { kind: found.toLowerCase(), start, end: start + found.length };
  }

  /** Where PHP code next starts. */
  codeAfter(from: number): number {
    return this.#search(OPEN_TAG, from);
  }

  /** The offset of the brace that closes the one at `open`. */
  closingBrace(open: number, depth = 0): number {
    FLAT_BLOCK.lastIndex = open;
    if (FLAT_BLOCK.test(this.text)) return FLAT_BLOCK.lastIndex - 1;
    let level = 0;
    for (let token = this.next(BRACES, open, depth); token; token = this.next(BRACES, token.end, depth)) {
      if (token.kind === '{') level++;
      else if (token.kind === '}' && --level === 0) return token.start;
    }
    throw new Malformed('This "{" is never closed.', open);
  }

  /** Splits what stands between the bracket at `open` and its partner at the commas. */
  list(open: number): List {
    const slots: Slot[] = [];
    let slot: Slot | undefined;
    let [level, count, afterKey] = [0, 0, false];
    for (let token = this.firstCode(open + 1); token; token = this.firstCode(token.end)) {
      const { kind, start, end } = token;
      if (')]}'.includes(kind) && level-- === 0) return { open, close: start, slots: compact(slots) };
      if (kind === ',' && level === 0) {
        if (slot) slot.comma = start;
        [slot, count] = [undefined, 0];
        continue;
      }
      if (!slot) slots.push((slot = { start, end, valueStart: start, comma: undefined }));
      if (afterKey) slot.valueStart = start;
      afterKey = level === 0 && (kind === '=>' || (kind === ':' && count === 1));
      if ('([{'.includes(kind) || kind === '#[') level++;
      slot.end = end;
      count++;
    }
    throw new Malformed(`This "${this.text.charAt(open)}" is never closed.`, open);
  }

  /** The first token at or after `from` that is no comment. */
  firstCode(from: number): Token | undefined {
    let token = this.next(LIST_PARTS, from);
    while (token?.kind === '<comment>' || token?.kind === '<doc>') token = this.next(LIST_PARTS, token.end);
    return token;
  }

  *code(from: number): Generator<Token> {
    for (let token = this.firstCode(from); token; token = this.firstCode(token.end)) yield token;
  }

  comments({ start, end }: Span): Span[] {
    const found: Span[] = [];
    const part = new Scanner(this.text.slice(start, end), this.hasAttributes);
    for (let token = part.next(BRACES, 0); token; token = part.next(BRACES, token.end)) {
      if (token.kind === '<comment>' || token.kind === '<doc>')
        found.push({ start: start + token.start, end: start + token.end });
    }
    return found;
  }

  #search(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.text)?.index ?? this.text.length;
  }

  #blockComment(start: number): Token {
    const close = this.text.indexOf('*/', start + 2);
    if (close < 0) throw new Malformed('This comment is never closed.', start);
    const isDoc = /^\*\s/.test(this.text.slice(start + 2, start + 4));
    return { kind: isDoc ? '<doc>' : '<comment>', start, end: close + 2 };
  }

  #quoted(start: number, depth: number): number {
    const { text } = this;
    const quote = text[start];
    if (depth > MAX_NESTING) throw nestedTooDeeply(start);
    for (let at = start + 1; at < text.length; at++) {
      const character = text[at];
      if (character === quote) return at + 1;
      if (character === '\\') at++;
      else if (quote !== "'" && character === '{' && (text[at + 1] === '$' || isInterpolation(text, at - 1))) {
        at = this.closingBrace(at, depth + 1);
      }
    }
    throw new Malformed('This string is never closed.', start);
  }

  #heredoc(start: number): number {
    HEREDOC_LABEL.lastIndex = start;
    const label = HEREDOC_LABEL.exec(this.text)?.[1] ?? '';
    const closing = new RegExp(`[\\r\\n][ \\t]*${label}(?![\\w\\x80-\\uffff])`, 'g');
    closing.lastIndex = start;
    if (!closing.test(this.text)) throw new Malformed(`The text that starts at <<<${label} is never closed.`, start);
    return closing.lastIndex;
  }
}

function isInterpolation(text: string, at: number): boolean {
  return text[at] === '$' && text[at - 1] !== '\\';
}
