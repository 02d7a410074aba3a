// Annotations, attributes and their values, on one line where they fit.
import { Refusal } from '../../diagnostics/diagnostic.js';
import type { Element } from '../../tree/element.js';
import type { Namer } from './namer.js';
import { checkedIdentifier, commentText, isClassName, phpString } from './php-literals.js';

export interface Style {
  namer: Namer;
  /** One level of indentation. */
  indent: string;
  doubleQuotes: boolean;
  /** The class that is being written. */
  self?: string;
}

const WIDTH = 120;
const CONSTANT = /^[a-z_\x80-\uffff][\w\\\x80-\uffff]*(::[\w\x80-\uffff]+)?$/i;
// All that an expression may consist of. It has no calls, so a project file cannot make code of it.
const EXPRESSION_PART =
  /'(?:[^'\\]|\\.)*'|"(?:[^"\\$]|\\.)*"|\d+(?:\.\d+)?|([a-z_\x80-\uffff][\w\\\x80-\uffff]*)(::[\w\x80-\uffff]+(?:->(?:value|name))?)?| (?:[-+*/%.|&^]|<<|>>) |(?<=^|[ (])[-(]|\)/giy;

/** The lines of an annotation or attribute that starts in `column`, without their indentation. */
export function printMark(mark: Element, style: Style, column: number): string[] {
  const printer = new ValuePrinter(style, mark.attributes.notation);
  if (mark.attributes.notation === 'annotation') return printer.lines(mark, '', '', column);
  return printer.lines(mark, '#[', ']', column, true);
}

export class ValuePrinter {
  readonly #style: Style;
  readonly #notation: string | undefined;
  readonly #isAnnotation: boolean;

  constructor(style: Style, notation?: string) {
    this.#style = style;
    this.#notation = notation;
    this.#isAnnotation = notation === 'annotation';
  }

  /** `node` between `before` and `after`, with an entry on each line if it is too long for one. */
  lines(node: Element, before: string, after: string, column: number, isOutermost = false): string[] {
    const line = before + this.line(node, isOutermost) + after;
    if (node.name === 'value' || node.children.length === 0 || column + line.length <= WIDTH) return [line];
    const [open, close] = this.#brackets(node, isOutermost);
    const [only, second] = node.children;
    if (only?.name === 'array' && !second && only.attributes.key === undefined) {
      return this.lines(only, before + open, close + after, column);
    }
    const { indent } = this.#style;
    const entries = node.children.flatMap((entry, index) => {
      const comma = this.#isAnnotation && index === node.children.length - 1 ? '' : ',';
      return this.lines(entry, this.key(entry, node), comma, column + indent.length);
    });
    return [before + open, ...entries.map((entry) => indent + entry), close + after];
  }

  line(node: Element, isOutermost = false): string {
    const constant = this.#constant(node.attributes.constant, node.attributes.type === 'unknown');
    if (constant !== undefined) return constant;
    if (node.name === 'value') return this.#scalar(node.attributes.type, node.text ?? '');
    const [open, close] = this.#brackets(node, isOutermost);
    const isBare = node.name === 'mark' && node.children.length === 0 && (isOutermost || this.#isAnnotation);
    if (isBare) return open.slice(0, -1);
    return open + node.children.map((entry) => this.key(entry, node) + this.line(entry)).join(', ') + close;
  }

  /** What stands before the value of an entry. */
  key({ attributes }: Element, parent: Element): string {
    const { key, 'key-constant': constant } = attributes;
    if (key === undefined) return '';
    if (parent.name === 'mark') return checkedIdentifier(key, 'argument') + (this.#isAnnotation ? '=' : ': ');
    const literal = this.#scalar(/^(0|-?[1-9]\d{0,17})$/.test(key) ? 'integer' : undefined, key);
    return (this.#constant(constant, key === constant) ?? literal) + (this.#isAnnotation ? '=' : ' => ');
  }

  #brackets(node: Element, isOutermost: boolean): [string, string] {
    if (node.name === 'array') return this.#isAnnotation ? ['{', '}'] : ['[', ']'];
    const name = this.#style.namer.mark(node.attributes.class ?? '', this.#notation);
    return [`${this.#isAnnotation ? '@' : isOutermost ? '' : 'new '}${name}(`, ')'];
  }

  #scalar(type: string | undefined, text: string): string {
    if (type === 'null') return 'null';
    if (type === 'boolean') return String(text === 'true');
    if (type === 'integer' && /^-?\d+$/.test(text)) return String(BigInt(text));
    if (type === 'float' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text)) return /[.e]/i.test(text) ? text : `${text}.0`;
    if (this.#isAnnotation) return `"${commentText(text).replaceAll('"', '""')}"`;
    if (type === 'class' && isClassName(text))
      return `${text === 'self' ? text : this.#style.namer.value(text)}::class`;
    return phpString(text, this.#style.doubleQuotes);
  }

  /** The constant or expression as this notation writes it, if it can. Without a value to fall back on, it must. */
  #constant(constant: string | undefined, isRequired: boolean): string | undefined {
    if (constant === undefined) return undefined;
    const isWritable = this.#isAnnotation
      ? CONSTANT.test(constant) && !/^(self|parent)::/.test(constant)
      : constant.replace(EXPRESSION_PART, '') === '';
    if (isWritable) {
      return constant.replace(EXPRESSION_PART, (part, name?: string, member?: string) => {
        if (name === undefined) return part;
        return member === undefined ? (name.includes('\\') ? `\\${name}` : name) : this.#owner(name, member) + member;
      });
    }
    if (!isRequired) return undefined;
    const message = `The value of ${constant} is not known, and it cannot be written in an ${this.#notation ?? 'attribute'}.`;
    throw new Refusal({ code: 'BAD_DEFINITION', message, hint: 'Put a literal or a plain constant in its place.' });
  }

  #owner(name: string, member: string): string {
    if (name === 'self' || name === 'parent') return name;
    const isOwn = name === this.#style.self && !this.#isAnnotation && member !== '::class';
    return isOwn ? 'self' : this.#style.namer.value(name);
  }
}
