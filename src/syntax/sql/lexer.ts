// The tokens of SQL. The dialect decides how comments, strings and names end.
import { syntaxError } from '../syntax-error.js';
import type { SourceText } from '../syntax.js';
import type { DialectName } from './dialects.js';

export interface Token {
  /** A `name` was in quotes, and a `word` was not. */
  kind: 'word' | 'name' | 'string' | 'number' | 'symbol';
  /** Without quotes and escapes. */
  value: string;
  start: number;
  end: number;
}

export interface LineComment {
  text: string;
  start: number;
}

const SPACE = /\s+/y;
// A no-break space, as in SQL from a web page, is a space and no letter.
const WORD = /[a-z_\xa1-\uffff][\w$\xa1-\uffff]*/iy;
const MYSQL_WORD = /\d*[a-z_$\xa1-\uffff][\w$\xa1-\uffff]*/iy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w.])/iy;
const DOLLAR_TAG = /\$(?:[a-z_]\w*)?\$/iy;
const ESCAPES = new Map(
  Object.entries({ 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a', '%': '\\%', _: '\\_' }),
);

export class Lexer {
  protected readonly text: string;
  private readonly restOfLine: RegExp;
  protected offset = 0;
  protected delimiter = ';';
  protected inVersionComment = false;

  constructor(
    protected readonly source: SourceText,
    protected readonly dialect: DialectName,
  ) {
    this.text = source.text;
    this.restOfLine = source.text.includes('\n') ? /[^\n]*/y : /.*/y;
  }

  get isDone(): boolean {
    return this.offset >= this.text.length;
  }

  protected match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  protected skipPast(end: string, what: string, start = this.offset): void {
    const found = this.text.indexOf(end, this.offset);
    if (found < 0) throw syntaxError(this.source, start, `This ${what} is never closed.`);
    this.offset = found + end.length;
  }

  protected skipBlank(comments: LineComment[]): boolean {
    const start = this.offset;
    const pair = this.text.slice(start, start + 2);
    const isMysql = this.dialect === 'mysql';
    if (pair === '--' || (isMysql && pair.startsWith('#'))) {
      comments.push({ text: (this.match(this.restOfLine) ?? '').replace(/^-- ?|\r$/g, ''), start });
    } else if (isMysql && this.match(/\/\*!(?!999999)\d*/y)) {
      // MySQL runs what such a comment holds. MariaDB uses the highest version for a command to its client.
      this.inVersionComment = true;
    } else if (pair === '*/' && this.inVersionComment) {
      this.inVersionComment = false;
      this.offset += 2;
    } else if (pair === '/*') this.skipBlockComment();
    else this.match(SPACE);
    return this.offset > start;
  }

  private skipBlockComment(): void {
    const start = this.offset;
    this.offset += 2;
    for (let depth = 1; depth > 0; depth--) {
      const from = this.offset;
      this.skipPast('*/', 'comment', start);
      if (this.dialect === 'postgresql') depth += this.text.slice(from, this.offset - 2).split('/*').length - 1;
    }
  }

  protected token(): Token {
    const start = this.offset;
    const [kind, value] = this.quoted() ?? this.bare();
    return { kind, value, start, end: this.offset };
  }

  private bare(): [Token['kind'], string] {
    const number = this.match(NUMBER);
    if (number) return ['number', number];
    const word = this.match(this.dialect === 'mysql' ? MYSQL_WORD : WORD);
    if (!word) return ['symbol', this.match(/::|[^]/y) ?? ''];
    // In `END$$` the word ends where the delimiter starts.
    const cut = word.indexOf(this.delimiter, 1);
    if (cut > 0) this.offset -= word.length - cut;
    return ['word', cut > 0 ? word.slice(0, cut) : word];
  }

  private quoted(): [Token['kind'], string] | undefined {
    const { dialect, offset: start } = this;
    const character = this.text[start];
    if (character === "'") return ['string', this.delimited("'", dialect === 'mysql')];
    if (character === '"')
      return dialect === 'mysql' ? ['string', this.delimited('"', true)] : ['name', this.delimited('"')];
    if (character === '`' && dialect !== 'postgresql') return ['name', this.delimited('`')];
    if (character === '[' && dialect === 'sqlite') return ['name', this.delimited(']')];
    if (dialect === 'mysql' && this.match(/_(utf8\w*|latin1|ascii)(?=')/iy)) return this.quoted();
    if (dialect !== 'postgresql') return undefined;
    if (this.match(/e(?=')/iy)) return ['string', this.delimited("'", true)];
    const tag = this.match(DOLLAR_TAG);
    if (!tag) return undefined;
    this.skipPast(tag, 'string', start);
    return ['string', this.text.slice(start + tag.length, this.offset - tag.length)];
  }

  private delimited(quote: string, hasEscapes = false): string {
    const { text, offset: start } = this;
    let value = '';
    let from = start + 1;
    for (let at = from; at < text.length; at++) {
      const isEscape = hasEscapes && text[at] === '\\';
      if (!isEscape && text[at] !== quote) continue;
      value += text.slice(from, at);
      const next = text.charAt(++at);
      if (!isEscape && next !== quote) {
        this.offset = at;
        return value;
      }
      value += ESCAPES.get(next) ?? next;
      from = at + 1;
    }
    throw syntaxError(this.source, start, 'This quote is never closed.');
  }
}
