// The loops, `switch`, `try` and jumps of a program.
import type { Span } from '../layout.js';
import { type Ast, nameOf } from '../parse-code.js';
import { type Reading, spanOf } from '../read-value.js';
import { type CodeNode, located } from './code-node.js';
import { isVariable, readExpression } from './read-expression.js';
import { readStatements } from './read-statement.js';

type ControlAst = Ast &
  Partial<Record<'always' | 'level' | 'source' | 'variable', Ast | null>> &
  Partial<Record<'init' | 'increment' | 'catches' | 'expressions', ControlAst[]>> & { test?: Ast | Ast[] | null };

/** Holds each entry of `foreach ($rows as [$a, $b])` until it is taken apart. No variable of PHP has this name. */
const ENTRY = '#entry';

export function readControl(reading: Reading, node: ControlAst, span: Span, depth: number): CodeNode | undefined {
  const make = (name: string, children: CodeNode[], attributes: Record<string, string | undefined> = {}): CodeNode =>
    located(reading, name, span, attributes, children);
  const expressions = (nodes: Ast | Ast[] | null | undefined): CodeNode[] =>
    [nodes ?? []].flat().map((it) => readExpression(reading, it, undefined, depth + 1));
  const statementsOf = (body: Ast['body']): CodeNode[] => {
    const nodes = [body ?? []].flat().flatMap((it) => (it.kind === 'block' ? (it.children ?? []) : it));
    return readStatements(reading, nodes, depth + 1);
  };
  const block = (body: Ast['body']): CodeNode => make('block', statementsOf(body));
  const sequence = (nodes: Ast[] | undefined): CodeNode =>
    make(
      'block',
      expressions(nodes).map((it) => make('statement', [it])),
    );
  switch (node.kind) {
    case 'block':
      return block(node);
    case 'echo':
      return sequence(node.expressions);
    case 'break':
    case 'continue':
      return make(node.kind, [], { levels: node.level ? String(node.level.value) : undefined });
    case 'for':
    case 'while':
    case 'do': {
      const parts = [sequence(node.init), block(node.body), sequence(node.increment)];
      return make('loop', [...parts, ...expressions(node.test).slice(-1)], { kind: node.kind });
    }
    case 'foreach': {
      const [key, value] = [node.key ?? undefined, node.value as Ast];
      if (!/^(list|array)$/.test(value.kind) || (key && !isVariable(key))) return undefined;
      const takeApart = make('assign', [...expressions(value), make('variable', [], { name: ENTRY })], {
        operator: '=',
      });
      const body = make('block', [make('statement', [takeApart]), ...statementsOf(node.body)]);
      return make('foreach', [...expressions(node.source), body], { key: key && nameOf(key), value: ENTRY });
    }
    case 'switch': {
      const cases = ((node.body as Ast).children ?? []).map((it: ControlAst) =>
        located(reading, 'case', spanOf(reading, it), {}, [block(it.body), ...expressions(it.test)]),
      );
      return make('switch', [...expressions(node.test), ...cases]);
    }
    case 'try': {
      const catches = (node.catches ?? []).map((it) =>
        make('catch', statementsOf(it.body), { variable: nameOf(it.variable) || undefined }),
      );
      return make('try', [block(node.body), block(node.always), ...catches]);
    }
  }
  return undefined;
}
