// The `yaml` package needs 0.7 s for 1,000 mapping files, and this shortcut a tenth of that. It takes only files in
// which every value is on one line and needs no unescaping. It reports no errors: other files go to the package.
import { MAX_DEPTH } from '../syntax-error.js';
import { plainScalar, type YamlCollection, type YamlEntry, type YamlNode, type YamlScalar } from './document.js';

const QUOTED = /'[^'\r\n]*'|"[^"\\\r\n]*"/y;
const BLOCK_PLAIN = /(?:[\w\\/$(~]|-\d)(?:[^\s:]|:(?=\S)| +(?=[^\s#:]))*/y;
const FLOW_PLAIN = /(?:[\w\\/$(~]|-\d)(?:[^\s:,[\]{}]| (?=\w))*/y;
const LINE_END = /(?: +#[^\r\n]*| *)(?:\r?\n|$)/y;
const EMPTY_LINE = / *(?:#[^\r\n]*)?(?:\r?\n|$)/y;

/** The root of a file in the simple style, or `undefined` for any other file. */
export function parseSimple(text: string): YamlCollection | undefined {
  return text.includes('\t') ? undefined : new SimpleParser(text).parse();
}

/** Each method gives `undefined` where the text is not simple. */
class SimpleParser {
  private offset = 0;
  private lineStart = 0;

  constructor(private readonly text: string) {}

  parse(): YamlCollection | undefined {
    this.toNextLine();
    const root = this.block(0);
    return this.column() < 0 ? root : undefined;
  }

  private block(depth: number): YamlCollection | undefined {
    const { offset: start } = this;
    const column = this.column();
    if (column < 0 || depth >= MAX_DEPTH) return undefined;
    const isList = this.seesAlone('-');
    const entries: YamlEntry[] = [];
    let end = start;
    while (this.column() === column && this.seesAlone('-') === isList) {
      const entryStart = this.offset;
      const key = isList ? undefined : this.key(BLOCK_PLAIN);
      if (isList) this.offset++;
      else if (!key) return undefined;
      const headEnd = this.offset;
      const value = this.blockValue(column, isList, depth + 1);
      if (!value || this.column() > column) return undefined;
      entries.push({ start: entryStart, key, headEnd, value });
      end = value.end;
    }
    return { kind: isList ? 'list' : 'map', start, end, flow: false, entries };
  }

  private blockValue(column: number, inList: boolean, depth: number): YamlNode | undefined {
    const headEnd = this.offset;
    if (this.takeLineEnd()) {
      this.toNextLine();
      const nested = this.column() > column || (this.column() === column && !inList && this.seesAlone('-'));
      return nested ? this.block(depth) : plainScalar(headEnd, '');
    }
    const start = this.skipSpaces();
    const compact = inList && this.key(BLOCK_PLAIN);
    this.offset = start;
    if (compact) return this.block(depth);
    const value = this.inline(BLOCK_PLAIN, depth);
    if (!value || !this.takeLineEnd()) return undefined;
    this.toNextLine();
    return value;
  }

  private inline(plain: RegExp, depth: number): YamlNode | undefined {
    const { offset: start, text } = this;
    const closing = text[start] === '{' ? '}' : text[start] === '[' ? ']' : undefined;
    if (!closing) return this.scalar(plain);
    if (depth >= MAX_DEPTH) return undefined;
    const entries: YamlEntry[] = [];
    this.offset++;
    while (text[this.skipSpaces()] !== closing) {
      if (entries.length && text[this.offset++] !== ',') return undefined;
      const entryStart = this.skipSpaces();
      const key = closing === '}' ? this.key(FLOW_PLAIN) : undefined;
      if (closing === '}' && !key) return undefined;
      const headEnd = this.offset;
      this.skipSpaces();
      const value = this.inline(FLOW_PLAIN, depth + 1);
      if (!value) return undefined;
      entries.push({ start: entryStart, key, headEnd, value });
    }
    return { kind: closing === '}' ? 'map' : 'list', start, end: ++this.offset, flow: true, entries };
  }

  private key(plain: RegExp): YamlScalar | undefined {
    const key = this.scalar(plain);
    if (!key || !this.seesAlone(':')) return undefined;
    this.offset++;
    return key;
  }

  private scalar(plain: RegExp): YamlScalar | undefined {
    const { offset: start, text } = this;
    if (this.take(plain)) return plainScalar(start, text.slice(start, this.offset));
    if (!this.take(QUOTED)) return undefined;
    const quote = text[start] === '"' ? '"' : "'";
    return { kind: 'value', start, end: this.offset, quote, text: text.slice(start + 1, this.offset - 1) };
  }

  /** From the start of a line to the next thing that is no comment. */
  private toNextLine(): void {
    for (;;) {
      this.lineStart = this.offset;
      const first = this.text[this.skipSpaces()];
      if (!(first === '#' || first === '\n' || first === '\r') || !this.take(EMPTY_LINE)) return;
    }
  }

  private takeLineEnd(): boolean {
    if (this.text[this.offset] !== '\n') return this.take(LINE_END);
    this.offset++;
    return true;
  }

  /** An indicator counts only before a space or the end of the line. */
  private seesAlone(indicator: string): boolean {
    if (this.text[this.offset] !== indicator) return false;
    const next = this.text[this.offset + 1] ?? '\n';
    return next === ' ' || next === '\n' || next === '\r';
  }

  /** Negative at the end of the file. */
  private column(): number {
    return this.offset < this.text.length ? this.offset - this.lineStart : -1;
  }

  private skipSpaces(): number {
    while (this.text[this.offset] === ' ') this.offset++;
    return this.offset;
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }
}
