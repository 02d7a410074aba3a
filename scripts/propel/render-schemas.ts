// A Propel model as the trees of its schema.xml files.
import { defaults, type Element, type Model, type ScriptContext } from 'ormshift/kit';
import { restoreCase } from './attribute-case.js';
import { spellNames } from './spell-names.js';

export async function renderSchemas(
  context: ScriptContext,
  model: Model,
  options?: { quiet?: boolean },
): Promise<Element> {
  const spelled = context.tree.clone(model);
  await spellNames(context, spelled);
  return restoreCase(context, await defaults['default.render'](context, spelled, options));
}
