// The ODM's rules for `validate`, and what its mapping files leave to the classes.
import {
  ancestorsOf,
  checkDeclarations,
  checkKeysAndSides,
  ClassIndex,
  entitiesOf,
  lineageOf,
  type Model,
  nameOf,
  type ScriptContext,
} from 'ormshift/kit';
import { checkDocuments } from './check-documents.js';
import { ownSetting } from './settings.js';

/** Gives each document its nearest mapped parent. */
export async function resolve(context: ScriptContext, model: Model): Promise<Model> {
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

export function validate(context: ScriptContext, model: Model): void {
  checkDocuments(context, model, 'error');
  checkDeclarations(context, model);
  const unstored = new Set(
    entitiesOf(model)
      .filter((entity) => /^(view|query-result)$/.test(ownSetting(entity, 'document-type')?.text ?? ''))
      .map(nameOf),
  );
  /** A class that is never stored needs no identifier. */
  const report: typeof context.report = (finding) => {
    if (finding.code !== 'MISSING_KEY' || !unstored.has(finding.entity ?? '')) context.report(finding);
  };
  checkKeysAndSides(context.with({ report }), model);
}
