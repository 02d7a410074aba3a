// What a program has beyond the code tree: functions, anonymous classes, computed names and keys, and all kinds of blocks.
import type { Element } from '../../../tree/element.js';
import type { SourceText } from '../../syntax.js';
import type { Span } from '../layout.js';
import { type Ast, nameOf } from '../parse-code.js';
import { readClass } from '../read-class.js';
import { type Reading, spanOf } from '../read-value.js';
import { type CodeNode, type CodeReading, located, unread } from './code-node.js';
import { readCode, readPart, withMethodBodies } from './read-code.js';
import { readControl } from './read-control.js';
import { classOf, readExpression } from './read-expression.js';
import { readStatements } from './read-statement.js';

type ProgramAst = Ast &
  Partial<Record<'target' | 'expr' | 'expression' | 'cond', Ast>> &
  Partial<Record<'variables' | 'arms' | 'conds' | 'uses', ProgramAst[]>> &
  Partial<Record<'byref' | 'variadic', boolean>>;

const flag = (value: boolean | undefined): string | undefined => (value ? 'true' : undefined);

export const readProgram = (source: SourceText): Element => readCode(source, readMore);

function readMore(reading: CodeReading, node: ProgramAst, span: Span, depth: number): CodeNode | undefined {
  const inner = (operand: Ast): CodeNode => readExpression(reading, operand, undefined, depth + 1);
  const make = (name: string, attributes: Record<string, string | undefined>, children: CodeNode[]): CodeNode => ({
    ...located(reading, name, span, attributes, children),
    text: reading.source.text.slice(span.start, span.end),
  });
  const all = (...nodes: (Ast | null | undefined)[]): CodeNode[] => nodes.flatMap((it) => (it ? [inner(it)] : []));
  switch (node.kind) {
    case 'closure':
    case 'function':
    case 'arrowfunc':
      return readFunction(reading, node, span, depth);
    case 'include':
      return make('include', {}, all(node.target));
    case 'array':
    case 'list':
      return located(reading, 'entries', span, {}, readEntries(reading, node, span, inner));
    case 'variadic':
      return make('spread', {}, all(node.what));
    case 'silent':
      return all(node.expr)[0];
    case 'pre':
    case 'post':
      return make('step', { operator: String(node.type), postfix: flag(node.kind === 'post') }, all(node.what));
    case 'unset':
      return make('unset', {}, all(...(node.variables ?? [])));
    case 'throw':
    case 'exit':
      return make('throw', {}, []);
    case 'match': {
      const arms = (node.arms ?? []).map((arm) => make('arm', {}, all(arm.body as Ast, ...(arm.conds ?? []))));
      return make('match', {}, [...all(node.cond), ...arms]);
    }
    case 'bin': {
      const owner = node.type === 'instanceof' ? classOf(reading, node.right) : undefined;
      return owner === undefined ? undefined : make('instanceof', { class: owner }, all(node.left));
    }
    case 'new':
    case 'call':
    case 'propertylookup':
    case 'nullsafepropertylookup':
    case 'staticlookup':
      return readAccess(reading, node, span, inner, make);
  }
  return readControl(reading, node, span, depth);
}

function readEntries(reading: Reading, { items = [] }: Ast, span: Span, inner: (node: Ast) => CodeNode): CodeNode[] {
  return items.map((item) => {
    if (item.kind === 'noop') return located(reading, 'entry', span);
    const parts = item.kind === 'entry' ? [item.value as Ast, item.key ?? []].flat() : [item];
    return located(
      reading,
      'entry',
      spanOf(reading, item.key ?? item),
      { spread: flag(item.unpack) },
      parts.map(inner),
    );
  });
}

