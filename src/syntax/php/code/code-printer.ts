// Literal arrays, calls and statements as lines of PHP.
import type { Element } from '../../../tree/element.js';
import { checkedIdentifier } from '../php-literals.js';
import { indented } from '../print-class.js';
import { type Style, ValuePrinter } from '../print-mark.js';

export class CodePrinter {
  readonly #style: Style;
  readonly #scalars: ValuePrinter;
  readonly #brackets: [string, string];

  /** `hasLongArrays` writes `array(…)`, which PHP before 5.4 needs. */
  constructor(style: Style, hasLongArrays: boolean) {
    this.#style = style;
    this.#scalars = new ValuePrinter(style);
    this.#brackets = hasLongArrays ? ['array(', ')'] : ['[', ']'];
  }

  get indent(): string {
    return this.#style.indent;
  }

  /** An array takes one line, unless it or one inside it has `_style="block"`. */
  value(node: Element, before = '', after = ''): string[] {
    if (node.name !== 'array' || node.attributes.constant) return [before + this.#scalars.line(node) + after];
    const [open, close] = this.#brackets;
    const entries = node.children.map((entry) => this.entry(entry, node));
    if (entries.length === 0 || (node.attributes._style !== 'block' && entries.every(({ length }) => length === 1)))
      return [before + open + entries.join(', ') + close + after];
    const lines = entries.flatMap((entry) => joined(entry, [',']));
    return [before + open, ...indented(lines, this.indent), close + after];
  }

  entry(node: Element, parent: Element): string[] {
    return this.value(node, this.key(node, parent));
  }

  /** What stands before the value of an entry, or of an argument. */
  key(node: Element, parent: Element): string {
    return this.#scalars.key(node, parent.name === 'array' ? parent : { ...parent, name: 'mark' });
  }

  statement({ children }: Element): string[] {
    return [...children.map((node) => this.#expression(node)), [';']].reduce(joined);
  }

  #expression(node: Element): string[] {
    const name = (): string => checkedIdentifier(node.attributes.name, node.name);
    const parts = (separator: string): string[] =>
      node.children.reduce(
        (lines, it, index) => joined(joined(lines, [index > 0 ? separator : '']), this.#expression(it)),
        [''],
      );
    const call = (start: string): string[] => [[`${start}${name()}(`], parts(', '), [')']].reduce(joined);
    switch (node.name) {
      case 'variable':
        return [`$${name()}`];
      case 'property':
        return [`->${name()}`];
      case 'call':
        return call('->');
      case 'static-call':
        return call(`${this.#style.namer.value(node.attributes.class ?? '')}::`);
      case 'chain':
        return parts('');
      case 'assign':
        return parts(' = ');
      default:
        return this.value(node);
    }
  }

  property({ attributes, children }: Element, keyword: string): string[] {
    const declared = `${keyword} $${checkedIdentifier(attributes.name, 'property')}`;
    const value = children.find(({ name }) => name === 'default')?.children[0];
    return value ? this.value(value, `${declared} = `, ';') : [`${declared};`];
  }
}

/** `second` continues the last line of `first`. */
function joined(first: string[], [start = '', ...rest]: string[]): string[] {
  return [...first.slice(0, -1), (first.at(-1) ?? '') + start, ...rest];
}
