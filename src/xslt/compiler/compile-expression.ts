import { asBoolean, asNumber, asValue, type Code, type NodesCode, type ScalarCode, type Scope } from './code.js';
import { compileCall } from './compile-call.js';
import { compileFilter, compilePath, compileUnion } from './compile-path.js';
import type { Expression } from './parse-xpath.js';
import { quote, type Unit } from './unit.js';

const LOGIC: Record<string, string> = { and: '&&', or: '||' };
const ARITHMETIC: Record<string, string> = { '+': '+', '-': '-', '*': '*', div: '/', mod: '%' };
const EQUALITY: Record<string, string> = { '=': '===', '!=': '!==' };

export function compileExpression(expression: Expression, scope: Scope): Code {
  switch (expression.is) {
    case 'literal': {
      const { value } = expression;
      return typeof value === 'string' ? { type: 'string', js: quote(value) } : { type: 'number', js: `(${value})` };
    }
    case 'variable':
      return scope.variables.get(expression.name) ?? scope.linker.global(expression.name, scope.unit);
    case 'call':
      return compileCall(
        expression.name,
        expression.args.map((argument) => compileExpression(argument, scope)),
        scope,
      );
    case 'operation': {
      const { operator, left, right } = expression;
      return operation(scope.unit, operator, compileExpression(left, scope), compileExpression(right, scope));
    }
    case 'union':
      return compileUnion(expression.branches, scope);
    case 'filter':
      return compileFilter(expression.source, expression.predicates, scope);
    case 'path':
      return compilePath(expression, scope);
  }
}

function operation(unit: Unit, operator: string, left: Code, right: Code): ScalarCode {
  const [logic, arithmetic] = [LOGIC[operator], ARITHMETIC[operator]];
  if (logic) return { type: 'boolean', js: `(${asBoolean(unit, left)} ${logic} ${asBoolean(unit, right)})` };
  if (arithmetic) return { type: 'number', js: `(${asNumber(unit, left)} ${arithmetic} ${asNumber(unit, right)})` };
  return { type: 'boolean', js: comparison(unit, operator, left, right) };
}

function comparison(unit: Unit, operator: string, left: Code, right: Code): string {
  if ([left, right].some(({ type }) => type === 'any' || type === 'boolean')) {
    return `compare(${quote(operator)}, ${asValue(unit, left)}, ${asValue(unit, right)})`;
  }
  if (left.type === 'nodes') {
    if (operator === '=' && left.optionalValue && right.type === 'string')
      return `(${left.optionalValue} === ${right.js})`;
    return forSome(unit, left, right, (value, other) => comparison(unit, operator, value, other));
  }
  if (right.type === 'nodes')
    return forSome(unit, right, left, (value, other) => comparison(unit, operator, other, value));
  const equality = EQUALITY[operator];
  if (equality && left.type === 'string' && right.type === 'string') return `(${left.js} ${equality} ${right.js})`;
  return `(${asNumber(unit, left)} ${equality ?? operator} ${asNumber(unit, right)})`;
}

/** Whether `test` holds between the value of any of the nodes and `other`. */
function forSome(unit: Unit, nodes: NodesCode, other: Code, test: (value: Code, other: Code) => string): string {
  if (nodes.only) return test({ type: 'string', js: nodes.only.value }, other);
  return unit.hoist(() => {
    const local = unit.local();
    const once: Code = other.type === 'nodes' ? other : { type: other.type, js: local };
    const loop = nodes.loop(({ value }) => `if (${test({ type: 'string', js: value }, once)}) return true;`);
    return `${other.type === 'nodes' ? '' : `const ${local} = ${other.js};`} ${loop} return false;`;
  });
}
