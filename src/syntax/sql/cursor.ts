import type { Refusal, Report } from '../../diagnostics/diagnostic.js';
import { syntaxError } from '../syntax-error.js';
import { positionIn, type SourceText } from '../syntax.js';
import { DIALECT_NAMES, type DialectName } from './dialects.js';
import type { Token } from './lexer.js';
import { needsNoQuotes } from './postgresql-words.js';

export interface Reading {
  source: SourceText;
  dialect: DialectName;
  report: Report;
  /** The schema of a name that has none: the first of PostgreSQL's search path. */
  schema?: string;
  /** The database that MySQL's USE has chosen. Before the name of a table, it is no schema. */
  database?: string;
}

export interface ObjectName {
  schema: string | undefined;
  name: string;
}

/** Walks over some tokens: a statement, a list item, or what brackets hold. */
export class Cursor {
  private index = 0;

  constructor(
    readonly reading: Reading,
    readonly tokens: readonly Token[],
    /** Where the tokens end. */
    readonly end: number,
  ) {}

  get dialect(): DialectName {
    return this.reading.dialect;
  }

  get isDone(): boolean {
    return this.index >= this.tokens.length;
  }

  get at(): string {
    return positionIn(this.reading.source, this.peek()?.start ?? this.end);
  }

  get startsAt(): string {
    return positionIn(this.reading.source, this.tokens[0]?.start ?? this.end);
  }

  /** The tokens as they were written, with one space for whatever stood between two of them. */
  get text(): string {
    const { text } = this.reading.source;
    return this.tokens
      .map(({ kind, value, start, end }, index) => {
        // pg_dump can quote every name, and that of a type or a function is to be recognised all the same.
        const isBare = kind === 'name' && this.dialect === 'postgresql' && needsNoQuotes(value);
        return (start > (this.tokens[index - 1]?.end ?? start) ? ' ' : '') + (isBare ? value : text.slice(start, end));
      })
      .join('');
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The word, in upper case, or the symbol that comes next. Empty for anything else. */
  keyword(ahead = 0): string {
    const token = this.peek(ahead);
    return token?.kind === 'word' || token?.kind === 'symbol' ? token.value.toUpperCase() : '';
  }

  /** The first of `phrases` that comes next. */
  sees(...phrases: string[]): string | undefined {
    return phrases.find((phrase) => phrase.split(' ').every((word, ahead) => this.keyword(ahead) === word));
  }

  take(...phrases: string[]): string | undefined {
    const phrase = this.sees(...phrases);
    this.index += phrase?.split(' ').length ?? 0;
    return phrase;
  }

  expect(...phrases: string[]): string {
    const phrase = this.take(...phrases);
    if (!phrase) throw this.unexpected(phrases.join(' or '));
    return phrase;
  }

  next(expected = 'more'): Token {
    const token = this.peek();
    if (!token) throw this.unexpected(expected);
    this.index++;
    return token;
  }

  /** As the database stores it. */
  name(): string {
    if (this.peek()?.kind === 'symbol') throw this.unexpected('a name');
    const { kind, value } = this.next('a name');
    return kind === 'word' && this.dialect === 'postgresql'
      ? value.replace(/[A-Z]+/g, (part) => part.toLowerCase())
      : value;
  }

  /** The schema that needs no mention is left out. */
  objectName(): ObjectName {
    return this.toObjectName(this.dottedName());
  }

  dottedName(): string[] {
    const parts = [this.name()];
    while (this.take('.')) parts.push(this.name());
    return parts;
  }

  toObjectName(parts: readonly string[]): ObjectName {
    const usual = { postgresql: 'public', sqlite: 'main', mysql: this.reading.database }[this.dialect];
    const schema = parts.at(-2) ?? this.reading.schema;
    return { schema: schema === usual ? undefined : schema, name: parts.at(-1) ?? '' };
  }

  /** What the brackets that come next hold. */
  brackets(): Cursor {
    this.expect('(');
    const inner = this.until(() => this.keyword() === ')');
    this.expect(')');
    return inner;
  }

  /** The tokens up to where `stops` holds outside brackets. */
  until(stops: (taken: number) => boolean = () => false): Cursor {
    const from = this.index;
    for (let depth = 0; !this.isDone && (depth > 0 || !stops(this.index - from)); this.index++) {
      const keyword = this.keyword();
      if (keyword === '(' || keyword === '[') depth++;
      else if (keyword === ')' || keyword === ']') depth--;
    }
    return new Cursor(this.reading, this.tokens.slice(from, this.index), this.peek()?.start ?? this.end);
  }

  /** The rest, cut at its commas. */
  items(): Cursor[] {
    const items: Cursor[] = [];
    for (let more = !this.isDone; more; more = !!this.take(',')) items.push(this.until(() => this.keyword() === ','));
    return items;
  }

  unexpected(expected: string): Refusal {
    const token = this.peek();
    const found = token ? `, but found ${this.reading.source.text.slice(token.start, token.end).slice(0, 40)}` : '';
    const hint = `It was read as ${this.dialect}. A first line "-- Dialect: NAME" names one of ${DIALECT_NAMES.join(', ')}.`;
    return syntaxError(this.reading.source, token?.start ?? this.end, `Expected ${expected}${found}.`, hint);
  }

  /** Reports something about a table that the model cannot hold. */
  lose(table: string | undefined, what: string, outcome = 'it is left out'): void {
    const message = `${table}: The model cannot hold ${what}, so ${outcome}.`;
    this.reading.report({ severity: 'loss', code: 'LOST_SETTING', at: this.startsAt, message });
  }
}
