// Calls, variables, arrays and operators. Literals and constants are read as they are in a class.
import { positionIn } from '../../syntax.js';
import { MAX_NESTING, nestedTooDeeply, type Span } from '../layout.js';
import { type Ast, nameOf } from '../parse-code.js';
import { keyOf, type Reading, readValue, spanOf } from '../read-value.js';
import { type CodeNode, type CodeReading, listFrom, located, unread } from './code-node.js';

type ExpressionAst = Ast &
  Partial<Record<'expression' | 'expr' | 'test' | 'trueExpr' | 'falseExpr', Ast>> & {
    operator?: string;
    variables?: Ast[];
    byref?: boolean;
    byRef?: boolean;
  };

const LITERAL = /^(string|nowdoc|number|boolean|nullkeyword|name|magic)$/;

export function isVariable(node: ExpressionAst | undefined): boolean {
  return node?.kind === 'variable' && typeof node.name === 'string' && !node.byref && !node.byRef;
}

export function readExpression(
  reading: CodeReading,
  node: ExpressionAst,
  span = spanOf(reading, node),
  depth = 0,
): CodeNode {
  if (depth > MAX_NESTING) throw nestedTooDeeply(span.start);
  const inner = (operand: Ast): CodeNode => readExpression(reading, operand, undefined, depth + 1);
  const operands = (...nodes: (Ast | undefined)[]): CodeNode[] => nodes.flatMap((it) => (it ? [inner(it)] : []));
  const operation = (operator: string, ...nodes: (Ast | undefined)[]): CodeNode =>
    located(reading, 'operation', span, { operator }, operands(...nodes));

  if (LITERAL.test(node.kind) || (node.type === '-' && node.what?.kind === 'number'))
    return readValue(reading, node, span);
  if (isVariable(node)) return located(reading, 'variable', span, { name: nameOf(node) });
  const more = reading.readMore?.(reading, node, span, depth);
  if (more) return more;
  switch (node.kind) {
    case 'array':
      return readArray(reading, node, span, depth);
    case 'staticlookup':
      return isNamed(node, 'staticlookup') ? readConstant(reading, node, span) : unread(reading, span);
    case 'assign':
      return located(reading, 'assign', span, { operator: node.operator }, operands(node.left, node.right));
    case 'bin':
      return operation(String(node.type), node.left, node.right);
    case 'unary':
      return operation(String(node.type), node.what);
    case 'retif':
      return operation('?:', node.test, node.trueExpr ?? node.test, node.falseExpr);
    case 'isset':
      return operation('isset', ...(node.variables ?? []));
    case 'empty':
      return operation('empty', node.expression);
    case 'cast':
      return operation(`(${String(node.type)})`, node.expr);
    case 'encapsed': {
      const parts = (node.value as { expression: Ast }[]).map(({ expression }) => expression);
      if (parts.every(({ kind }) => kind === 'string')) return readValue(reading, node, span);
      return node.type === 'shell' ? unread(reading, span) : operation('.', ...parts);
    }
    case 'new': {
      const owner = classOf(reading, node.what);
      if (owner === undefined) return unread(reading, span);
      return withArguments(reading, located(reading, 'new', span, { class: owner }), node, node.what, depth);
    }
  }
  return readChain(reading, node, span, depth);
}

