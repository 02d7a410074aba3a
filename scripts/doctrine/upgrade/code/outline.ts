// The classes and functions in a file's tokens, with the types that they declare.
import { type PhpTokens, qualify } from 'ormshift/kit';

export interface FunctionOutline {
  name: string;
  /** The index of `function`, of the bracket before the parameters, and of the last token. */
  at: number;
  open: number;
  last: number;
  returns: string | undefined;
  doc: string;
}

export interface ClassOutline {
  name: string;
  code: PhpTokens;
  /** The indexes of its keyword and of its braces. */
  at: number;
  open: number;
  close: number;
  /** What it extends and implements, and the traits that it uses. */
  parents: string[];
  /** By name in lower case. */
  methods: Map<string, FunctionOutline>;
}

export interface Outline {
  classes: ClassOutline[];
  functions: FunctionOutline[];
}

const MODIFIER = /^(public|protected|private|static|final|abstract|readonly|var)$/;
const SAYS_NOTHING = /^(null|false|mixed|object|void)$/i;
const BUILT_IN = /^(array|bool|boolean|callable|float|int|integer|iterable|string)$/i;

const outlines = new WeakMap<PhpTokens, Outline>();

export function outlineOf(code: PhpTokens): Outline {
  const known = outlines.get(code);
  if (known) return known;
  const outline: Outline = { classes: [], functions: [] };
  for (const [index, { kind, text, parent }] of code.all.entries()) {
    if (kind !== 'name' || !/^(class|trait|interface|function)$/i.test(text)) continue;
    if (/^(->|::|use|function)$/.test(code.word(index - 1)) || code.word(index + 1) === ':') continue;
    if (code.word(index) !== 'function') outline.classes.push(readClass(code, index));
    else {
      const found = readFunction(code, index);
      outline.functions.push(found);
      outline.classes.find(({ open }) => open === parent)?.methods.set(found.name.toLowerCase(), found);
    }
  }
  outlines.set(code, outline);
  return outline;
}

export const classAt = (code: PhpTokens, index: number): ClassOutline | undefined =>
  outlineOf(code).classes.findLast(({ open, close }) => open < index && index < close);

/** The next `{` or `;` outside brackets. */
function bodyAfter(code: PhpTokens, from: number): number {
  let index = from;
  while (!/^[{;]?$/.test(code.word(index))) index = Math.max(index, code.all[index]?.partner ?? 0) + 1;
  return index;
}

function readClass(code: PhpTokens, at: number): ClassOutline {
  const open = bodyAfter(code, at);
  const close = code.all[open]?.partner ?? code.all.length;
  const isNamed = code.word(at - 1) !== 'new';
  const parents: string[] = [];
  const addParents = (first: number, end: number): void => {
    for (let index = first; index < end; index++)
      if (code.all[index]?.kind === 'name' && /^(extends|implements|use|,)$/.test(code.word(index - 1)))
        parents.push(code.className(index));
  };
  addParents(at + 1, open);
  for (let index = open + 1; index < close; index++)
    if (code.all[index]?.parent === open && code.word(index) === 'use') addParents(index + 1, bodyAfter(code, index));
  const name = qualify(code.scopeAt(at).namespace, isNamed ? code.all[at + 1]?.text : `class@${at}`);
  return { name, code, at, open, close, parents, methods: new Map() };
}

function readFunction(code: PhpTokens, at: number): FunctionOutline {
  const nameAt = at + (code.word(at + 1) === '&' ? 2 : 1);
  const open = code.word(nameAt) === '(' ? nameAt : nameAt + 1;
  const close = code.all[open]?.partner ?? open;
  const body = bodyAfter(code, close + 1);
  const returns = code.word(close + 1) === ':' ? code.all.slice(close + 2, body).map(({ text }) => text) : undefined;
  return {
    name: open === nameAt ? '' : (code.all[nameAt]?.text ?? ''),
    at,
    open,
    last: code.all[body]?.partner ?? body,
    returns: returns?.join(''),
    doc: docOf(code, at),
  };
}

/** The docblock of the declaration that a token belongs to, above its modifiers, type and attributes. */
export function docOf(code: PhpTokens, at: number): string {
  for (let index = at; index >= 0; index--) {
    const { doc, text = '', partner } = code.all[index] ?? {};
    if (/^[;{}(,]$/.test(text)) break;
    if (doc) return code.text.slice(doc.start, doc.end);
    if (text === ']' && partner !== undefined) index = partner + 1;
  }
  return '';
}

/** The type that is written before a parameter or a property. */
export function typeBefore(code: PhpTokens, variable: number): string {
  let written = '';
  for (let index = variable - 1; !MODIFIER.test(code.word(index)); index--) {
    const token = code.all[index];
    if (!token || (token.kind !== 'name' && !/^[?|&]$/.test(token.text))) break;
    written = token.text + written;
  }
  return written;
}

export const isPromoted = (code: PhpTokens, first: number, last: number): boolean =>
  code.all.slice(first, last).some(({ text }) => MODIFIER.test(text));

/** The full name of the first class in a type such as `?Order` or `Order|null`, or the name of a built-in type. */
export function resolveType(code: PhpTokens, index: number, written: string | undefined): string | undefined {
  const type = written?.split(/[?|&]/).find((part) => part && !SAYS_NOTHING.test(part));
  if (!type) return undefined;
  if (/\[\]$|^(array|list)\b/i.test(type)) return 'array';
  if (/^(self|static|\$this)$/i.test(type)) return classAt(code, index)?.name;
  return BUILT_IN.test(type) ? type.toLowerCase() : code.className(index, type.replace(/<.*/, ''));
}
