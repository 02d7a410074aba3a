import { entitiesOf, type Model, partsOf, type ScriptContext } from 'ormshift/kit';
import { isNative } from './spell-out/columns.js';

/** Doctrine 1 passes a database's own types through, so they are not reported as unknown. */
export function markNativeTypes(_context: ScriptContext, model: Model): Model {
  for (const { attributes } of entitiesOf(model).flatMap((entity) => partsOf(entity, 'field')))
    if (isNative(attributes.type ?? '')) attributes['_custom-type'] = 'true';
  return model;
}