/** `A::b()`, or a value with the calls, properties and indexes that follow it. */
function readChain(reading: Reading, node: Ast, span: Span, depth: number): CodeNode {
  const links: CodeNode[] = [];
  let head = node;
  for (; ; head = (head.kind === 'call' ? head.what?.what : head.what) as Ast) {
    if (head.kind === 'call' && isNamed(head.what, 'propertylookup')) {
      const name = head.what.offset;
      const call = located(reading, 'call', spanOf(reading, name), { name: nameOf(name) });
      links.unshift(withArguments(reading, call, head, name, depth));
    } else if (isNamed(head, 'propertylookup') && head.what?.kind !== 'staticlookup') {
      links.unshift(located(reading, 'property', spanOf(reading, head.offset), { name: nameOf(head.offset) }));
    } else if (head.kind === 'offsetlookup') {
      const key = head.offset ? [readExpression(reading, head.offset, undefined, depth + 1)] : [];
      links.unshift(located(reading, 'index', span, {}, key));
    } else break;
  }
  if (links.length > 0)
    return located(reading, 'chain', span, {}, [readExpression(reading, head, undefined, depth + 1), ...links]);
  // Any property lookup that gets here is read as one on an enum's case, such as `Status::Draft->value`.
  if (isNamed(node, 'propertylookup')) return readValue(reading, node, span);
  const { what } = node;
  const owner = node.kind === 'call' && isNamed(what, 'staticlookup') ? classOf(reading, what.what) : undefined;
  if (owner === undefined) return unread(reading, span);
  const call = located(reading, 'static-call', span, { class: owner, name: nameOf(what?.offset) });
  return withArguments(reading, call, node, what?.offset, depth);
}

/** In a method, `static` is the class that it was called on, which need not be the one that declares it. */
function readConstant(reading: Reading, node: Ast, span: Span): CodeNode {
  const owner = classOf(reading, node.what);
  if (owner === undefined) return unread(reading, span);
  if (owner !== 'static') return readValue(reading, node, span);
  return located(reading, 'value', span, { type: 'unknown', constant: `static::${nameOf(node.offset)}` });
}

function readArray(reading: Reading, node: Ast, span: Span, depth: number): CodeNode {
  const items = node.items ?? [];
  const list = listFrom(reading, spanOf(reading, node).start);
  const keys = items.map(({ key }) => key && readExpression(reading, key, undefined, depth + 1));
  const isPlain = items.every((item: ExpressionAst) => item.kind === 'entry' && !item.unpack && !item.byRef);
  if (!isPlain || list?.slots.length !== items.length || keys.some((key) => key && key.name !== 'value'))
    return unread(reading, span);
  const entries = list.slots.map(({ start, valueStart, end }, index) => {
    const entry = readExpression(reading, items[index]?.value as Ast, { start: valueStart, end }, depth + 1);
    const key = keys[index];
    Object.assign(entry.attributes, key && keyOf(key), { _at: positionIn(reading.source, start) });
    return entry;
  });
  return { ...located(reading, 'array', span, {}, entries), list };
}

/** The ranges come from the scanner, since the parser's leave out parentheses. */
function withArguments(
  reading: CodeReading,
  call: CodeNode,
  node: Ast,
  name: Ast | undefined,
  depth: number,
): CodeNode {
  const after = name ? spanOf(reading, name).end : call.start;
  // A program is never merged into, so it needs no ranges.
  const list =
    !reading.readMore && reading.scanner.firstCode(after)?.kind === '(' ? listFrom(reading, after) : undefined;
  const children = (node.arguments ?? []).map((argument, index) => {
    const slot = list?.slots[index];
    const isNamedArgument = argument.kind === 'namedargument';
    const inner = isNamedArgument ? (argument.value as Ast) : argument;
    const value = readExpression(reading, inner, slot && { start: slot.valueStart, end: slot.end }, depth + 1);
    if (isNamedArgument) value.attributes.key = nameOf(argument.name);
    return value;
  });
  return { ...call, children, list };
}

function isNamed(node: Ast | undefined, kind: string): node is Ast & { offset: Ast } {
  return node?.kind === kind && node.offset?.kind === 'identifier';
}

export function classOf({ scope }: Reading, node: Ast | undefined): string | undefined {
  if (!node || !/^name$|reference$/.test(node.kind)) return undefined;
  const name = nameOf(node);
  return /^(self|static|parent)$/i.test(name) ? name.toLowerCase() : scope.resolveClass(name);
}
