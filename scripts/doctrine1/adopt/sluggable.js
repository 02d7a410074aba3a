import { listOf, textOf } from '../../translation/settings.js';
import { unless } from './behavior-adoption.js';

/**
 * @import { Element } from '../../../src/index.js'
 * @import { BehaviorAdoption } from './behavior-adoption.js'
 */

/** @type {(behavior: Element) => boolean} */
export const isPlainSlug = (behavior) =>
  textOf(behavior, 'separator') === '-' && !textOf(behavior, 'prefix') && !textOf(behavior, 'suffix');

/**
 * The options of Sluggable, which takes its column over. The table keeps its own indexes.
 * @param {BehaviorAdoption} adoption
 */
export function slugOptions(adoption) {
  const { behavior } = adoption;
  return {
    fields: adoption.fieldNames(listOf(behavior, 'sources')),
    uniqueBy: adoption.fieldNames([textOf(behavior, 'scope')]),
    canUpdate: unless(textOf(behavior, 'permanent') !== 'true', false),
    uniqueIndex: false,
    ...adoption.absorb('slug', { name: 'slug', type: 'string', length: 255 }),
  };
}
