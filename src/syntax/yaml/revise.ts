import type { Element } from '../../tree/element.js';
import { sameTree } from '../siblings/likeness.js';
import { counterparts } from '../siblings/pairing.js';
import { planSiblings } from '../siblings/plan-siblings.js';
import { isVacant, kinshipIn } from './kinship.js';

/** What becomes of a value. */
export interface Revision {
  /** The value in the file, if it is there. */
  actual?: Element;
  /** What the file should read as afterwards. */
  tree: Element;
  /** Whether more than its key changes. */
  changed: boolean;
  /** Set for a collection that is edited and not replaced. */
  entries?: (Revision & { stays: boolean })[];
}

/** Applies the difference from `present` to `wanted` to the file's tree. */
export function revise(actual: Element | undefined, present: Element | undefined, wanted: Element): Revision {
  if (!actual) return { tree: wanted, changed: true };
  const { key } = wanted.attributes;
  const keyed = key === undefined || key === actual.attributes.key ? actual : withKey(actual, key);
  const unchanged = { actual, tree: keyed, changed: false };
  if ((present && sameTree(present, wanted, 'key')) || sameTree(actual, wanted, 'key')) return unchanged;
  if (wanted.name === 'value' || wanted.name !== actual.name) return { actual, tree: wanted, changed: true };

  const slots = planSiblings(actual.children, baseline(actual, present), wanted.children, kinshipIn(actual));
  const entries = slots.map(({ stays, ...slot }) => {
    if (slot.wanted) return { ...revise(slot.actual, slot.present, slot.wanted), stays };
    return { actual: slot.actual, tree: slot.actual as Element, changed: false, stays };
  });
  const children = entries.map(({ tree }) => tree);
  if (children.length === actual.children.length && children.every((node, at) => node === actual.children[at])) {
    return unchanged;
  }
  const style = actual.children.length ? actual.attributes._style : wanted.attributes._style;
  return {
    actual,
    tree: { ...keyed, attributes: { ...keyed.attributes, _style: style ?? '' }, children },
    changed: true,
    entries,
  };
}

/** The entries that the difference starts from. Where `present` does not describe the file, the file's own do. */
function baseline(actual: Element, present: Element | undefined): Element[] {
  if (actual.name === 'map') {
    if (present?.name === 'map') return present.children;
    return !present || isVacant(present) ? [] : actual.children;
  }
  if (present?.name !== 'list') return actual.children;
  const found = counterparts(actual.children, present.children, kinshipIn(actual));
  return found.size === present.children.length ? present.children : actual.children;
}

function withKey(node: Element, key: string): Element {
  return { ...node, attributes: { ...node.attributes, key } };
}
