// The grammar of doctrine/annotations. Its lexer runs over prose too, so a stray quote hides what
// follows it here as it does there.
import { compact } from '../../tree/element.js';
import { positionIn, type SourceText } from '../syntax.js';
import { isDocumentationTag } from './documentation-tags.js';
import { Malformed, MAX_NESTING, nestedTooDeeply, type Slot, type Span, type ValueNode } from './layout.js';
import { keyOf, stringValue } from './read-value.js';
import type { Scope } from './scope.js';

interface Token extends Span {
  text: string;
}

const TOKEN = /[a-z_\\][\w:\\]*[a-z_]\w*|[+-]?\d+(?:\.\d+)*(?:e[+-]?\d+)?|"[^"]*(?:""[^"]*)*"|[^\s*]/gi;
const IDENTIFIER = /^[a-z_\\]/i;
const NUMBER = /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** The annotations of a docblock. One that cannot be parsed has an `error` in place of its arguments. */
export function readAnnotations(source: SourceText, doc: Span, scope: Scope): ValueNode[] {
  const text = source.text.slice(doc.start, doc.end - 2);
  const first = text.search(/(?<=[ \t*])@/);
  if (first < 0) return [];
  const tokens: Token[] = [];
  TOKEN.lastIndex = first;
  for (let match; (match = TOKEN.exec(text));) {
    tokens.push({ text: match[0], start: doc.start + match.index, end: doc.start + TOKEN.lastIndex });
  }
  return new AnnotationParser(source, tokens, scope, doc.end - 2).annotations();
}

class AnnotationParser {
  readonly #source: SourceText;
  readonly #tokens: Token[];
  readonly #scope: Scope;
  readonly #end: Token;
  #next = 0;

  constructor(source: SourceText, tokens: Token[], scope: Scope, end: number) {
    this.#source = source;
    this.#tokens = tokens;
    this.#scope = scope;
    this.#end = { text: '', start: end, end };
  }

  annotations(): ValueNode[] {
    const found: ValueNode[] = [];
    while (this.#next < this.#tokens.length) {
      if (!this.#startsAnnotation()) {
        this.#next++;
        continue;
      }
      const isInText = this.#followsText(found.at(-1));
      const mark = this.#markName();
      if (this.#peek().text === '-' && this.#peek().start === mark.end) continue;
      // A tag such as @var has no arguments in this grammar.
      if (mark.attributes.imported && isDocumentationTag(mark.attributes.class ?? '')) continue;
      if (isInText) mark.attributes['_in-text'] = 'true';
      const annotation = this.#argumentsOrError(mark);
      this.#noteLeftover(annotation);
      found.push(annotation);
    }
    return compact(found);
  }

  /** What looks like an argument and stands behind its annotation, as in `@Table(name="a"), indexes={…}`. */
  #noteLeftover({ attributes }: ValueNode): void {
    let ahead = 0;
    while (this.#peek(ahead).text === ',' || this.#peek(ahead).text === ')') ahead++;
    const { text, start } = this.#peek(ahead);
    if (!IDENTIFIER.test(text) || this.#peek(ahead + 1).text !== '=') return;
    Object.assign(attributes, { _leftover: text, '_leftover-at': positionIn(this.#source, start) });
  }

  /** Whether the next token has prose or another tool's tag before it on its line, as in `@group @Entity`. */
  #followsText(previous: ValueNode | undefined): boolean {
    const { text } = this.#source;
    const { start } = this.#peek();
    let from = start;
    while (/[ \t*,]/.test(text.charAt(from - 1))) from--;
    if (from === previous?.end) return previous.attributes['_in-text'] !== undefined;
    return !/[\r\n]/.test(text.charAt(from - 1)) && !text.startsWith('/**', from - 1);
  }

  #startsAnnotation(): boolean {
    const [at, name] = [this.#peek(), this.#peek(1)];
    if (at.text !== '@' || name.start !== at.end || !IDENTIFIER.test(name.text)) return false;
    const before = this.#tokens[this.#next - 1];
    return before?.end !== at.start || before.text.startsWith('"');
  }

  #argumentsOrError(mark: ValueNode): ValueNode {
    const resume = this.#next;
    try {
      return this.#arguments(mark, 0);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      this.#next = resume;
      const attributes = { ...mark.attributes, error: error.message, _at: positionIn(this.#source, error.offset) };
      return { ...mark, attributes, children: [] };
    }
  }

  #markName(): ValueNode {
    const { start } = this.#take();
    const { text, end } = this.#identifier();
    const name = this.#scope.imported(text);
    const mark = this.#node('mark', { start, end }, { class: name ?? text, notation: 'annotation' });
    if (name === undefined) mark.attributes.imported = 'false';
    else mark.attributes._written = text;
    return mark;
  }

  #arguments(mark: ValueNode, depth: number): ValueNode {
    return this.#peek().text === '(' ? this.#entries(mark, ')', depth) : mark;
  }

  #entries(node: ValueNode, closer: string, depth: number): ValueNode {
    const open = this.#take().start;
    if (depth > MAX_NESTING) throw nestedTooDeeply(open);
    const slots: Slot[] = [];
    while (this.#peek().text !== closer) {
      const { start } = this.#peek();
      const separator = this.#peek(1).text;
      const hasKey = separator === '=' || (separator === ':' && closer === '}');
      const key = hasKey ? this.#key(closer === '}') : undefined;
      const value = this.#value(depth + 1);
      if (key) Object.assign(value.attributes, key)._at = positionIn(this.#source, start);
      node.children.push(value);
      const slot: Slot = { start, end: value.end, valueStart: value.start, comma: undefined };
      slots.push(slot);
      if (this.#peek().text === ',') slot.comma = this.#take().start;
      else if (this.#peek().text !== closer) throw this.#unexpected(`"," or "${closer}"`);
    }
    node.children = compact(node.children);
    node.list = { open, close: this.#take().start, slots: compact(slots) };
    node.end = node.list.close + 1;
    return node;
  }

  #key(inArray: boolean): Record<string, string> {
    if (!inArray && !IDENTIFIER.test(this.#peek().text)) throw this.#unexpected('the name of an argument');
    const key = inArray ? keyOf(this.#value(MAX_NESTING)) : { key: this.#take().text };
    this.#take();
    return key;
  }

  #value(depth: number): ValueNode {
    const token = this.#peek();
    if (token.text === '{') return this.#entries(this.#node('array', token, {}), '}', depth);
    if (token.text === '@') return this.#arguments(this.#markName(), depth);
    if (IDENTIFIER.test(token.text)) return this.#constant(this.#identifier());
    if (NUMBER.test(token.text)) {
      const isFloat = /[.e]/i.test(this.#take().text);
      const text = String(isFloat ? Number(token.text) : BigInt(token.text));
      return this.#node('value', token, { type: isFloat ? 'float' : 'integer' }, text);
    }
    if (token.text.length < 2 || !token.text.startsWith('"')) throw this.#unexpected('a value');
    return this.#node('value', token, ...stringValue(this.#take().text.slice(1, -1).replaceAll('""', '"')));
  }

  #constant(token: Token): ValueNode {
    const word = token.text.toLowerCase().replace(/^\\/, '');
    if (word === 'null') return this.#node('value', token, { type: 'null' }, '');
    if (word === 'true' || word === 'false') return this.#node('value', token, { type: 'boolean' }, word);
    const [written = '', member] = token.text.split('::');
    if (member === undefined)
      return this.#node('value', token, { type: 'unknown', constant: written.replace(/^\\/, '') }, '');
    // Doctrine takes a qualified name as absolute, unless the namespace has such a class.
    const owner = this.#scope.imported(written) ?? (written.includes('\\') ? written : this.#scope.qualify(written));
    return member.toLowerCase() === 'class'
      ? this.#node('value', token, { type: 'class' }, owner)
      : this.#node('value', token, { type: 'unknown', constant: `${owner}::${member}` }, '');
  }

  #identifier(): Token {
    if (!IDENTIFIER.test(this.#peek().text)) throw this.#unexpected('a name');
    return this.#take();
  }

  #node(name: string, { start, end }: Span, attributes: Record<string, string>, text?: string): ValueNode {
    attributes._at = positionIn(this.#source, start);
    return { name, attributes, children: [], text, start, end, list: undefined };
  }

  #peek(ahead = 0): Token {
    return this.#tokens[this.#next + ahead] ?? this.#end;
  }

  #take(): Token {
    return this.#tokens[this.#next++] ?? this.#end;
  }

  #unexpected(expected: string): Malformed {
    const { text, start } = this.#peek();
    return new Malformed(`Expected ${expected}, but found ${text === '' ? 'the end of the comment' : text}.`, start);
  }
}
