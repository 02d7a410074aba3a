import type { Model } from '../../tree/element.js';
import { lazy } from '../lazy.js';
import type { ScriptContext } from '../script-api.js';
import { checkColumnNames, checkDeclarations, checkKeysAndSides, checkReferences } from './class-rules.js';

const checkTables = lazy(async () => (await import('./table-rules.js')).checkTables);

/** The rules for an ORM that has none of its own. */
export async function checkModel(context: ScriptContext, model: Model): Promise<void> {
  checkDeclarations(context, model);
  checkColumnNames(context, model);
  if (context.has('spellOut')) return checkTables(context, model);
  checkKeysAndSides(context, model);
  checkReferences(context, model);
}
