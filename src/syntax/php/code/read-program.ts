// What a program has beyond the code tree: functions, calls of them, includes, computed keys and more kinds of blocks.
import type { Element } from '../../../tree/element.js';
import type { SourceText } from '../../syntax.js';
import type { Span } from '../layout.js';
import { type Ast, nameOf } from '../parse-code.js';
import { type Reading, spanOf } from '../read-value.js';
import { type CodeNode, located } from './code-node.js';
import { readCode, readPart } from './read-code.js';
import { readExpression } from './read-expression.js';
import { readStatements } from './read-statement.js';

type ProgramAst = Ast & { target?: Ast; always?: Ast | null };

const LOOPS_AND_SWITCH = new Set(['switch', 'while', 'do', 'for', 'foreach']);

export const readProgram = (source: SourceText): Element => readCode(source, readMore);

function readMore(reading: Reading, node: ProgramAst, span: Span, depth: number): CodeNode | undefined {
  const inner = (operand: Ast): CodeNode => readExpression(reading, operand, undefined, depth + 1);
  if (/^(closure|function|arrowfunc)$/.test(node.kind)) return readFunction(reading, node, span, depth);
  if (node.kind === 'include' && node.target) return located(reading, 'include', span, {}, [inner(node.target)]);
  if (node.kind === 'call' && node.what?.kind === 'name') {
    const name = nameOf(node.what).replace(/.*\\/, '');
    const given = (node.arguments ?? []).map((it) => inner(it.kind === 'namedargument' ? (it.value as Ast) : it));
    return located(reading, 'function-call', span, { name }, given);
  }
  if (node.kind === 'array') {
    const entries = (node.items ?? []).map((item) => {
      const parts = item.kind === 'entry' ? [item.value as Ast, item.key ?? []].flat() : [item];
      const flags = { spread: item.unpack ? 'true' : undefined };
      return located(reading, 'entry', spanOf(reading, item.key ?? item), flags, parts.map(inner));
    });
    return located(reading, 'entries', span, {}, entries);
  }
  const isCertain = node.kind === 'try' || node.kind === 'block';
  if (!isCertain && !LOOPS_AND_SWITCH.has(node.kind)) return undefined;
  return located(
    reading,
    isCertain ? 'block' : 'maybe',
    span,
    {},
    readStatements(reading, statementsIn(node), depth + 1),
  );
}

function statementsIn({ body, children = [], always }: ProgramAst): Ast[] {
  return [body ?? [], children, always ?? []]
    .flat()
    .flatMap((inner) => (/^(block|case)$/.test(inner.kind) ? statementsIn(inner) : inner));
}

function readFunction(reading: Reading, node: Ast, span: Span, depth: number): CodeNode {
  const parameters = (node.arguments ?? []).map((parameter) => {
    const written = nameOf(parameter.type as Ast | null);
    const type = written ? reading.scope.resolveType(written) : undefined;
    return located(reading, 'parameter', span, { name: nameOf(parameter.name), type });
  });
  const body = node.body as Ast;
  const { start } = spanOf(reading, body);
  // The outline has cut the statements out.
  const statements =
    node.kind === 'arrowfunc'
      ? [located(reading, 'return', span, {}, [readExpression(reading, body, undefined, depth + 1)])]
      : readPart(reading, { start: start + 1, end: reading.scanner.closingBrace(start) });
  return located(reading, 'function', span, {}, [...parameters, located(reading, 'body', span, {}, statements)]);
}
