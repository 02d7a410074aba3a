// Constant expressions, and the attributes that hold them.
import type { Element } from '../../tree/element.js';
import { positionIn, type SourceText } from '../syntax.js';
import { type AttributeGroup, MAX_NESTING, nestedTooDeeply, type Span, type ValueNode } from './layout.js';
import { type Ast, nameOf, type ParsedCode } from './parse-code.js';
import { phpString } from './php-literals.js';
import type { Scope } from './scope.js';

/** A place in a file that is being read. */
export interface Reading extends ParsedCode {
  source: SourceText;
  scope: Scope;
  isBrief?: boolean;
  /** What `self` and `parent` stand for. In a trait that depends on who uses it. */
  self?: string;
  parent?: string;
}

export function spanOf({ inSource }: Reading, node: Ast): Span {
  return node.span ?? { start: inSource(node.loc.start.offset), end: inSource(node.loc.end.offset) };
}

export function readAttributeGroup(reading: Reading, group: Ast): AttributeGroup {
  const { start } = spanOf(reading, group);
  const list = reading.scanner.list(start + 1);
  const marks = list.slots.map((slot, index) => {
    const attribute = group.attrs?.[index];
    return readMark(reading, nameOf(attribute?.name), attribute?.args ?? [], slot, 0);
  });
  return { open: list.open, close: list.close, slots: list.slots, start, end: list.close + 1, marks };
}

