// What one method or file knows while its statements are followed.
import { UNREAD } from './values.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Job } from '../php-classes/dialect.js' */
/** @import { Lineage } from '../php-classes/lineage.js' */
/** @import { Instance, Value } from './values.js' */

/**
 * The reading of one entity's mapping.
 * @typedef {object} Trace
 * @property {Job} job
 * @property {string} entity
 * @property {Instance} metadata
 * @property {number} steps
 * @property {number} gaps How much was not understood so far.
 * @property {string} [at] The statement of the mapping itself that is being followed.
 * @property {(frame: Frame, statements: Element[]) => Promise<Value | undefined>} follow Gives what they return.
 * @property {(frame: Frame, node: Element) => Promise<Value>} evaluate
 */

/**
 * @typedef {object} Frame
 * @property {Trace} trace
 * @property {number} depth
 * @property {Map<string, Value>} variables
 * @property {string[]} [unknowns] Variables that are set, to a value that only the running application knows.
 * @property {Lineage} [self]
 * @property {Lineage} [late] The class that `static` means.
 */

export const LIMITS = { steps: 200_000, depth: 30, size: 20_000, text: 1_000_000 };

/** @type {(frame: Frame, node: Element, reason: string, missing?: string) => Value} */
export function unread({ trace }, node, reason, missing) {
  trace.gaps++;
  if (trace.steps > LIMITS.steps) return UNREAD;
  trace.job.context.report({
    severity: 'loss',
    code: 'UNREAD_CODE',
    at: node.attributes._at ?? trace.at,
    entity: trace.entity,
    message: `${trace.entity}: ${reason}, so what it maps is not read.`,
    hint: 'PHP is never run. Spell the mapping out with literal arguments, or add it by hand after the conversion.',
    ...(missing && { classes: [missing] }),
  });
  return UNREAD;
}

/** @type {(node: Element) => string} */
export const excerptOf = ({ text = '' }) => `"${text.replace(/\s+/g, ' ').replace(/(?<=^.{50}).+/, '…')}"`;
