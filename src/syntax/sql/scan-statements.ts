// Cuts SQL into statements of tokens, as the dialect's command-line client would.
import { syntaxError } from '../syntax-error.js';
import type { SourceText } from '../syntax.js';
import type { DialectName } from './dialects.js';
import { Lexer, type LineComment, type Token } from './lexer.js';

export interface Statement {
  tokens: Token[];
  comments: LineComment[];
  /** Whether it starts in one of MySQL's comments for servers of some version. */
  isConditional: boolean;
}

const PUNCTUATION = /[\d(),. ]+/y;

export function* scanStatements(source: SourceText, dialect: DialectName): Generator<Statement> {
  const scanner = new Scanner(source, dialect);
  while (!scanner.isDone) {
    const statement = scanner.statement();
    if (statement.tokens.length > 0) yield statement;
  }
}

const isWord = (token: Token | undefined, word: string): boolean =>
  token?.kind === 'word' && token.value.toUpperCase() === word;

class Scanner extends Lexer {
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
      if (tokens.length === 1 && (isWord(token, 'INSERT') || isWord(token, 'REPLACE')) && !this.seesCatalog())
        this.skipRows();
    }
    if (open[0]) throw syntaxError(this.source, open[0].start, 'This bracket is never closed.');
    if (isWord(tokens[0], 'COPY') && tokens.some((token) => isWord(token, 'STDIN')))
      this.skipPast('\n\\.', 'COPY data');
    return { tokens, comments, isConditional };
  }

  private seesCatalog(): boolean {
    return /^ INTO sqlite_(schema|master)\b/i.test(this.text.slice(this.offset, this.offset + 20));
  }

  /** Skips the rows, which are most of a dump. If a semicolon is missing, the next table must not be skipped too. */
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
}
