// Reads, places and renders the ODM's XML and YAML files.
import {
  ClassIndex,
  defaults,
  type Element,
  entitiesOf,
  type FoundModule,
  is,
  lineageOf,
  type Model,
  nameOf,
  partsOf,
  type ScriptContext,
  typeFacts,
} from 'ormshift/kit';
import { placeMappings } from '../doctrine/index.js';
import { checkDocuments } from './check-documents.js';
import { MONGODB_ODM } from './dialect.js';
import { pairSides } from './pair-sides.js';

const FIT_ODM_2 = 'ormshift:/odm-xml/fit-odm-2.xsl';

export async function importFiles(context: ScriptContext, modules: FoundModule[]): Promise<Element> {
  const model = await defaults['default.import'](context, modules);
  pairSides(model);
  checkDocuments(context, model, 'warning');
  return model;
}

export async function placeFiles(context: ScriptContext, model: Model): Promise<void> {
  const isForSymfony = context.options['file-suffix'] === 'orm';
  placeMappings(
    isForSymfony ? context.with({ options: { ...context.options, 'file-suffix': 'mongodb' } }) : context,
    model,
  );
  if (context.format.name === 'odm-yaml') await spellOutTypes(context, model);
}

/** Spells out types for YAML: ODM 2 infers a missing type from the property, but ODM 1, which reads YAML, does not. */
async function spellOutTypes(context: ScriptContext, model: Model): Promise<void> {
  const job = {
    context,
    dialect: MONGODB_ODM,
    notation: 'attribute' as const,
    index: new ClassIndex(context),
  };
  const modules = model.children.filter(({ attributes }) => attributes['_source-format'] === 'odm-xml');
  for (const entity of entitiesOf({ ...model, children: modules })) {
    const untyped = partsOf(entity, 'field').filter((field) => !field.attributes.type && !is(field, 'primary'));
    const declared = untyped.length > 0 ? await job.index.find(nameOf(entity)) : undefined;
    const lineage = declared && (await lineageOf(job.index, declared));
    for (const field of untyped) {
      const site = lineage?.properties.get(nameOf(field));
      const facts = site ? await typeFacts(job, site) : {};
      if (facts['inferred-type']) field.attributes.type = facts['inferred-type'];
      if (facts['inferred-enum']) field.attributes['enum-type'] = facts['inferred-enum'];
    }
  }
}

/**
 * ODM 2 rejects a whole file that breaks its XSD. A conversion leaves such parts out, so that reading back reports
 * them as losses. In a file's own format they stay, with a warning if the application is known to have ODM 2.
 */
export async function renderXml(context: ScriptContext, model: Model, options?: { quiet?: boolean }): Promise<Element> {
  const documents = await defaults['default.render'](context, model, options);
  const modules = model.children.filter(({ attributes }) => attributes['_source-format']);
  const converted = new Set(entitiesOf({ ...model, children: modules }).map(({ attributes }) => attributes._file));
  const warns = context.options.odm === '2' && !options?.quiet;
  if (context.options.odm === '1' || (converted.size === 0 && !warns)) return documents;
  const fitted = await context.transform(FIT_ODM_2, documents);
  documents.children = documents.children.map((document, position) => {
    const fitting = fitted.children[position] ?? document;
    if (converted.has(document.attributes.path)) return fitting;
    if (warns) warnOfRejected(context, document, fitting, undefined);
    return document;
  });
  return documents;
}

/** Names what `fitting` has left out of `node`. */
function warnOfRejected(context: ScriptContext, node: Element, fitting: Element, outer: string | undefined): void {
  const at = node.attributes._at ?? outer;
  const rejected = Object.keys(node.attributes).filter((name) => !(name in fitting.attributes));
  const kept = fitting.children.toReversed();
  const label = (it: Element | undefined): string => `${it?.name} ${Object.values(it?.attributes ?? {})[0]}`;
  for (const inner of node.children) {
    const counterpart = label(kept.at(-1)) === label(inner) ? kept.pop() : undefined;
    if (counterpart) warnOfRejected(context, inner, counterpart, at);
    else rejected.push(`<${inner.attributes._name ?? inner.name}>`);
  }
  for (const part of rejected) {
    const message = `ODM 2 rejects the file, because its XSD does not allow this ${part} in <${node.name}>.`;
    context.report({ severity: 'warning', code: 'ODM2_REJECTS', at, message, hint: 'Convert to odm-attributes.' });
  }
}
