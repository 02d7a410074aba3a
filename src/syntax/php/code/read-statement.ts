// One statement: a chain of calls or a literal, which may be assigned to a variable. All else stays text.
import { type Element, element, walk } from '../../../tree/element.js';
import { positionIn } from '../../syntax.js';
import { type List, Malformed, MAX_NESTING, type Span, type ValueNode } from '../layout.js';
import { type Ast, nameOf } from '../parse-code.js';
import { type Reading, readValue, spanOf } from '../read-value.js';

/** An element with its range. The range of a `call` or `set` starts at its arrow. */
export interface CodeNode extends Element, Span {
  children: CodeNode[];
  list?: List;
}

export function readStatement(reading: Reading, node: Ast): CodeNode {
  const span = spanOf(reading, node);
  const following = reading.source.text[span.end - 1] === ';' ? undefined : reading.scanner.firstCode(span.end);
  if (following?.kind === ';') span.end = following.end;
  const { expression, expr: returned } = node as { expression?: Ast; expr?: Ast };
  if (node.kind === 'return') {
    const value = returned && readExpression(reading, returned, after(reading, span, 'return'));
    return located(reading, 'statement', span, { returns: 'true' }, value ? [value] : []);
  }
  if (node.kind !== 'expressionstatement' || !expression) return unread(reading, span);
  const { left, right, operator } = expression as Ast & { operator?: string };
  if (expression.kind !== 'assign' || !left || !right) {
    const chain = readChain(reading, expression, span, 0);
    return chain ? located(reading, 'statement', span, {}, [chain]) : unread(reading, span);
  }
  if (operator !== '=') return unread(reading, span);
  const value = readExpression(reading, right, after(reading, span, '='));
  if (isVariable(left)) return located(reading, 'statement', span, { assigns: nameOf(left) }, [value]);
  if (!isLookup(left, 'propertylookup') || !isVariable(left.what)) return unread(reading, span);
  const range = { start: tokenAfter(reading, span.start, '-').start, end: value.end };
  const links = [
    located(reading, 'variable', span, { name: nameOf(left.what) }),
    located(reading, 'set', range, { name: nameOf(left.offset) }, [value]),
  ];
  return located(reading, 'statement', span, {}, [located(reading, 'chain', span, {}, links)]);
}

export function unread(reading: Reading, span: Span): CodeNode {
  const text = reading.source.text.slice(span.start, span.end);
  return { ...located(reading, 'code', span, {}), text: text.replace(/[^\t\n\r -\ufffd]/g, '?') };
}

export function readExpression(reading: Reading, node: Ast, span: Span, depth = 0): CodeNode {
  const chain = readChain(reading, node, span, depth);
  if (chain) return chain;
  const value = readValue(reading, node, span, depth);
  // In a method, `static` is the class that it was called on, which need not be the one that declares it.
  walk(value, (inner) => {
    const { start, end, attributes } = inner as ValueNode;
    const late = /^static\s*::\s*(\w+)$/i.exec(reading.source.text.slice(start, Math.min(end, start + 200)));
    if (late) Object.assign(attributes, { type: 'unknown', constant: `static::${late[1]}` });
  });
  return value;
}

/** `$a->b()->c()`, `new A()` or `A::b()`. The ranges come from the scanner, since the parser's are unreliable here. */
function readChain(reading: Reading, node: Ast, span: Span, depth: number): CodeNode | undefined {
  if (depth > MAX_NESTING) throw new Malformed('The calls are nested too deeply.', span.start);
  const calls: Ast[] = [];
  let first = node;
  for (; first.kind === 'call' && isLookup(first.what, 'propertylookup'); first = first.what.what) calls.push(first);
  const head = readHead(reading, first, span, depth);
  if (!head || (head.name === 'variable' && calls.length === 0)) return undefined;
  const links = [head];
  for (const call of calls.reverse()) {
    const { start } = tokenAfter(reading, links.at(-1)?.end ?? 0, '-');
    links.push(withArguments(reading, 'call', { name: nameOf(call.what?.offset) }, call, start, depth));
  }
  return located(reading, 'chain', span, {}, links);
}

function readHead(reading: Reading, node: Ast, span: Span, depth: number): CodeNode | undefined {
  const classOf = (name: Ast): string =>
    /^(self|static|parent)$/i.test(nameOf(name))
      ? nameOf(name).toLowerCase()
      : reading.scope.resolveClass(nameOf(name));
  if (isVariable(node)) return located(reading, 'variable', { ...span, end: span.start }, { name: nameOf(node) });
  if (node.kind === 'new' && node.what?.kind === 'name' && node.arguments?.length) {
    return withArguments(reading, 'new', { class: classOf(node.what) }, node, span.start, depth);
  }
  if (node.kind !== 'call' || !isLookup(node.what, 'staticlookup') || !/^name$|reference$/.test(node.what.what.kind))
    return undefined;
  const attributes = { class: classOf(node.what.what), name: nameOf(node.what.offset) };
  return withArguments(reading, 'static-call', attributes, node, span.start, depth);
}

function withArguments(
  reading: Reading,
  name: string,
  attributes: Record<string, string>,
  node: Ast,
  start: number,
  depth: number,
): CodeNode {
  let from = start;
  for (const token of reading.scanner.code(start)) if (((from = token.start), token.kind !== '(')) break;
  const list = reading.scanner.list(tokenAfter(reading, from, '(').start);
  const values = (node.arguments ?? []).map((argument, index) => {
    const { valueStart = list.open, end = list.close } = list.slots[index] ?? {};
    const isNamed = argument.kind === 'namedargument';
    const inner = isNamed ? (argument.value as Ast) : argument;
    const value = readExpression(reading, inner, { start: valueStart, end }, depth + 1);
    if (isNamed) value.attributes.key = nameOf(argument.name);
    return value;
  });
  return { ...located(reading, name, { start, end: list.close + 1 }, attributes, values), list };
}

function isVariable(node: Ast | undefined): node is Ast & { name: string } {
  return node?.kind === 'variable' && typeof node.name === 'string';
}

function isLookup(node: Ast | undefined, kind: string): node is Ast & { what: Ast } {
  return node?.kind === kind && node.offset?.kind === 'identifier' && node.what !== undefined;
}

function tokenAfter({ scanner }: Reading, from: number, kind: string): Span {
  for (const token of scanner.code(from)) if (token.kind === kind) return token;
  return { start: from, end: from };
}

/** What stands in a statement between a token and the semicolon. */
function after(reading: Reading, statement: Span, kind: string): Span {
  const start = reading.scanner.firstCode(tokenAfter(reading, statement.start, kind).end)?.start ?? statement.start;
  return { start, end: start + reading.source.text.slice(start, statement.end).replace(/;$/, '').trimEnd().length };
}

function located(
  { source }: Reading,
  name: string,
  { start, end }: Span,
  attributes: Record<string, string>,
  children: CodeNode[] = [],
): CodeNode {
  return { ...element(name, { ...attributes, _at: positionIn(source, start) }), children, start, end };
}
