import { Refusal } from '../../diagnostics/diagnostic.js';
import { isMarker, type Element } from '../../tree/element.js';
import { isBlank } from '../siblings/likeness.js';
import { EMPTY_SCOPE, qualifiedName, type Scope } from './document.js';
import { topLevel } from './kinship.js';
import { NAME } from './names.js';

export interface XmlStyle {
  /** One level of indentation. */
  step: string;
  quote: string;
  /** The end of an empty element, such as `/>`. */
  selfClosing: string;
}

export const DEFAULT_STYLE: XmlStyle = { step: '    ', quote: '"', selfClosing: '/>' };
const ASCII_NAME = /^[a-z][\w-]*$/;
const VALID_NAME = new RegExp(`^${NAME}$`, 'u');
const MAY_NEED_ESCAPE = /[&<>"'\t\n\r]/;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

export function printXml(tree: Element): string {
  const namespace = tree.attributes._namespace ?? '';
  const printed = topLevel(tree).map((root) => new XmlPrinter(namespace, DEFAULT_STYLE).root(root, ''));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${printed.join('\n')}\n`;
}

function escape(character: string): string {
  return ESCAPES[character] ?? `&#${character.charCodeAt(0)};`;
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, escape);
}

export function escapeAttribute(value: string, quote: string): string {
  if (!MAY_NEED_ESCAPE.test(value)) return value;
  return value.replace(quote === '"' ? /[&<>"\t\n\r]/g : /[&<>'\t\n\r]/g, escape);
}

/** Prints the parts of one top-level element, with `\n` for line ends. */
export class XmlPrinter {
  /** The declarations that the top-level element needs for what has been printed. */
  readonly declarations: string[] = [];
  private readonly prefixes = new Map<string, string>();

  constructor(
    private readonly rootNamespace: string,
    private readonly style: XmlStyle,
  ) {}

  root(node: Element, indent: string): string {
    const scope = new Map(EMPTY_SCOPE).set('', this.rootNamespace);
    if (this.rootNamespace) this.declarations.push(this.attribute('xmlns', this.rootNamespace));
    const text = this.element(node, indent, scope);
    return text.replace(/^<[^ />]+/, (opening) => [opening, ...this.declarations].join(' '));
  }

  /** `indent` is that of the line on which the element starts, and `spacing` stands before its first attribute and the others. */
  element(node: Element, indent: string, outer: Scope, spacing = [' ', ' ']): string {
    const foreign = node.name === '_element';
    const namespace = foreign ? (node.attributes._namespace ?? '') : this.rootNamespace;
    const attributes: string[] = [];
    let scope = outer;
    let prefix = '';
    if (namespace !== scope.get('')) {
      if (namespace) prefix = this.prefixFor(namespace, node.attributes._prefix, scope);
      else {
        scope = new Map(scope).set('', '');
        attributes.push(this.attribute('xmlns', ''));
      }
    }
    const name = qualifiedName({ prefix, local: validName(foreign ? node.attributes._name : node.name) });
    for (const key in node.attributes) {
      if (!isMarker(key)) attributes.push(this.attribute(validName(key), node.attributes[key] ?? ''));
    }
    const inner: Element[] = [];
    for (const part of node.children) {
      if (part.name === '_attribute') attributes.push(this.attribute(this.attributeName(part, scope), part.text ?? ''));
      else inner.push(part);
    }

    const opening = attributes.length ? `<${name}${spacing[0]}${attributes.join(spacing[1])}` : `<${name}`;
    const text = node.text ?? '';
    if (!inner.length && !text) return opening + this.style.selfClosing;
    // Indentation would become part of the text.
    const mixed = !inner.length || !isBlank(text);
    const deeper = indent + this.style.step;
    let content = mixed ? escapeText(text) : '';
    for (const part of inner) content += (mixed ? '' : `\n${deeper}`) + this.element(part, deeper, scope);
    return `${opening}>${content}${mixed ? '' : `\n${indent}`}</${name}>`;
  }

  attribute(name: string, value: string, quote = this.style.quote): string {
    return `${name}=${quote}${escapeAttribute(value, quote)}${quote}`;
  }

  /** The qualified name of an `_attribute`. */
  attributeName({ attributes: { _name, _namespace, _prefix } }: Element, scope: Scope): string {
    return qualifiedName({
      prefix: _namespace ? this.prefixFor(_namespace, _prefix, scope) : '',
      local: validName(_name),
    });
  }

  private prefixFor(namespace: string, wish: string | undefined, scope: Scope): string {
    if (wish && scope.get(wish) === namespace) return wish;
    for (const [prefix, bound] of scope) if (prefix && bound === namespace) return prefix;
    for (const [prefix, bound] of this.prefixes) if (bound === namespace && !scope.has(prefix)) return prefix;

    const stem = wish && wish !== 'xmlns' ? validName(wish) : 'ns';
    let prefix = stem;
    for (let number = 2; scope.has(prefix) || this.prefixes.has(prefix); number++) prefix = `${stem}${number}`;
    this.prefixes.set(prefix, namespace);
    this.declarations.push(this.attribute(`xmlns:${prefix}`, namespace));
    return prefix;
  }
}

export function validName(name = ''): string {
  if (ASCII_NAME.test(name) || VALID_NAME.test(name)) return name;
  const message = `"${name}" cannot be the name of an XML element or attribute.`;
  throw new Refusal({ code: 'BAD_DEFINITION', message, hint: 'Rename it, or choose another format.' });
}
