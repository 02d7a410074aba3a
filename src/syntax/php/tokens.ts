// The code of a whole file as a flat list, to search method bodies, which the reader of classes skips.
import { Malformed, type Span } from './layout.js';
import { Scanner } from './scanner.js';
import { Scope, shortName } from './scope.js';

export interface PhpToken extends Span {
  kind: 'name' | 'variable' | 'string' | 'symbol';
  text: string;
  /** The index of the bracket that is open here, or -1. A closing bracket has the one around its pair. */
  parent: number;
  /** For a bracket, the index of the other one. */
  partner?: number;
  /** The docblock just before this token. */
  doc?: Span;
}

/** The indexes of the first and the last token of an expression. */
export type TokenRange = readonly [first: number, last: number];

const TOKEN =
  /\/[*/]|#\[?|["'`]|<<<[ \t]*["']?[a-z_\x80-\uffff]|\?>|<\?(?:php\b|=)?|\$?[\w\\\x80-\uffff]+|\??->|::|=>|\.\.\.|[=!]==?|\?\?=?|[.<>]=|\S/gi;

export class PhpTokens {
  readonly text: string;
  readonly all: PhpToken[] = [];
  readonly #scopes = [new Scope('', 0)];
  readonly #imports: TokenRange[] = [];

  /** Text that is not PHP gives the tokens before the fault. */
  constructor(text: string) {
    this.text = text;
    try {
      this.#scan();
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
    }
    this.#readScopes();
  }

  /** The text of a token in lower case, as PHP compares keywords and methods. It is empty outside the file. */
  word(index: number): string {
    return this.all[index]?.text.toLowerCase() ?? '';
  }

  /** What stands between the quotes of a string, with its escapes as they are written. */
  quoted(index: number): string | undefined {
    const text = this.all[index]?.text ?? '';
    return /^['"]/.test(text) ? text.slice(1, -1) : undefined;
  }

  /** The full name of the class that `written` means at a token. */
  className(index: number, written = this.all[index]?.text ?? ''): string {
    return this.scopeAt(index).resolveClass(written);
  }

  scopeAt(index: number): Scope {
    const start = this.all[index]?.start ?? 0;
    return this.#scopes.findLast(({ importsAt }) => importsAt <= start) as Scope;
  }

  /** Whether a token is part of a `use` statement that imports, or of a `namespace` statement. */
  isInImport(index: number): boolean {
    return this.#imports.some(([first, last]) => first <= index && index <= last);
  }

  /** The arguments or items between the bracket at `open` and its partner. */
  items(open: number): TokenRange[] {
    const close = this.all[open]?.partner ?? open;
    const items: TokenRange[] = [];
    for (let first = open + 1; first < close; first = this.expressionEnd(first) + 2)
      items.push([first, this.expressionEnd(first)]);
    return items;
  }

  /** The last token before the next `,`, `;` or closing bracket of the same level. */
  expressionEnd(first: number): number {
    let index = first;
    for (let token; (token = this.all[index]) && !/^[,;)\]}]$/.test(token.text);) index = (token.partner ?? index) + 1;
    return index - 1;
  }

  #scan(): void {
    const { text, all } = this;
    const scanner = new Scanner(text);
    let parent = -1;
    let doc: Span | undefined;
    for (let found = scanner.next(TOKEN, scanner.codeAfter(0)); found; found = scanner.next(TOKEN, found.end)) {
      const { kind, start, end } = found;
      if (kind === '<doc>') doc = { start, end };
      if (kind === '<doc>' || kind === '<comment>' || kind.startsWith('<?')) continue;
      // A closing tag ends a statement, and `?->` calls what `->` calls.
      const written = kind === '<html>' ? ';' : kind === '?->' ? '->' : text.slice(start, end);
      const token: PhpToken = { kind: kindOf(kind), text: written, start, end, parent, doc };
      doc = undefined;
      const opening = all[parent];
      if (opening && /^[)\]}]$/.test(kind)) {
        [opening.partner, token.partner] = [all.length, parent];
        token.parent = parent = opening.parent;
      } else if (/^(#?\[|[({])$/.test(kind)) parent = all.length;
      all.push(token);
    }
  }

  #readScopes(): void {
    let level = -1;
    for (const [index, { kind, parent, start }] of this.all.entries()) {
      if (kind !== 'name' || (parent !== -1 && parent !== level) || !/^[;{}]?$/.test(this.word(index - 1))) continue;
      if (this.word(index) === 'use') this.#readImport(index);
      if (this.word(index) !== 'namespace') continue;
      const name = this.word(index + 1) === '{' ? '' : (this.all[index + 1]?.text ?? '');
      const last = index + (name ? 2 : 1);
      this.#scopes.push(new Scope(name, start));
      this.#imports.push([index, last]);
      level = this.word(last) === '{' ? last : -1;
    }
  }

  #readImport(use: number): void {
    const { imports } = this.scopeAt(use);
    let [index, prefix] = [use + 1, ''];
    const isOfClasses = !/^(function|const)$/.test(this.word(index));
    for (let token; (token = this.all[index]) && token.text !== ';'; index++) {
      if (!isOfClasses || token.kind !== 'name') continue;
      if (this.word(index + 1) === '{') prefix = token.text;
      else {
        const name = (prefix + token.text).replace(/^\\/, '');
        const alias = this.word(index + 1) === 'as' ? (this.all[(index += 2)]?.text ?? '') : shortName(name);
        imports.set(alias.toLowerCase(), { name, alias });
      }
    }
    this.#imports.push([use, index]);
  }
}

function kindOf(scanned: string): PhpToken['kind'] {
  if (scanned === '<string>') return 'string';
  if (/^\$./.test(scanned)) return 'variable';
  return /^[\w\\\x80-\uffff]/.test(scanned) ? 'name' : 'symbol';
}
