import { entitiesOf, type Model, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { namingStrategy } from '../translation/naming.js';

/**
 * Gives each many-to-many the marker `_default-table`: the join table's name if the mapping states none. Does nothing
 * while the naming strategy is unknown.
 */
export function markDefaultTables(context: ScriptContext, model: Model): Model {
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
