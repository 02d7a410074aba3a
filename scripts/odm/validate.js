// The ODM's rules for `validate`, and what its mapping files leave to the classes.
import { ClassIndex } from '../php-classes/class-index.js';
import { ancestorsOf, lineageOf } from '../php-classes/lineage.js';
import { entitiesOf, nameOf } from '../translation/model.js';
import { checkDeclarations, checkKeysAndSides } from '../validation/class-rules.js';
import { checkDocuments } from './check-documents.js';
import { ownSetting } from './settings.js';

/** @import { ScriptFunctions } from '../../src/index.js' */

/**
 * Gives each document its nearest mapped parent.
 * @type {ScriptFunctions['resolve']}
 */
export async function resolve(context, model) {
  const index = new ClassIndex(context);
  const mapped = new Set(entitiesOf(model).map(nameOf));
  for (const entity of entitiesOf(model)) {
    const declared = entity.attributes.extends ? undefined : await index.find(nameOf(entity));
    const ancestors = declared ? ancestorsOf(await lineageOf(index, declared)) : [];
    const parent = ancestors.map((it) => it.declared.name).find((name) => mapped.has(name));
    if (parent) entity.attributes.extends = parent;
  }
  return model;
}

/** @type {ScriptFunctions['validate']} */
export function validate(context, model) {
  checkDocuments(context, model, 'error');
  checkDeclarations(context, model);
  const unstored = new Set(
    entitiesOf(model)
      .filter((entity) => /^(view|query-result)$/.test(ownSetting(entity, 'document-type')?.text ?? ''))
      .map(nameOf),
  );
  /** @type {typeof context.report} What is never stored needs no identifier. */
  const report = (finding) => {
    if (finding.code !== 'MISSING_KEY' || !unstored.has(finding.entity ?? '')) context.report(finding);
  };
  checkKeysAndSides(context.with({ report }), model);
}
