// Paths, predicates and unions become nested loops.
import { attributeValue, axisLoop } from './axes.js';
import {
  asBoolean,
  asNodes,
  asValue,
  collect,
  type Loop,
  loopOver,
  nodeIn,
  type NodeCode,
  type NodesCode,
  onlyNode,
  type Scope,
} from './code.js';
import type { Expression, Path, Step } from './parse-xpath.js';

const NUMERIC = /^([-+*]|div|mod|count|sum|number|floor|ceiling|round|string-length)$/;

export function compilePath({ from, steps }: Path, scope: Scope): NodesCode {
  const { unit } = scope;
  let nodes: NodesCode;
  if (from === 'context') nodes = onlyNode(scope.context);
  else if (from === 'root') nodes = onlyNode(nodeIn(`${unit.link(scope.linker.host)}.document`));
  else nodes = asNodes(unit, scope.compile(from, scope));

  let isSingle = nodes.only !== undefined;
  // No node lies inside another, so that their children come in document order too.
  let isFlat = isSingle;
  for (const step of steps) {
    const { axis, test, predicates } = step;
    if (axis === 'self' && test === 'node()' && predicates.length === 0) continue;
    const { loop, only, isOrdered: wasOrdered } = nodes;
    const isNamedAttribute = axis === 'attribute' && test !== '*';
    const staysPut = axis === 'self' || axis === 'attribute';
    const goesForward = /^(following|descendant|\/\/)/.test(axis);
    const isOrdered = (wasOrdered && (staysPut || (axis === 'child' && isFlat))) || (isSingle && goesForward);
    isFlat = (isFlat && (staysPut || axis === 'child')) || (isSingle && axis === 'following-sibling');
    isSingle &&= isNamedAttribute || axis === 'self' || axis === 'parent' || predicates.some(isFirst);
    isFlat ||= isSingle;
    nodes = {
      type: 'nodes',
      loop: (use) => loop((node) => stepLoop(node, step, scope)(use)),
      isOrdered: isOrdered || isSingle,
      optionalValue: only && isNamedAttribute && predicates.length === 0 ? attributeValue(only, test) : undefined,
    };
  }
  return nodes;
}

export function stepLoop(from: NodeCode, step: Step, scope: Scope): Loop {
  return step.predicates.reduce(
    (loop, predicate) => filtered(loop, predicate, scope),
    axisLoop(scope.unit, from, step),
  );
}

export function compileFilter(source: Expression, predicates: readonly Expression[], scope: Scope): NodesCode {
  let nodes = asNodes(scope.unit, scope.compile(source, scope));
  if (!nodes.isOrdered) nodes = asNodes(scope.unit, { type: 'any', js: asValue(scope.unit, nodes) });
  const loop = predicates.reduce((loop, predicate) => filtered(loop, predicate, scope), nodes.loop);
  return { type: 'nodes', loop, isOrdered: true };
}

export function compileUnion(branches: readonly Expression[], scope: Scope): NodesCode {
  const step = asOneStep(branches, scope);
  if (step) return compilePath({ is: 'path', from: 'context', steps: [step] }, scope);
  const loops = branches.map((branch) => asNodes(scope.unit, scope.compile(branch, scope)).loop);
  return { type: 'nodes', loop: (use) => loops.map((loop) => loop(use)).join(''), isOrdered: false };
}

/** Whether a predicate's result can depend on where a node stands. */
export function isPositional(predicate: Expression, scope: Scope): boolean {
  if (predicate.is === 'literal') return typeof predicate.value === 'number';
  if (predicate.is === 'variable') return ['number', 'any'].includes(scope.compile(predicate, scope).type);
  if (predicate.is === 'call' && NUMERIC.test(predicate.name)) return true;
  return (predicate.is === 'operation' && NUMERIC.test(predicate.operator)) || asksForPosition(predicate);
}

function asksForPosition(expression: Expression): boolean {
  switch (expression.is) {
    case 'call':
      return ['position', 'last'].includes(expression.name) || expression.args.some(asksForPosition);
    case 'operation':
      return asksForPosition(expression.left) || asksForPosition(expression.right);
    case 'union':
      return expression.branches.some(asksForPosition);
    case 'filter':
      return asksForPosition(expression.source);
    case 'path':
      return typeof expression.from === 'object' && asksForPosition(expression.from);
    default:
      return false;
  }
}

const isFirst = (predicate: Expression): boolean => predicate.is === 'literal' && predicate.value === 1;

function filtered(loop: Loop, predicate: Expression, scope: Scope): Loop {
  const { unit } = scope;
  if (isFirst(predicate)) {
    return (use) => {
      const label = unit.local();
      return `${label}: {${loop((node) => `${use(node)} break ${label};`)}}`;
    };
  }
  if (!isPositional(predicate, scope)) {
    const test = (context: NodeCode) => asBoolean(unit, scope.compile(predicate, { ...scope, context }));
    return (use) => loop((node) => `if (${test(node)}) {${use(node)}}`);
  }
  return (use) =>
    loopOver(unit, collect(unit, loop), (context, position, size) => {
      const code = scope.compile(predicate, { ...scope, context, position, size });
      const holds =
        code.type === 'number' || code.type === 'any' ? `holdsAt(${code.js}, ${position})` : asBoolean(unit, code);
      return `if (${holds}) {${use(context)}}`;
    });
}

/** `a | b[c]` is `*[name() = 'a' or name() = 'b' and c]`, which needs no sorting. */
function asOneStep(branches: readonly Expression[], scope: Scope): Step | undefined {
  const steps = branches.flatMap((branch) =>
    branch.is === 'path' && branch.from === 'context' && branch.steps.length === 1 ? branch.steps : [],
  );
  const axis = steps[0]?.axis;
  const fits = (step: Step) =>
    step.axis === axis && /\w$/.test(step.test) && !step.predicates.some((predicate) => isPositional(predicate, scope));
  if ((axis !== 'child' && axis !== 'attribute') || steps.length < branches.length || !steps.every(fits))
    return undefined;
  const joinedBy =
    (operator: string) =>
    (left: Expression, right: Expression): Expression => ({ is: 'operation', operator, left, right });
  const alternatives = steps.map(({ test, predicates }) =>
    predicates.reduce(
      joinedBy('and'),
      joinedBy('=')({ is: 'call', name: 'name', args: [] }, { is: 'literal', value: test }),
    ),
  );
  return { axis, test: '*', predicates: [alternatives.reduce(joinedBy('or'))] };
}
