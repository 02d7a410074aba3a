// A mapping file gives the order of its callbacks. Marked methods run in the order of their class.
import { groupBy, partsOf } from '../translation/model.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Job } from './dialect.js' */
/** @import { Lineage } from './lineage.js' */

/**
 * Gives the callbacks of an entity or listener the order that they will have, with a warning where that is a change.
 * @type {(job: Job, owner: Element, lineage: Lineage) => void}
 */
export function orderCallbacks({ context }, owner, { declared, methods }) {
  const keys = [...methods.keys()];
  /** @type {(callback: Element) => number} */
  const rank = ({ attributes }) => keys.indexOf(attributes.method?.toLowerCase() ?? '');
  const existing = partsOf(owner, 'callback').filter((callback) => rank(callback) >= 0);
  for (const [event, listed] of groupBy(existing, ({ attributes }) => attributes.event)) {
    const sorted = listed.toSorted((a, b) => rank(a) - rank(b));
    if (sorted.every((callback, position) => callback === listed[position])) continue;
    owner.children = owner.children.map((node) => sorted[listed.indexOf(node)] ?? node);
    const names = sorted.map(({ attributes }) => attributes.method).join(', ');
    context.report({
      severity: 'warning',
      code: 'CALLBACK_ORDER',
      at: listed[0]?.attributes._at,
      entity: declared.name,
      message: `The ${event} callbacks will run in the order of their methods: ${names}.`,
      hint: 'Move the methods if the order matters.',
    });
  }
}
