import { namingStrategy } from '../doctrine2-translation/naming.js';
import { entitiesOf, nameOf, partsOf } from '../translation/model.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/**
 * Gives each many-to-many the hint `_default-table`: the join table's name if the mapping states none.
 * Does nothing while the naming strategy is unknown.
 * @param {ScriptContext} context
 * @param {Element} model
 */
export function markDefaultTables(context, model) {
  if (!context.options['naming-strategy']) return model;
  const { joinTable } = namingStrategy(context);
  for (const entity of entitiesOf(model)) {
    for (const { attributes } of partsOf(entity, 'association')) {
      if (attributes.kind !== 'many-to-many' || !attributes.target) continue;
      attributes['_default-table'] = joinTable(nameOf(entity), attributes.target);
    }
  }
  return model;
}
