// Most members of a class are spelled in a few plain ways, and php-parser needs several times longer for them than
// this shortcut. It judges nothing: it stops at the first member that is not plain, which then goes to the parser.
import type { Span } from './layout.js';
import type { Ast } from './parse-code.js';
import type { Scanner } from './scanner.js';

const NAME = String.raw`(?!namespace\\)\\?[a-z_]\w*(?:\\[a-z_]\w*)*`;
const TYPE = String.raw`\??${NAME}(?:\|${NAME})*`;
const sticky = (source: string, flags = ''): RegExp => new RegExp(source, `y${flags}`);

const DOC = sticky(String.raw`/\*\*\s[^]*?\*/`);
const PROPERTY = sticky(String.raw`(?:public|protected|private) (?:static |readonly )?(?:${TYPE} )?(?=\$[a-z_])`, 'i');
const VARIABLE = sticky(String.raw`\$\w+`);
const METHOD = sticky(String.raw`(public|protected|private) (static )?function (?!__)([a-zA-Z_]\w*)(?=\()`);
const SIGNATURE = sticky(
  String.raw`\([^()[\]'"\`/#{}<?]*(?:\?(?!>)[^()[\]'"\`/#{}<?]*)*\)(?:\s*:\s*${TYPE})?\s*(?=\{)`,
  'i',
);
const CLASS_NAME = sticky(NAME, 'i');
const ARGUMENT_NAME = sticky(String.raw`[a-z_]\w*(?=: )`, 'i');
const SCALAR = sticky(
  String.raw`'((?:[^'\\]|\\\w)*)'|"([^"\\$]*)"|(0|[1-9]\d*)|(true|false|null)(?![\w\\:])|(${NAME})::([a-z_]\w*)`,
  'i',
);
const MAX_DEPTH = 8;

export interface PlainRun {
  members: Ast[];
  docs: Span[];
  end: number;
}

/** The plain members that follow one another from `start`, which is between two members of a class. */
export function readPlainMembers(scanner: Scanner, start: number): PlainRun {
  const reader = new PlainReader(scanner, start);
  const run: PlainRun = { members: [], docs: [], end: start };
  for (;;) {
    const doc = reader.doc();
    const member = reader.member();
    if (!member) return run;
    if (doc) run.docs.push(doc);
    run.members.push(member);
    run.end = reader.offset;
  }
}

/** Each method gives `undefined` where the text is not plain. The nodes have the shape of php-parser's. */
class PlainReader {
  readonly #scanner: Scanner;
  readonly #text: string;
  offset: number;

  constructor(scanner: Scanner, offset: number) {
    this.#scanner = scanner;
    this.#text = scanner.text;
    this.offset = offset;
  }

  doc(): Span | undefined {
    const start = this.#skipSpace();
    return this.#skip(DOC) ? { start, end: this.offset } : undefined;
  }

  member(): Ast | undefined {
    const attrGroups: Ast[] = [];
    for (let start = this.#skipSpace(); this.#take('#['); start = this.#skipSpace()) {
      const name = this.#match(CLASS_NAME)?.[0];
      const args = this.#take('(') ? this.#entries(')', 0) : [];
      if (!name || !args || !this.#take(']')) return undefined;
      attrGroups.push(this.#node('attrgroup', start, { attrs: [this.#node('attribute', start, { name, args })] }));
    }
    const start = this.offset;
    return this.#skip(PROPERTY) ? this.#property(start, attrGroups) : this.#method(start, attrGroups);
  }

  #property(start: number, attrGroups: Ast[]): Ast | undefined {
    const nameStart = this.offset;
    const name = this.#node('identifier', nameStart, { name: this.#match(VARIABLE)?.[0].slice(1) });
    const value = this.#take('=') ? this.#value(0) : null;
    const property = this.#node('property', nameStart, { name, value, attrGroups });
    const statement = this.#node('propertystatement', start, { properties: [property] });
    return value !== undefined && this.#take(';') ? statement : undefined;
  }

  #method(start: number, attrGroups: Ast[]): Ast | undefined {
    const found = this.#match(METHOD);
    const name = found && this.#node('identifier', start, { name: found[3] });
    if (!name || !this.#skip(SIGNATURE)) return undefined;
    const open = this.offset;
    this.offset = this.#scanner.closingBrace(open) + 1;
    const body = this.#node('block', open, {});
    return this.#node('method', start, { name, body, attrGroups, visibility: found[1], isStatic: Boolean(found[2]) });
  }

  #entries(closer: string, depth: number): Ast[] | undefined {
    const entries: Ast[] = [];
    while (!this.#take(closer)) {
      const entry = closer === ')' ? this.#argument(depth) : this.#arrayEntry(depth);
      if (!entry) return undefined;
      entries.push(entry);
      if (!this.#take(',')) return this.#take(closer) ? entries : undefined;
    }
    return entries;
  }

  #argument(depth: number): Ast | undefined {
    const start = this.#skipSpace();
    const name = this.#match(ARGUMENT_NAME)?.[0];
    if (name) this.#take(':');
    const value = this.#value(depth);
    return name && value ? this.#node('namedargument', start, { name, value }) : value;
  }

  #arrayEntry(depth: number): Ast | undefined {
    const start = this.#skipSpace();
    const first = this.#value(depth);
    const [key, value] = first && this.#take('=>') ? [first, this.#value(depth)] : [null, first];
    return value && this.#node('entry', start, { key, value });
  }

  #value(depth: number): Ast | undefined {
    const start = this.#skipSpace();
    if (this.#take('[')) {
      const items = depth < MAX_DEPTH ? this.#entries(']', depth + 1) : undefined;
      return items && this.#node('array', start, { items });
    }
    const found = this.#match(SCALAR);
    if (!found) return undefined;
    const text = found[1] ?? found[2];
    if (text !== undefined) return this.#node('string', start, { value: text });
    if (found[3]) return this.#node('number', start, { value: found[3] });
    if (found[4]) return this.#node('name', start, { name: found[4] });
    const [what, offset] = [found[5], found[6]].map((name) => this.#node('name', start, { name }));
    return this.#node('staticlookup', start, { what, offset });
  }

  #node(kind: string, start: number, parts: Partial<Ast>): Ast {
    parts.kind = kind;
    parts.span = { start, end: this.offset };
    return parts as Ast;
  }

  #skipSpace(): number {
    for (let code; (code = this.#text.charCodeAt(this.offset)) === 32 || code === 10 || code === 9 || code === 13;)
      this.offset++;
    return this.offset;
  }

  #take(token: string): boolean {
    const from = this.offset;
    const isThere = this.#text.startsWith(token, this.#skipSpace());
    this.offset = isThere ? this.offset + token.length : from;
    return isThere;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.#text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.#text);
    if (found) this.offset = pattern.lastIndex;
    return found ?? undefined;
  }
}
