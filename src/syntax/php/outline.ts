// Cuts comments, function bodies, parameters and hooks out of a file. They are most of its text, and
// hold most of the syntax that the parser does not know.
import { Malformed, MAX_NESTING, nestedTooDeeply, type Span } from './layout.js';
import type { Ast } from './parse-code.js';
import { readPlainMembers } from './plain-members.js';
import { type Scanner, STRUCTURE } from './scanner.js';

export interface Outline {
  /** What is left for the parser. */
  code: string;
  /** The place in the file of an offset into `code`. */
  inSource: (offset: number) => number;
  docs: Span[];
  /** The hooks of each property that has some. */
  hooks: Span[];
  /** What stands between the brackets of the parameters and bodies that are cut out. */
  leftOut: Span[];
  /** The members that are read already and cut out, by the offset of their class's brace. */
  plainMembers: Map<number, Ast[]>;
}

interface Bracket {
  closer: string;
  start: number;
  isClass: boolean;
  /** The keyword that says what a `{` directly inside opens. */
  keyword?: string;
}

const CLASS_LIKE = /^(class|trait|interface|enum)$/;
const CLOSERS: Record<string, string> = { '{': '}', '(': ')', '[': ']', '#[': ']' };

/** `keepPlainMembers` turns off the shortcut for plain members, so that the parser checks them too. */
export function outline(scanner: Scanner, { keepPlainMembers = false } = {}): Outline {
  const { text } = scanner;
  const excerpt = new Excerpt(text);
  const docs: Span[] = [];
  const hooks: Span[] = [];
  const leftOut: Span[] = [];
  const cutInside = (start: number, end: number): void => {
    leftOut.push({ start: start + 1, end: end - 1 });
    if (end - start > 2) excerpt.replace(start + 1, end - 1, ' ');
  };
  const file: Bracket = { closer: '', start: 0, isClass: false };
  const open: Bracket[] = [];
  let position = scanner.codeAfter(0);
  const plainMembers = new Map<number, Ast[]>();
  /** To be called between two members. */
  const cutPlainMembers = (): void => {
    const members = plainMembers.get(open.at(-1)?.start ?? -1);
    const run = members && readPlainMembers(scanner, position);
    if (!members || !run?.members.length) return;
    for (const member of run.members) members.push(member);
    for (const doc of run.docs) docs.push(doc);
    excerpt.replace(position, run.end, ' ');
    position = run.end;
  };
  for (let token; (token = scanner.next(STRUCTURE, position));) {
    const { kind, start } = token;
    const inside = open.at(-1) ?? file;
    position = token.end;
    if (kind === '<doc>' || kind === '<comment>') {
      if (kind === '<doc>') docs.push(token);
      excerpt.replace(start, position, ' ');
    } else if (kind === ';' || kind === '<html>') {
      inside.keyword = undefined;
      if (kind === ';') cutPlainMembers();
    } else if (kind === '{') {
      const { keyword } = inside;
      inside.keyword = undefined;
      const isParameter = inside.closer === ')' && open.at(-2)?.isClass === true;
      const isHook = keyword === undefined && (inside.isClass || isParameter);
      if (keyword !== 'function' && !isHook) {
        open.push({ closer: '}', start, isClass: CLASS_LIKE.test(keyword ?? '') });
        if ((keyword === 'class' || keyword === 'trait') && scanner.hasAttributes && !keepPlainMembers)
          plainMembers.set(start, []);
        cutPlainMembers();
        continue;
      }
      position = scanner.closingBrace(start) + 1;
      if (isHook) hooks.push({ start, end: position });
      if (isHook) excerpt.replace(start, position, inside.isClass ? ';' : ' ');
      else cutInside(start, position);
      cutPlainMembers();
    } else if (kind === '(' && inside.isClass && inside.keyword === 'function') {
      const name = /(\w+)\s*$/.exec(text.slice(Math.max(0, start - 60), start))?.[1] ?? '';
      // A constructor's parameters can be properties.
      if (/^(__construct)?$/i.test(name)) {
        open.push({ closer: ')', start, isClass: false });
        continue;
      }
      position = scanner.list(start).close + 1;
      cutInside(start, position);
    } else if (')]}'.includes(kind)) {
      if (open.pop()?.closer !== kind) throw new Malformed(`This "${kind}" closes nothing.`, start);
    } else if (Object.hasOwn(CLOSERS, kind)) {
      if (open.length > MAX_NESTING) throw nestedTooDeeply(start);
      open.push({ closer: CLOSERS[kind] ?? '', start, isClass: false });
    } else if (kind !== '<string>') {
      inside.keyword ??= kind;
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) throw new Malformed(`The "${unclosed.closer}" that closes this is missing.`, unclosed.start);
  return { code: excerpt.finish(), inSource: (offset) => excerpt.inSource(offset), docs, hooks, leftOut, plainMembers };
}

/** A text with ranges replaced by a few characters each. */
export class Excerpt {
  readonly #text: string;
  #code = '';
  #copied = 0;
  /** Where the code goes on after each replacement, in the code and in the text. */
  readonly #resumed: Span[] = [{ start: 0, end: 0 }];

  constructor(text: string) {
    this.#text = text;
  }

  replace(start: number, end: number, stub: string): void {
    this.#code += this.#text.slice(this.#copied, start) + stub;
    this.#copied = end;
    this.#resumed.push({ start: this.#code.length, end });
  }

  finish(): string {
    return this.#code + this.#text.slice(this.#copied);
  }

  inSource(offset: number): number {
    const resumed = lastBefore(this.#resumed, offset + 1);
    return resumed ? resumed.end + offset - resumed.start : offset;
  }
}

/** The last of the ordered `spans` that starts before `offset`. */
export function lastBefore(spans: readonly Span[], offset: number): Span | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return spans[low - 1];
}
