import { isMarker, type Element } from '../../tree/element.js';
import type { Edit } from '../text-edits.js';
import { qualifiedName, type XmlElement } from './document.js';
import { escapeAttribute, validName, type XmlPrinter } from './print-xml.js';

/** An attribute as it will stand in the tag. */
interface Written {
  /** Missing for a namespace declaration. */
  id?: string;
  space: string;
  text: string;
}

export interface TagChange {
  present: Element | undefined;
  wanted: Element;
  /** The namespace that the root had, and the one that it gets. */
  rebind?: [string, string];
  /** To be added after the declarations that the tag has. */
  declarations: string[];
}

/** The edit that gives a start tag the attributes that have changed, in its own layout. */
export function mergeAttributes(text: string, node: XmlElement, printer: XmlPrinter, change: TagChange): Edit {
  const present = attributesOf(change.present);
  const wanted = attributesOf(change.wanted);
  const spaces = spacesOf(text, node);
  const [, separator] = spacingOf(spaces);
  const written: Written[] = [];
  let freed: string | undefined;
  node.attributes.forEach((attribute, index) => {
    const id = attribute.declaration ? undefined : `${attribute.namespace} ${attribute.local}`;
    let value: string | undefined = attribute.value;
    if (id === undefined) value = value === change.rebind?.[0] ? change.rebind[1] || undefined : value;
    else if (present.get(id)?.value !== wanted.get(id)?.value) value = wanted.get(id)?.value;

    // An attribute that follows a removed one takes its place at the front of the tag, or of its line.
    const own = spaces[index] ?? ' ';
    const space = freed !== undefined && (!written.length || (breaksLine(freed) && !breaksLine(own))) ? freed : own;
    freed = value === undefined ? space : undefined;
    if (value === undefined) return;
    const quote = text[attribute.end - 1] ?? '"';
    const changed = () => text.slice(attribute.start, attribute.valueStart) + escapeAttribute(value, quote) + quote;
    written.push({
      id,
      space,
      text: value === attribute.value ? text.slice(attribute.start, attribute.end) : changed(),
    });
  });

  const insert = (index: number, id: string | undefined, attribute: string) => {
    const [first] = written;
    written.splice(index, 0, { id, space: index ? separator : (spaces[0] ?? ' '), text: attribute });
    if (first && !index) first.space = separator;
  };
  const afterDeclarations = () => written.findLastIndex(({ id }) => id === undefined) + 1;
  const last = node.attributes.at(-1);
  const quote = last && text[last.end - 1];
  let next = written.findIndex(({ id }) => id !== undefined);
  if (next < 0) next = written.length;
  for (const [id, { name, value, foreign }] of wanted) {
    const index = written.findIndex((attribute) => attribute.id === id);
    if (index >= 0) next = index + 1;
    else if (present.get(id)?.value !== value) {
      const qualified = foreign ? printer.attributeName(foreign, node.scope) : validName(name);
      insert(next++, id, printer.attribute(qualified, value, quote));
    }
  }
  for (const declaration of change.declarations) insert(afterDeclarations(), undefined, declaration);

  return { start: nameEnd(node), end: node.attributesEnd, text: written.map((it) => it.space + it.text).join('') };
}

/** What a new element needs in order to set out its attributes as `node` does. */
export function spacingLike(text: string, node: XmlElement): [string, string] {
  const [first, others] = spacingOf(spacesOf(text, node));
  return [first.replace(/\r\n?/g, '\n'), others.replace(/\r\n?/g, '\n')];
}

function spacingOf(spaces: string[]): [string, string] {
  const [first = ' ', ...others] = spaces;
  const last = spaces.at(-1) ?? ' ';
  const onePerLine = breaksLine(last) && others.every(breaksLine);
  return onePerLine ? [first, last] : [' ', ' '];
}

function spacesOf(text: string, node: XmlElement): string[] {
  return node.attributes.map(({ start }, index) => text.slice(node.attributes[index - 1]?.end ?? nameEnd(node), start));
}

function nameEnd(node: XmlElement): number {
  return node.start + '<'.length + qualifiedName(node).length;
}

function breaksLine(space: string): boolean {
  return /[\r\n]/.test(space);
}

function attributesOf(node: Element | undefined): Map<string, { name: string; value: string; foreign?: Element }> {
  const found = new Map<string, { name: string; value: string; foreign?: Element }>();
  for (const [name, value] of Object.entries(node?.attributes ?? {})) {
    if (!isMarker(name)) found.set(` ${name}`, { name, value });
  }
  for (const foreign of node?.children ?? []) {
    const { _name: name = '', _namespace = '' } = foreign.attributes;
    if (foreign.name === '_attribute') found.set(`${_namespace} ${name}`, { name, value: foreign.text ?? '', foreign });
  }
  return found;
}
