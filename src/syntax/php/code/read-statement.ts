// The statements that a reader of definitions can follow. Any other is kept as text.
import { Malformed, MAX_NESTING, nestedTooDeeply } from '../layout.js';
import { type Ast, nameOf } from '../parse-code.js';
import { type Reading, spanOf } from '../read-value.js';
import { type CodeNode, type CodeReading, located, unread } from './code-node.js';
import { isVariable, readExpression } from './read-expression.js';

type StatementAst = Ast & Partial<Record<'expression' | 'expr' | 'test' | 'source', Ast>>;

function readStatement(reading: CodeReading, node: StatementAst, depth: number): CodeNode {
  const span = spanOf(reading, node);
  if (depth > MAX_NESTING) throw nestedTooDeeply(span.start);
  const following = /[;}]/.test(reading.source.text[span.end - 1] ?? '')
    ? undefined
    : reading.scanner.firstCode(span.end);
  if (following?.kind === ';') span.end = following.end;
  const expressions = (...nodes: (Ast | undefined)[]): CodeNode[] =>
    nodes.flatMap((inner) => (inner ? [readExpression(reading, inner)] : []));
  const block = (body: Ast['body']): CodeNode => {
    const statements = [body ?? []]
      .flat()
      .flatMap((inner) => (inner.kind === 'block' ? (inner.children ?? []) : inner));
    return located(reading, 'block', span, {}, readStatements(reading, statements, depth + 1));
  };
  switch (node.kind) {
    case 'expressionstatement':
      return located(reading, 'statement', span, {}, expressions(node.expression));
    case 'return':
      return located(reading, 'return', span, {}, expressions(node.expr));
    case 'if':
      return located(reading, 'if', span, {}, [...expressions(node.test), block(node.body), block(node.alternate)]);
    case 'foreach': {
      const [key, value] = [node.key ?? undefined, node.value as Ast];
      if (!isVariable(value) || (key && !isVariable(key))) break;
      const names = { key: key && nameOf(key), value: nameOf(value) };
      return located(reading, 'foreach', span, names, [...expressions(node.source), block(node.body)]);
    }
  }
  return reading.readMore?.(reading, node, span, depth) ?? unread(reading, span);
}

export function readStatements(reading: Reading, nodes: Ast[], depth = 0): CodeNode[] {
  return nodes
    .filter(({ kind }) => kind !== 'noop')
    .map((node) => {
      try {
        return readStatement(reading, node, depth);
      } catch (error) {
        if (error instanceof Malformed) return unread(reading, spanOf(reading, node));
        throw error;
      }
    });
}
