import { loopOver, type Loop, type NodeCode, nodeIn } from './code.js';
import type { Step } from './parse-xpath.js';
import { KIND } from './source-node.js';
import { quote, type Unit } from './unit.js';

/** The nodes that pass a step's node test, in the order of its axis. */
export function axisLoop(unit: Unit, from: NodeCode, { axis, test }: Step): Loop {
  if (axis === 'attribute') return attributeLoop(unit, from, test);
  const loop = candidates(unit, from, axis, test);
  return (use) => loop((node) => `if (${nodeTest(node, test)}) {${use(node)}}`);
}

/** For any axis but that of attributes. */
export function nodeTest({ node, name, kind }: NodeCode, test: string): string {
  if (test === 'node()') return 'true';
  if (test === 'text()') return kind ? 'false' : `${node}.kind === ${KIND.text}`;
  if (test.endsWith(')')) throw new Error(`${test} is not supported`);
  const isElement = kind ? String(kind === 'element') : `${node}.kind === ${KIND.element}`;
  return test === '*' ? isElement : `${name} === ${quote(test)} && ${isElement}`;
}

export function attributeValue({ node }: NodeCode, name: string): string {
  if (name in Object.prototype || name.endsWith(')')) throw new Error(`@${name} is not supported`);
  return `${node}.attributes[${quote(name)}]`;
}

function attributeLoop(unit: Unit, from: NodeCode, test: string): Loop {
  return (use) => {
    const value = unit.local();
    const name = test === '*' ? unit.local() : quote(test);
    const body = use({ node: `attributeNode(${from.node}, ${name}, ${value})`, name, value, kind: 'attribute' });
    if (test !== '*') return `{const ${value} = ${attributeValue(from, test)}; if (${value} !== undefined) {${body}}}`;
    const all = unit.local();
    return `{const ${all} = ${from.node}.attributes; for (const ${name} in ${all}) {const ${value} = ${all}[${name}]; ${body}}}`;
  };
}

function candidates(unit: Unit, from: NodeCode, axis: string, test: string): Loop {
  const wantsElements = !test.endsWith(')');
  const over =
    (list: string, kind?: 'element'): Loop =>
    (use) =>
      loopOver(unit, list, use, kind);
  const chain =
    (first: string, next: (node: string) => string, kind?: 'element'): Loop =>
    (use) => {
      const node = unit.local();
      return `for (let ${node} = ${first}; ${node} !== undefined; ${node} = ${next(node)}) {${use(nodeIn(node, kind))}}`;
    };

  if (axis === 'self') return (use) => `{${use(from)}}`;
  if (axis === 'child' && wantsElements) return over(`${from.node}.children`, 'element');
  if (axis === 'child') return over(`${test === 'text()' ? 'textOf' : 'contentOf'}(${from.node})`);
  if (axis === 'parent') return chain(`${from.node}.parent`, () => 'undefined');
  if (axis === 'ancestor') return chain(`${from.node}.parent`, (node) => `${node}.parent`);
  if (axis === 'ancestor-or-self') return chain(from.node, (node) => `${node}.parent`);
  if (axis === '//' || (axis === 'descendant-or-self' && wantsElements))
    return over(`descendantsOf(${from.node}, [${from.node}])`);
  if (axis === 'descendant' && wantsElements) return over(`descendantsOf(${from.node}, [])`, 'element');
  if (axis.endsWith('-sibling') && wantsElements) {
    const next = (node: string) => `siblingOf(${node}, ${axis === 'following-sibling' ? 1 : -1})`;
    return chain(next(from.node), next, 'element');
  }
  throw new Error(`${axis}::${test} is not supported`);
}
