// Changes calls and array entries in PHP code, found by the positions in its tree, and keeps the imports in step.
import { editImports } from './edit-imports.js';
import { editList } from './edit-list.js';
import { Editor } from './editor.js';
import type { List, Slot, Span } from './layout.js';
import { Namer } from './namer.js';
import { phpString } from './php-literals.js';
import { readDeclarations } from './read-php.js';
import type { Scanner, Token } from './scanner.js';
import type { Scope } from './scope.js';

/** `new Name(…)`, `Owner::name(…)`, or the `name(…)` of a method's call. */
export interface CallSite extends Span {
  owner?: Span;
  name: Span;
  list: List;
}

/** All positions are those of the original text, which must be valid PHP. */
export class CodeEditor {
  readonly #editor: Editor;
  readonly #scanner: Scanner;
  readonly #scopes: Scope[];
  readonly #declared: string[];
  readonly #namers = new Map<Scope, { namer: Namer; neededAt: number }>();
  readonly #listChanges = new Map<number, { list: List; removed: Set<number>; added: Map<number, string[][]> }>();

  constructor(readonly text: string) {
    const { parsed, scopes, classes } = readDeclarations({ id: 0, path: '', text });
    this.#editor = new Editor(text);
    this.#scanner = parsed.scanner;
    this.#scopes = scopes;
    this.#declared = classes.map(({ attributes }) => attributes.name ?? '');
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The first word or sign at or after `from` that is no comment. Its `kind` is its text in lower case. */
  tokenAt(from: number): Token | undefined {
    return this.#scanner.firstCode(from);
  }

  callAt(offset: number): CallSite | undefined {
    const words: Span[] = [];
    let start: number | undefined;
    for (const token of this.#scanner.code(offset)) {
      const name = words.at(-1);
      if (token.kind === '(' && name && start !== undefined) {
        const list = this.#scanner.list(token.start);
        return { start, end: list.close + 1, owner: words.at(-2), name, list };
      }
      if (token.kind === '(') continue;
      if (!/^([\w\\]+|::)$/.test(token.kind)) break;
      start ??= token.start;
      if (token.kind !== 'new' && token.kind !== '::') words.push(token);
    }
    return undefined;
  }

  /** The entries of the innermost array or call that `offset` is in. */
  listAround(offset: number): List | undefined {
    const open: Token[] = [];
    for (const token of this.#scanner.code(this.#scanner.codeAfter(0))) {
      if (token.start >= offset) break;
      if (/^(#?\[|[({])$/.test(token.kind)) open.push(token);
      if (')]}'.includes(token.kind)) open.pop();
    }
    const last = open.at(-1);
    return last?.kind === '(' || last?.kind === '[' ? this.#scanner.list(last.start) : undefined;
  }

  /** The entries of a value that is written as an array. */
  arrayIn({ valueStart, end }: Slot): List | undefined {
    const opening = /^(\[|array\s*\()/i.exec(this.text.slice(valueStart, end))?.[0];
    const list = opening ? this.#scanner.list(valueStart + opening.length - 1) : undefined;
    return list?.close === end - 1 ? list : undefined;
  }

  /** Where the expression that starts at `offset` meets the `;` of its statement. */
  statementEnd(offset: number): number | undefined {
    let level = 0;
    for (const { kind, start } of this.#scanner.code(offset)) {
      if (kind === ';' && level === 0) return start;
      if ('([{'.includes(kind)) level++;
      if (')]}'.includes(kind) && level-- === 0) break;
    }
    return undefined;
  }

  replace(span: Span, code: string): void {
    this.#editor.replace(span, code);
  }

  /** Removes code, with the line that this leaves empty. */
  cut(span: Span): void {
    this.#editor.cut([span]);
  }

  /** Adds an entry after the one at `index`, on a line of its own if that one has one. */
  addEntry(list: List, index: number, code: string): void {
    const { added } = this.#changesOf(list);
    added.set(index, [...(added.get(index) ?? []), [code]]);
  }

  removeEntry(list: List, index: number): void {
    this.#changesOf(list).removed.add(index);
  }

  /** How the code at `offset` can name a class. It is imported if the file has imports. */
  className(name: string, offset: number): string {
    const scope = this.#scopes.findLast(({ importsAt }) => importsAt <= offset);
    if (!scope || scope.imports.size === 0) return `\\${name}`;
    const known = this.#namers.get(scope);
    const namer = known?.namer ?? new Namer(scope, this.text, [], this.#declared);
    this.#namers.set(scope, { namer, neededAt: Math.min(offset, known?.neededAt ?? offset) });
    namer.moveTo(offset);
    return namer.type(name);
  }

  string(text: string): string {
    return phpString(text);
  }

  /** The changed text, without the imports from `namespace` that the changes have left unused. Call it once. */
  finish(namespace: string): string {
    for (const { list, removed, added } of this.#listChanges.values()) editList(this.#editor, list, removed, added);
    for (const scope of this.#scopes.filter(({ imports }) => imports.size > 0)) {
      const { namer, neededAt = 0 } = this.#namers.get(scope) ?? {};
      editImports(this.#editor, scope, { added: namer?.added ?? [], neededAt }, [{ namespace, alias: '' }]);
    }
    return this.#editor.result();
  }

  #changesOf(list: List): { removed: Set<number>; added: Map<number, string[][]> } {
    const changes = this.#listChanges.get(list.open) ?? { list, removed: new Set(), added: new Map() };
    this.#listChanges.set(list.open, changes);
    return changes;
  }
}
