import { type Element, isHint } from '../tree/element.js';
import { pairUp } from '../tree/pair-up.js';
import { identityOf, keyOf, meaningfulChildren, orderOf } from './canonical.js';

export interface Difference {
  /** Such as `field title / length`. Empty for the element as a whole. */
  setting: string;
  /** The value on each side, ready to show, or `undefined` where that side lacks the setting. */
  left: string | undefined;
  right: string | undefined;
  leftAt: string | undefined;
  rightAt: string | undefined;
}

const LONGEST_SUMMARY = 100;

export function differences(left: Element | undefined, right: Element | undefined): Difference[] {
  const found: Difference[] = [];

  function compare(
    a: Element | undefined,
    b: Element | undefined,
    path: string[],
    outer: (string | undefined)[],
  ): void {
    const positions = [a?.attributes._at ?? outer[0], b?.attributes._at ?? outer[1]];
    const add = (setting: string[], left: string | undefined, right: string | undefined): void => {
      const [leftAt, rightAt] = positions;
      if (left !== right) found.push({ setting: [...path, ...setting].join(' / '), left, right, leftAt, rightAt });
    };
    if (!a || !b) {
      // Its settings are named one by one, as they would be if the other side had some.
      const container = a ?? b;
      if (container?.name !== 'orm-attributes') return add([], a && summaryOf(a), b && summaryOf(b));
    }
    for (const name of new Set(Object.keys({ ...a?.attributes, ...b?.attributes }))) {
      if (!isHint(name)) add([name], quoted(a?.attributes[name]), quoted(b?.attributes[name]));
    }
    add([], quoted(a?.text || undefined), quoted(b?.text || undefined));
    if (a?.name === 'entity' && b && sameMembers(keyOf(a), keyOf(b))) {
      add(['order of the key'], quoted(keyOf(a).join(', ')), quoted(keyOf(b).join(', ')));
    }
    const [orderA, orderB] = [a && orderOf(a), b && orderOf(b)];
    if (orderA && orderB && sameMembers(orderA, orderB))
      add(['order'], quoted(orderA.join(', ')), quoted(orderB.join(', ')));
    const [inA, inB] = [a ? meaningfulChildren(a) : [], b ? meaningfulChildren(b) : []];
    const pairs = pairUp(inA, inB, identityOf);
    const paired = new Set(pairs.values());
    for (const node of inA) compare(node, pairs.get(node), [...path, ...stepTo(node)], positions);
    for (const node of inB) if (!paired.has(node)) compare(undefined, node, [...path, ...stepTo(node)], positions);
  }

  compare(left, right, [], []);
  return found;
}

function stepTo(node: Element): string[] {
  if (node.name === 'orm-attributes') return [];
  return [node.name === 'attribute' ? (node.attributes.name ?? 'item') : identityOf(node)];
}

function sameMembers(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((name) => b.includes(name));
}

function quoted(value: string | undefined): string | undefined {
  return value === undefined ? undefined : `"${value.replace(/\r?\n/g, '\\n')}"`;
}

function summaryOf(node: Element): string {
  if (node.name === 'attribute' && node.children.length === 0) return quoted(node.text ?? '') ?? '';
  const settings = Object.entries(node.attributes)
    .filter(([name, value]) => !isHint(name) && identityOf(node) !== `${node.name} ${value}`)
    .map(([name, value]) => `${name}=${quoted(value)}`);
  const summary = [...settings, ...node.children.flatMap(stepTo)].join(', ');
  if (summary === '') return 'set';
  return `{${summary.length > LONGEST_SUMMARY ? `${summary.slice(0, LONGEST_SUMMARY)}…` : summary}}`;
}
