// The names that Doctrine 1 derives where a schema states none.
import { entitiesOf, nameOf, partsOf } from '../translation/model.js';
import { upperFirst } from '../translation/words.js';

/** @import { Element } from '../../src/index.js' */

/** What Doctrine puts after the name of every index. */
export const INDEX_SUFFIX = '_idx';

export const SEQUENCE_SUFFIX = '_seq';

/** @type {(className: string) => string} */
export const tableize = (className) => className.replace(/(?<=\w)[A-Z]/g, '_$&').toLowerCase();

/** @type {(name: string) => string} */
export const classify = (name) =>
  upperFirst(name.toLowerCase()).replace(/(_?)[-_](\w)/g, (_all, kept, letter) => kept + letter.toUpperCase());

/**
 * An index is a key in its file, so one that was added without a name gets its columns'.
 * @param {Element} model
 */
export function nameIndexes(model) {
  for (const index of entitiesOf(model).flatMap((entity) => partsOf(entity, 'index'))) {
    index.attributes.name ??= index.children.map(nameOf).filter(Boolean).join('_');
  }
  return model;
}
