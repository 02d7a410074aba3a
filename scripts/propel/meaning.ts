import { type Element, entitiesOf, type Model, partsOf, type ScriptContext, takeExtra } from 'ormshift/kit';
import { guessedClass, kindOf } from './resolve-names.js';
import { nameTables } from './spell-names.js';

export async function meaning(context: ScriptContext, model: Model): Promise<Element> {
  const result = await context.transform('ormshift:/propel/meaning.xsl', model);
  partsOf(result, 'module').forEach(nameTables);
  for (const entity of entitiesOf(result)) {
    for (const key of partsOf(entity, 'association')) {
      if (key.attributes.kind?.endsWith('-to-one')) key.attributes.kind = kindOf(entity, key);
      // For a table outside the definitions, only the name is known. Its class is a guess.
      const table = takeExtra(key, 'foreignTable')?.text;
      if (table !== undefined) key.attributes.target = guessedClass(entity, table);
    }
  }
  return result;
}