export function readValue(reading: Reading, node: Ast, span = spanOf(reading, node), depth = 0): ValueNode {
  if (depth > MAX_NESTING) throw nestedTooDeeply(span.start);
  const make = (attributes: Record<string, string>, text = ''): ValueNode =>
    located(reading, 'value', span, attributes, text);
  const unknown = (constant: string): ValueNode => make({ type: 'unknown', constant });
  const written = (): string => reading.source.text.slice(span.start, span.end);
  const text = (value: string): ValueNode => {
    if (/[\x80-\xff]/.test(value) && /^".*\\(x[89a-f]|[23]\d\d)/is.test(written())) return unknown(written());
    return make(...stringValue(value));
  };
  const operand = (inner: Ast): ValueNode => readValue(reading, inner, spanOf(reading, inner), depth + 1);
  switch (node.kind) {
    case 'string':
    case 'nowdoc':
      return text(String(node.value));
    case 'encapsed': {
      const parts = (node.value as { expression: Ast }[]).map((part) => part.expression);
      if (parts.every((part) => part.kind === 'string')) return text(parts.map((part) => part.value).join(''));
      break;
    }
    case 'number':
      return make(...numberOf(String(node.value)));
    case 'boolean':
      return make({ type: 'boolean' }, String(node.value));
    case 'nullkeyword':
      return make({ type: 'null' });
    case 'array':
      if (node.items?.some((item) => item.unpack || item.kind !== 'entry')) break;
      return withEntries(reading, located(reading, 'array', span, {}), node.items ?? [], depth);
    case 'new':
      if (node.what?.kind !== 'name') break;
      return readMark(reading, nameOf(node.what), node.arguments ?? [], span, depth);
    case 'name': {
      const name = reading.scope.resolveConstant(nameOf(node));
      if (/^(true|false)$/i.test(name)) return make({ type: 'boolean' }, name.toLowerCase());
      return /^null$/i.test(name) ? make({ type: 'null' }) : unknown(name);
    }
    case 'magic':
      if (/^__CLASS__$/i.test(nameOf(node))) return make({ type: 'class' }, reading.self ?? 'self');
      if (/^__NAMESPACE__$/i.test(nameOf(node))) return make({}, reading.scope.namespace);
      break;
    case 'staticlookup': {
      const [owner, member] = [ownerOf(reading, nameOf(node.what)), nameOf(node.offset)];
      return member.toLowerCase() === 'class' ? make({ type: 'class' }, owner) : unknown(`${owner}::${member}`);
    }
    case 'propertylookup':
      if (node.what?.kind !== 'staticlookup') break;
      return unknown(`${expressionOf(operand(node.what))}->${nameOf(node.offset)}`);
    case 'unary': {
      if (node.type !== '-' || node.what?.kind !== 'number') break;
      const [attributes, digits] = numberOf(String(node.what.value));
      return make(attributes, digits === '0' ? digits : `-${digits}`);
    }
    case 'bin': {
      if (!node.left || !node.right) break;
      const [operator, children] = [String(node.type), [operand(node.left), operand(node.right)]];
      const constant = children.map(expressionOf).join(` ${operator} `);
      return { ...located(reading, 'value', span, { type: 'unknown', constant, operator }), children };
    }
  }
  return unknown(written());
}

/** A string that XML cannot hold is kept as PHP, like an expression without a known value. */
export function stringValue(text: string): [Record<string, string>, string] {
  return /[^\t\n\r -\ufffd]/.test(text) ? [{ type: 'unknown', constant: phpString(text) }, ''] : [{}, text];
}

/** The attributes that give `key` to an entry. */
export function keyOf(key: Element): Record<string, string> {
  const { type, constant } = key.attributes;
  const text = type === 'boolean' ? String(Number(key.text === 'true')) : (key.text ?? '');
  if (type === 'class') return { key: text, 'key-constant': `${text}::class` };
  return constant === undefined ? { key: text } : { key: constant, 'key-constant': constant };
}

function readMark(reading: Reading, written: string, args: Ast[], span: Span, depth: number): ValueNode {
  const mark = located(reading, 'mark', span, { class: reading.scope.resolveClass(written), notation: 'attribute' });
  return withEntries(reading, mark, args, depth);
}

/** The ranges come from the scanner, since the parser's leave out parentheses. */
function withEntries(reading: Reading, node: ValueNode, entries: Ast[], depth: number): ValueNode {
  const { scanner, source } = reading;
  let isAfterName = false;
  for (const { kind, start } of scanner.code(node.start)) {
    if (start >= node.end) break;
    if (kind === '[' || (kind === '(' && isAfterName)) {
      node.list = scanner.list(start);
      break;
    }
    isAfterName = kind !== '(';
  }
  node.children = entries.map((entry, index) => {
    const slot = node.list?.slots[index] ?? { start: node.start, end: node.end, valueStart: node.start };
    const inner = entry.kind === 'entry' || entry.kind === 'namedargument' ? (entry.value as Ast) : entry;
    const value = readValue(reading, inner, { start: slot.valueStart, end: slot.end }, depth + 1);
    if (entry.kind === 'namedargument') value.attributes.key = nameOf(entry.name);
    else if (entry.key) Object.assign(value.attributes, keyOf(readValue(reading, entry.key, undefined, depth + 1)));
    value.attributes._at = positionIn(source, slot.start);
    return value;
  });
  return node;
}

function located(
  { source }: Reading,
  name: string,
  { start, end }: Span,
  attributes: Record<string, string>,
  text?: string,
): ValueNode {
  attributes._at = positionIn(source, start);
  return { name, attributes, children: [], text, start, end, list: undefined };
}

function ownerOf(reading: Reading, written: string): string {
  if (/^(self|static)$/i.test(written)) return reading.self ?? 'self';
  return /^parent$/i.test(written) ? (reading.parent ?? 'parent') : reading.scope.resolveClass(written);
}

function numberOf(written: string): [Record<string, string>, string] {
  const digits = written.replaceAll('_', '').replace(/^0(?=[0-7]+$)/, '0o');
  const isInteger = /^(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/i.test(digits);
  return isInteger ? [{ type: 'integer' }, String(BigInt(digits))] : [{ type: 'float' }, String(Number(digits))];
}

/** An operand as PHP, with its names in full. */
function expressionOf({ attributes, text = '' }: ValueNode): string {
  const { type, constant, operator } = attributes;
  if (constant !== undefined) return operator === undefined ? constant : `(${constant})`;
  if (type === undefined) return phpString(text);
  return type === 'class' ? `${text}::class` : type === 'null' ? 'null' : text;
}