/** The calls, members and `new`s that the code tree lacks. */
function readAccess(
  reading: CodeReading,
  node: Ast,
  span: Span,
  inner: (node: Ast) => CodeNode,
  make: (name: string, attributes: Record<string, string | undefined>, children: CodeNode[]) => CodeNode,
): CodeNode | undefined {
  const isCall = node.kind === 'call';
  const target = (isCall || node.kind === 'new' ? node.what : node) as Ast;
  if (node.arguments?.[0]?.kind === 'variadicplaceholder') return unread(reading, span);
  const given = (): CodeNode[] =>
    (node.arguments ?? []).map((argument) => {
      if (argument.kind !== 'namedargument') return inner(argument);
      const value = inner(argument.value as Ast);
      value.attributes.key = nameOf(argument.name);
      return value;
    });
  const computed = (kind: string, ...parts: CodeNode[]): CodeNode => make('computed', { kind }, [...parts, ...given()]);

  if (node.kind === 'new') {
    if (target.kind !== 'class') return classOf(reading, target) ? undefined : computed('new', inner(target));
    // The reader of classes knows the members of the file's own outline only.
    if (reading.isPart) return undefined;
    const named = { ...target, name: `class@${reading.source.id}_${span.start}` };
    const declared = withMethodBodies(reading, readClass(reading, named, span.start));
    return make('anonymous-class', {}, [declared as unknown as CodeNode, ...given()]);
  }
  if (target.kind === 'name')
    return located(reading, 'function-call', span, { name: nameOf(target).replace(/.*\\/, '') }, given());
  const { what: receiver, offset } = target;
  if (!/^(static|(nullsafe)?property)lookup$/.test(target.kind) || !receiver || !offset)
    return computed('invoke', inner(target));

  const isNamed = offset.kind === 'identifier';
  const text = (value: string): CodeNode => ({ ...located(reading, 'value', span), text: value });
  const name = (): CodeNode => (isNamed ? text(nameOf(offset)) : inner((offset as ProgramAst).expression ?? offset));
  if (target.kind === 'staticlookup') {
    const owner = classOf(reading, receiver);
    if (owner !== undefined && isNamed) return undefined;
    if (owner !== undefined && !isCall) return make('static-property', { class: owner, name: nameOf(offset) }, []);
    if (!isCall && !isNamed) return undefined;
    return computed(isCall ? 'static-call' : 'constant', owner === undefined ? inner(receiver) : text(owner), name());
  }
  const kind = isCall ? 'call' : 'property';
  if (!isNamed) return computed(kind, inner(receiver), name());
  const isNullsafe = target.kind === 'nullsafepropertylookup';
  // `Status::Draft->value` is read as a constant, but `self::$options->name` is none.
  const isOfStatic = !isCall && receiver.kind === 'staticlookup' && receiver.offset?.kind !== 'identifier';
  if (!isNullsafe && !isOfStatic) return undefined;
  const attributes = { name: nameOf(offset), nullsafe: flag(isNullsafe) };
  const link = located(reading, kind, spanOf(reading, offset), attributes, given());
  return located(reading, 'chain', span, {}, [inner(receiver), link]);
}

function readFunction(reading: Reading, node: ProgramAst, span: Span, depth: number): CodeNode {
  const inner = (operand: Ast): CodeNode => readExpression(reading, operand, undefined, depth + 1);
  const parameters = (node.arguments ?? []).map((parameter: ProgramAst) => {
    const written = nameOf(parameter.type as Ast | null);
    const attributes = {
      name: nameOf(parameter.name),
      type: written ? reading.scope.resolveType(written) : undefined,
      indirect: flag(parameter.byref || parameter.variadic),
      variadic: flag(parameter.variadic),
    };
    return located(reading, 'parameter', span, attributes, parameter.value ? [inner(parameter.value as Ast)] : []);
  });
  const uses = (node.uses ?? []).map((it) =>
    located(reading, 'use', span, { name: nameOf(it), indirect: flag(it.byref) }),
  );
  const body = node.body as Ast;
  const { start } = spanOf(reading, body);
  const isArrow = node.kind === 'arrowfunc';
  // An outline cuts the statements out.
  const statements = isArrow
    ? [located(reading, 'return', span, {}, [inner(body)])]
    : body.children?.length
      ? readStatements(reading, body.children, depth + 1)
      : readPart(reading, { start: start + 1, end: reading.scanner.closingBrace(start) });
  const attributes = { name: nameOf(node.name) || undefined, arrow: flag(isArrow) };
  const parts = [...parameters, ...uses, located(reading, 'body', span, {}, statements)];
  return located(reading, 'function', span, attributes, parts);
}
