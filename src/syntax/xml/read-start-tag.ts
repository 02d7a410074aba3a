import { syntaxError } from '../syntax-error.js';
import type { SourceText } from '../syntax.js';
import { qualifiedName, XML_NAMESPACE, type Scope, type XmlAttribute, type XmlElement } from './document.js';
import type { Entities } from './entities.js';
import { NAME, SPACE } from './names.js';

const QUALIFIED = `(${NAME})(?::(${NAME}))?`;
const TAG_NAME = new RegExp(QUALIFIED, 'uy');
const ATTRIBUTE = new RegExp(`(${SPACE}+)${QUALIFIED}${SPACE}*=${SPACE}*(?:"([^"<]*)"|'([^'<]*)')`, 'uy');
const PLAIN_ATTRIBUTE = / (?!xmlns)[a-zA-Z][\w-]*="[^"<&\t\r\n]*"/y;
const TAG_END = new RegExp(`${SPACE}*/?>`, 'y');
const BROKEN_ATTRIBUTE = /([ \t\r\n]*)(?:([^\s=<>/"']+)\s*(=\s*("[^"<]*<?|'[^'<]*<?)?)?)?/y;
const ENCODED = /[&\t\r\n]/;

/** The element whose start tag is at `start`, so far without content. Its `end` is 0 unless it closes itself. */
export function readStartTag(source: SourceText, start: number, outer: Scope, entities: Entities): XmlElement {
  const { text } = source;
  TAG_NAME.lastIndex = start + 1;
  const name = TAG_NAME.exec(text);
  if (!name) throw syntaxError(source, start, 'This "<" starts no tag.', 'In text, write it as &lt;.');

  const attributes: XmlAttribute[] = [];
  let scope = outer;
  let offset = TAG_NAME.lastIndex;
  for (;;) {
    const plain = plainAttribute(text, offset);
    if (plain) {
      attributes.push(plain);
      offset = plain.end;
      continue;
    }
    if (text[offset] === '>' || text[offset] === '/') break;
    ATTRIBUTE.lastIndex = offset;
    const found = ATTRIBUTE.exec(text);
    if (!found) break;
    const end = ATTRIBUTE.lastIndex;
    const raw = found[4] ?? found[5] ?? '';
    const valueStart = end - 1 - raw.length;
    const attribute: XmlAttribute = {
      prefix: prefixOf(found[2], found[3]),
      local: found[3] ?? found[2] ?? '',
      namespace: '',
      value: ENCODED.test(raw) ? entities.decode(raw, valueStart, true) : raw,
      declaration: found[2] === 'xmlns',
      start: offset + (found[1]?.length ?? 0),
      valueStart,
      end,
    };
    if (attribute.declaration) scope = declare(source, attribute, scope);
    attributes.push(attribute);
    offset = end;
  }

  TAG_END.lastIndex = offset;
  if (!TAG_END.test(text)) throw brokenTag(source, offset, name[0]);
  const contentStart = TAG_END.lastIndex;
  const end = text[contentStart - 2] === '/' ? contentStart : 0;
  if (!areDistinctAndPlain(attributes)) resolveAttributes(source, attributes, scope);
  const prefix = prefixOf(name[1], name[2]);
  return {
    prefix,
    local: name[2] ?? name[0],
    namespace: resolve(source, start, prefix, scope),
    scope,
    attributes,
    children: [],
    text: '',
    start,
    attributesEnd: offset,
    contentStart,
    contentEnd: end,
    end,
  };
}

/** Nearly every attribute is like ` name="text"`, which needs neither the groups of a match nor decoding. */
function plainAttribute(text: string, offset: number): XmlAttribute | undefined {
  PLAIN_ATTRIBUTE.lastIndex = offset;
  if (!PLAIN_ATTRIBUTE.test(text)) return undefined;
  const start = offset + 1;
  const end = PLAIN_ATTRIBUTE.lastIndex;
  const local = text.slice(start, text.indexOf('=', start));
  const valueStart = start + local.length + '="'.length;
  return {
    prefix: '',
    local,
    namespace: '',
    value: text.slice(valueStart, end - 1),
    declaration: false,
    start,
    valueStart,
    end,
  };
}

function prefixOf(first = '', second?: string): string {
  return second === undefined ? '' : first;
}

function declare(source: SourceText, attribute: XmlAttribute, scope: Scope): Scope {
  const prefix = attribute.prefix && attribute.local;
  if (
    (prefix && !attribute.value) ||
    prefix === 'xmlns' ||
    (prefix === 'xml') !== (attribute.value === XML_NAMESPACE)
  ) {
    throw syntaxError(source, attribute.start, `${qualifiedName(attribute)} cannot be "${attribute.value}".`);
  }
  return new Map(scope).set(prefix, attribute.value);
}

function resolve(source: SourceText, offset: number, prefix: string, scope: Scope): string {
  const namespace = scope.get(prefix);
  if (namespace !== undefined) return namespace;
  const hint = `Add xmlns:${prefix}="…" to the root element.`;
  throw syntaxError(source, offset, `The prefix "${prefix}" is not declared.`, hint);
}

function areDistinctAndPlain(attributes: readonly XmlAttribute[]): boolean {
  if (attributes.length > 16) return false;
  for (let index = 0; index < attributes.length; index++) {
    const { prefix, local } = attributes[index] as XmlAttribute;
    if (prefix) return false;
    for (let earlier = 0; earlier < index; earlier++) if (attributes[earlier]?.local === local) return false;
  }
  return true;
}

function resolveAttributes(source: SourceText, attributes: XmlAttribute[], scope: Scope): void {
  const seen = new Set<string>();
  for (const attribute of attributes) {
    const { prefix, local, start } = attribute;
    if (prefix) attribute.namespace = attribute.declaration ? prefix : resolve(source, start, prefix, scope);
    const name = prefix ? `${attribute.namespace} ${local}` : local;
    if (seen.has(name)) {
      throw syntaxError(source, start, `The attribute "${qualifiedName(attribute)}" is repeated.`, 'Keep one of them.');
    }
    seen.add(name);
  }
}

function brokenTag(source: SourceText, offset: number, tag: string): Error {
  BROKEN_ATTRIBUTE.lastIndex = offset;
  const [, space = '', name, equals, value] = BROKEN_ATTRIBUTE.exec(source.text) ?? [];
  const refuse = (message: string, hint?: string) => syntaxError(source, offset + space.length, message, hint);
  if (!name) return refuse(`The tag <${tag}> is not finished.`, 'End it with ">" or "/>".');
  if (!equals) return refuse(`The attribute "${name}" has no value.`, `Write ${name}="…".`);
  if (!value) return refuse(`The value of "${name}" is not in quotes.`);
  if (value.endsWith('<')) {
    return refuse(`The value of "${name}" holds a "<".`, 'Write it as &lt;, or add the missing closing quote.');
  }
  if (BROKEN_ATTRIBUTE.lastIndex === source.text.length) return refuse(`The value of "${name}" has no closing quote.`);
  return refuse(space ? `"${name}" is not a valid attribute name.` : `A space is missing before "${name}".`);
}
