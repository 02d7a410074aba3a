import { nodeTest } from './axes.js';
import { asBoolean, type NodeCode, nodeIn, type Scope } from './code.js';
import { isPositional, stepLoop } from './compile-path.js';
import { parseXPath, type Path, type Step } from './parse-xpath.js';
import { KIND } from './source-node.js';
import { quote } from './unit.js';

/** One alternative of a `match`. */
export function parsePattern(pattern: string): Path {
  const path = parseXPath(pattern);
  const isPattern = path.is === 'path' && typeof path.from === 'string';
  if (isPattern && path.steps.every(({ axis }) => ['child', 'attribute', '//'].includes(axis))) return path;
  throw new Error(`the pattern ${pattern} is not supported`);
}

/** Whether the context node matches: the steps are tried from the last to the first. */
export function compilePattern(path: Path, scope: Scope): string {
  const { unit, context } = scope;
  const step = path.steps.at(-1);
  if (!step) return path.from === 'root' ? `${context.node}.kind === ${KIND.root}` : 'true';
  const earlier = (node: NodeCode) =>
    compilePattern({ ...path, steps: path.steps.slice(0, -1) }, { ...scope, context: node });
  if (step.axis === '//') {
    const ancestors = stepLoop(context, { axis: 'ancestor-or-self', test: 'node()', predicates: [] }, scope);
    return unit.hoist(() => `${ancestors((node) => `if (${earlier(node)}) return true;`)} return false;`);
  }
  const parent = nodeIn(`${context.node}.parent`);
  return [kindAndName(context, step), earlier(parent), ...predicateTests(parent, step, scope)].join(' && ');
}

function kindAndName(context: NodeCode, { axis, test }: Step): string {
  const { node, name } = context;
  if (axis === 'attribute')
    return `${node}.kind === ${KIND.attribute}${test === '*' ? '' : ` && ${name} === ${quote(test)}`}`;
  return test === 'node()' ? `(${nodeTest(context, '*')} || ${nodeTest(context, 'text()')})` : nodeTest(context, test);
}

function predicateTests(parent: NodeCode, step: Step, scope: Scope): string[] {
  const { unit, context } = scope;
  if (!step.predicates.some((predicate) => isPositional(predicate, scope))) {
    return step.predicates.map((predicate) => asBoolean(unit, scope.compile(predicate, scope)));
  }
  const isContext = ({ node }: NodeCode) => `if (compareOrder(${node}, ${context.node}) === 0) return true;`;
  return [unit.hoist(() => `${stepLoop(parent, step, scope)(isContext)} return false;`)];
}
