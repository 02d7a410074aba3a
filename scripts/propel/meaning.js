import { entitiesOf, partsOf } from '../translation/model.js';
import { takeExtra } from '../translation/settings.js';
import { guessedClass, kindOf } from './resolve-names.js';
import { nameTables } from './spell-names.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/**
 * @param {ScriptContext} context
 * @param {Element} model
 */
export async function meaning(context, model) {
  const result = await context.transform(new URL('../../xslt/propel/meaning.xsl', import.meta.url), model);
  partsOf(result, 'module').forEach(nameTables);
  for (const entity of entitiesOf(result)) {
    for (const key of partsOf(entity, 'association')) {
      if (key.attributes.kind?.endsWith('-to-one')) key.attributes.kind = kindOf(entity, key);
      // Of a table outside the definitions only the name is certain.
      const table = takeExtra(key, 'foreignTable')?.text;
      if (table !== undefined) key.attributes.target = guessedClass(entity, table);
    }
  }
  return result;
}
