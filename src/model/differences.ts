import { type Element, isMarker } from '../tree/element.js';
import { pairUp } from '../tree/pair-up.js';
import { canonicalText, identityOf, keyOf, meaningfulChildren, orderOf } from './canonical.js';

export interface Difference {
  /** Such as `field title / length`. Empty for the element as a whole. */
  setting: string;
  /** The value on each side, ready to show, or `undefined` where that side lacks the setting. */
  left: string | undefined;
  right: string | undefined;
  leftAt: string | undefined;
  rightAt: string | undefined;
  /** On each side, the elements from the compared one down to the setting, as far as that side has them. */
  leftPath: Element[];
  rightPath: Element[];
  /** Set where the setting is an attribute of the last of those. */
  attribute?: string;
}

export const KEY_ORDER = 'order of the key';

const LONGEST_SUMMARY = 100;

export function differences(left: Element | undefined, right: Element | undefined): Difference[] {
  const found: Difference[] = [];

  function compare(
    a: Element | undefined,
    b: Element | undefined,
    path: string[],
    outer: Pick<Difference, 'leftAt' | 'rightAt' | 'leftPath' | 'rightPath'>,
  ): void {
    const place = {
      leftAt: a?.attributes._at ?? outer.leftAt,
      rightAt: b?.attributes._at ?? outer.rightAt,
      leftPath: pathTo(a, outer.leftPath),
      rightPath: pathTo(b, outer.rightPath),
    };
    const add = (setting: string[], left: string | undefined, right: string | undefined, attribute?: string): void => {
      if (left !== right) found.push({ setting: [...path, ...setting].join(' / '), left, right, attribute, ...place });
    };
    if (!a || !b) {
      // Its settings are named one by one, as they would be if the other side had some.
      const container = a ?? b;
      if (container?.name !== 'orm-attributes') return add([], a && summaryOf(a), b && summaryOf(b));
    }
    for (const name of new Set(Object.keys({ ...a?.attributes, ...b?.attributes }))) {
      if (!isMarker(name)) add([name], quoted(a?.attributes[name]), quoted(b?.attributes[name]), name);
    }
    add([], quoted(a?.text || undefined), quoted(b?.text || undefined));
    if (a?.name === 'entity' && b && sameMembers(keyOf(a), keyOf(b))) {
      add([KEY_ORDER], quoted(keyOf(a).join(', ')), quoted(keyOf(b).join(', ')));
    }
    const [orderA, orderB] = [a && orderOf(a), b && orderOf(b)];
    if (orderA && orderB && sameMembers(orderA, orderB))
      add(['order'], quoted(orderA.join(', ')), quoted(orderB.join(', ')));
    const [inA, inB] = [a ? meaningfulChildren(a) : [], b ? meaningfulChildren(b) : []];
    const pairs = pairUp(inA, inB, contentOfUnordered, identityOf);
    const paired = new Set(pairs.values());
    for (const node of inA) compare(node, pairs.get(node), [...path, ...stepTo(node)], place);
    for (const node of inB) if (!paired.has(node)) compare(undefined, node, [...path, ...stepTo(node)], place);
  }

  compare(left, right, [], { leftAt: undefined, rightAt: undefined, leftPath: [], rightPath: [] });
  return found;
}

/** Two unnamed indexes on the same columns, or two of Gedmo's behaviors of one name, mean the same in either order. */
function contentOfUnordered(node: Element): string | undefined {
  const isUnordered = node.name === 'index' ? !node.attributes.name : node.attributes.extension === 'Gedmo';
  return isUnordered ? canonicalText(node) : undefined;
}

function pathTo(node: Element | undefined, outer: Element[]): Element[] {
  return node && node.name !== 'orm-attributes' ? [...outer, node] : outer;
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
    .filter(([name, value]) => !isMarker(name) && identityOf(node) !== `${node.name} ${value}`)
    .map(([name, value]) => `${name}=${quoted(value)}`);
  const summary = [...settings, ...node.children.flatMap(stepTo)].join(', ');
  if (summary === '') return 'set';
  return `{${summary.length > LONGEST_SUMMARY ? `${summary.slice(0, LONGEST_SUMMARY)}…` : summary}}`;
}
