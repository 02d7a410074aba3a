// What an XPath expression compiles to, and the conversions between XPath's types.
import type { Expression } from './parse-xpath.js';
import type { Unit } from './unit.js';

/** JavaScript for one node. With `name` and `value`, an attribute can be read without creating its `node`. */
export interface NodeCode {
  node: string;
  name: string;
  value: string;
  kind?: 'element' | 'attribute';
}

/** Statements that run those of `use` for each node. */
export type Loop = (use: (node: NodeCode) => string) => string;

export interface ScalarCode {
  /** `any` is a parameter or a fragment. */
  type: 'string' | 'number' | 'boolean' | 'any';
  js: string;
}

/** A node-set stays a loop for as long as possible, so that most are never built. */
export interface NodesCode {
  type: 'nodes';
  loop: Loop;
  /** The loop meets each node once, in document order. */
  isOrdered: boolean;
  /** The array, where one exists already. */
  list?: string;
  /** The one node that the set is known to be. */
  only?: NodeCode;
  /** The value of the set's only possible node, or `undefined`. */
  optionalValue?: string;
}

export type Code = ScalarCode | NodesCode;

/** What generated code needs of the stylesheet as a whole. */
export interface Linker {
  global(name: string, unit: Unit): Code;
  /** This and the next two give what `Unit.link` takes. */
  template(name: string): string;
  mode(name: string): string;
  /** It has `document`, `key(name, value)` and `call(prefix, name, args)`. */
  readonly host: string;
}

export interface Scope {
  unit: Unit;
  linker: Linker;
  compile: (expression: Expression, scope: Scope) => Code;
  context: NodeCode;
  current: NodeCode;
  position: string;
  size: string;
  variables: ReadonlyMap<string, Code>;
}

export function nodeIn(local: string, kind?: 'element'): NodeCode {
  return { node: local, name: `${local}.name`, value: `valueOf(${local})`, kind };
}

export function onlyNode(only: NodeCode): NodesCode {
  return { type: 'nodes', loop: (use) => `{${use(only)}}`, isOrdered: true, only };
}

export function loopOver(
  unit: Unit,
  list: string,
  use: (node: NodeCode, position: string, size: string) => string,
  kind?: 'element',
): string {
  const [nodes, index, node] = [unit.local(), unit.local(), unit.local()];
  const body = use(nodeIn(node, kind), `(${index} + 1)`, `${nodes}.length`);
  return `for (let ${nodes} = ${list}, ${index} = 0; ${index} < ${nodes}.length; ${index}++) {
    const ${node} = ${nodes}[${index}]; ${body}}`;
}

export function nodesIn(unit: Unit, list: string): NodesCode {
  return { type: 'nodes', loop: (use) => loopOver(unit, list, use), isOrdered: true, list };
}

export function collect(unit: Unit, loop: Loop): string {
  return unit.hoist(() => {
    const add = ({ node }: NodeCode) => `if (found === NONE) found = [${node}]; else found.push(${node});`;
    return `let found = NONE; ${loop(add)} return found;`;
  });
}

export function asNodes(unit: Unit, code: Code): NodesCode {
  return code.type === 'nodes' ? code : nodesIn(unit, `nodesOf(${code.js})`);
}

export function asValue(unit: Unit, code: Code): string {
  if (code.type !== 'nodes') return code.js;
  if (code.only) return `[${code.only.node}]`;
  return code.list ?? (code.isOrdered ? collect(unit, code.loop) : `inOrder(${collect(unit, code.loop)})`);
}

/** A string property of a set's first node, or the empty string. */
export function ofFirst(unit: Unit, code: NodesCode, pick: (node: NodeCode) => string): string {
  if (code.only) return pick(code.only);
  const { loop } = code.isOrdered ? code : nodesIn(unit, asValue(unit, code));
  return unit.hoist(() => `${loop((node) => `return ${pick(node)};`)} return '';`);
}

export function asString(unit: Unit, code: Code): string {
  if (code.type !== 'nodes') return code.type === 'string' ? code.js : `stringOf(${code.js})`;
  return code.optionalValue ? `(${code.optionalValue} ?? '')` : ofFirst(unit, code, ({ value }) => value);
}

export function asNumber(unit: Unit, code: Code): string {
  if (code.type === 'number') return code.js;
  return `numberOf(${code.type === 'nodes' ? asString(unit, code) : code.js})`;
}

export function asBoolean(unit: Unit, code: Code): string {
  if (code.type === 'boolean') return code.js;
  if (code.type !== 'nodes') return code.type === 'any' ? `booleanOf(${code.js})` : `!!${code.js}`;
  if (code.optionalValue) return `(${code.optionalValue} !== undefined)`;
  if (code.list) return `(${code.list}.length > 0)`;
  return unit.hoist(() => `${code.loop(() => 'return true;')} return false;`);
}

/** `code` as it is read back from `js`, which holds its value. */
export function storedIn(unit: Unit, js: string, type: Code['type']): Code {
  return type === 'nodes' ? nodesIn(unit, js) : { type, js };
}
