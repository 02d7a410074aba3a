// A Propel model as the trees of its schema.xml files.
import defaults from '../default.js';
import { restoreCase } from './attribute-case.js';
import { spellNames } from './spell-names.js';

/** @import { ScriptFunctions } from '../../src/index.js' */

/** @type {ScriptFunctions['render']} */
export async function renderSchemas(context, model, options) {
  const spelled = context.tree.clone(model);
  await spellNames(context, spelled);
  return restoreCase(context, await defaults['default.render'](context, spelled, options));
}
