import { reportOn } from '../translation/report.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/**
 * The schema does not say which database it is for, and there this type differs.
 * @param {ScriptContext} context
 * @param {Element} entity
 * @param {Element} field
 */
export function warnOfUuid(context, entity, field) {
  if (field.attributes.type !== 'UUID') return;
  reportOn(context, 'warning', 'DATA_MIGRATION', {
    entity,
    node: field,
    message: 'On MySQL, Propel stores a UUID as BINARY(16), and other ORMs as CHAR(36).',
    hint: 'There, convert the column. A native UUID column needs no change.',
  });
}
