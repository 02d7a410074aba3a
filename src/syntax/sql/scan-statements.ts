// Cuts SQL into statements of tokens, as the dialect's command-line client would.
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

export interface Statement {
  tokens: Token[];
  comments: LineComment[];
  /** Whether it starts in one of MySQL's comments for servers of some version. */
  isConditional: boolean;
}

const SPACE = /\s+/y;
const LINE = /[^\n]*/y;
const WORD = /[a-z_\x80-\uffff][\w$\x80-\uffff]*/iy;
const MYSQL_WORD = /\d*[a-z_$\x80-\uffff][\w$\x80-\uffff]*/iy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w.])/iy;
const PUNCTUATION = /[\d(),. ]+/y;
const DOLLAR_TAG = /\$(?:[a-z_]\w*)?\$/iy;
const ESCAPES = new Map(
  Object.entries({ 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a', '%': '\\%', _: '\\_' }),
);

export function* scanStatements(source: SourceText, dialect: DialectName): Generator<Statement> {
  const scanner = new Scanner(source, dialect);
  while (!scanner.isDone) {
    const statement = scanner.statement();
    if (statement.tokens.length > 0) yield statement;
  }
}

const isWord = (token: Token | undefined, word: string): boolean =>
  token?.kind === 'word' && token.value.toUpperCase() === word;

class Scanner {
  private readonly text: string;
  private offset = 0;
  private delimiter = ';';
  private inVersionComment = false;

  constructor(
    private readonly source: SourceText,
    private readonly dialect: DialectName,
  ) {
    this.text = source.text;
  }

  get isDone(): boolean {
    return this.offset >= this.text.length;
  }

  statement(): Statement {
    const tokens: Token[] = [];
    const comments: LineComment[] = [];
    const open: Token[] = [];
    let isConditional = false;
    while (!this.isDone) {
      if (this.skipBlank(comments)) continue;
      const connect = tokens.length === 0 && this.connect();
      if (connect) return { tokens: connect, comments, isConditional };
      if (tokens.length === 0 && this.skipClientCommand()) continue;
      if (open.length === 0 && this.text.startsWith(this.delimiter, this.offset) && !this.isInBody(tokens)) {
        this.offset += this.delimiter.length;
        break;
      }
      if (tokens.length === 0) isConditional = this.inVersionComment;
      const token = this.token();
      if (token.kind === 'symbol' && token.value === '(') open.push(token);
      else if (token.kind === 'symbol' && token.value === ')') open.pop();
      tokens.push(token);
      if (tokens.length === 1 && (isWord(token, 'INSERT') || isWord(token, 'REPLACE'))) this.skipRows();
    }
    if (open[0]) throw syntaxError(this.source, open[0].start, 'This bracket is never closed.');
    if (isWord(tokens[0], 'COPY') && tokens.some((token) => isWord(token, 'STDIN')))
      this.skipPast('\n\\.', 'COPY data');
    return { tokens, comments, isConditional };
  }

  /** Rows are most of a dump, and are not kept. A statement that lacks its semicolon must not take a table with it. */
  private skipRows(): void {
    while (!this.isDone && !this.text.startsWith(this.delimiter, this.offset)) {
      if (this.match(PUNCTUATION) || this.skipBlank([])) continue;
      const token = this.token();
      if (isWord(token, 'CREATE') || isWord(token, 'ALTER'))
        throw syntaxError(this.source, token.start, `Expected a semicolon, but found ${token.value}.`);
    }
  }

  /** The body of a trigger or a function holds semicolons, up to an END that follows one. */
  private isInBody(tokens: Token[]): boolean {
    if (this.dialect === 'mysql' || !isWord(tokens[0], 'CREATE')) return false;
    const hasBody =
      this.dialect === 'sqlite'
        ? tokens.slice(1, 3).some((token) => isWord(token, 'TRIGGER')) && tokens.some((token) => isWord(token, 'BEGIN'))
        : tokens.some((token, index) => isWord(token, 'ATOMIC') && isWord(tokens[index - 1], 'BEGIN'));
    return hasBody && !(isWord(tokens.at(-1), 'END') && /^(;|atomic)$/i.test(tokens.at(-2)?.value ?? ''));
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  private skipPast(end: string, what: string, start = this.offset): void {
    const found = this.text.indexOf(end, this.offset);
    if (found < 0) throw syntaxError(this.source, start, `This ${what} is never closed.`);
    this.offset = found + end.length;
  }

  private skipBlank(comments: LineComment[]): boolean {
    const start = this.offset;
    const pair = this.text.slice(start, start + 2);
    const isMysql = this.dialect === 'mysql';
    if (pair === '--' || (isMysql && pair.startsWith('#'))) {
      comments.push({ text: (this.match(LINE) ?? '').replace(/^-- ?|\r$/g, ''), start });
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

  /** psql's command to change the database, as the statement that MySQL has for it. */
  private connect(): Token[] | undefined {
    const start = this.offset;
    const database =
      this.dialect === 'postgresql' &&
      this.match(/\\connect .*/y)
        ?.replace(/^\S+/, '')
        .trim();
    const place = { start, end: this.offset };
    return database
      ? [
          { kind: 'word', value: 'USE', ...place },
          { kind: 'name', value: database, ...place },
        ]
      : undefined;
  }

  private skipClientCommand(): boolean {
    const command = this.match({ mysql: /delimiter[ \t]+\S+/iy, postgresql: /\\.*/y, sqlite: /\..*/y }[this.dialect]);
    if (command && this.dialect === 'mysql') this.delimiter = command.slice('delimiter'.length).trim();
    return command !== undefined;
  }

  private token(): Token {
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
