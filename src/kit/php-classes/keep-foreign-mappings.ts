// A mapping file may be for a class of a package. That class can be neither edited nor written anew, so the file stays.
import { dirname, relative, sep } from 'node:path';
import type { Element, Entity, Model, Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { entitiesOf, nameOf, partsOf } from '../model/queries.js';
import { namespaceOf } from '../words.js';
import { classOf, homeOf, indexFor, KnownFolders } from './class-homes.js';
import type { Job } from './dialect.js';
import { allMappedClasses } from './find-marks.js';

const NAMES_SHOWN = 3;

/** Takes their entities out of a model that is being converted to classes. */
export async function keepForeignMappings(job: Job, model: Model): Promise<void> {
  const { context } = job;
  // A copy that --out writes is not where the autoloader looks, so this marker tells `place` that it is a copy.
  if (model.attributes._out) for (const { attributes } of model.children) attributes['_to-copy'] = 'true';
  const foreign = await foreignEntities(job, model);
  if (foreign.size === 0) return;
  // After an earlier conversion, it is no mistake that only the mappings of packages' classes are left.
  const isAll = foreign.size === entitiesOf(model).length && (await allMappedClasses(job)).length === 0;
  const groups = groupBy([...foreign], ({ attributes }) => dirname(attributes._source ?? ''));
  for (const [folder, entities] of groups) reportKept(job, folder, entities, isAll ? 'loss' : 'warning');
  for (const module of partsOf(model, 'module')) {
    const kept = module.children.filter((it) => foreign.has(it));
    if (kept.length === 0) continue;
    module.attributes._kept = kept.map(({ attributes }) => attributes._source).join('\n');
    module.children = module.children.filter((it) => !foreign.has(it));
    if (partsOf(module, 'entity').length === 0) module.attributes.path ??= context.root;
  }
}

async function foreignEntities(job: Job, model: Model): Promise<Set<Element>> {
  const folders = new KnownFolders();
  const foreign = new Set<Element>();
  const missing: { entity: Entity; index: Job['index'] }[] = [];
  for (const entity of partsOf(model, 'module').flatMap((it) => (isOfMappingFiles(job, it) ? it.children : []))) {
    if (entity.name !== 'entity' || entity.attributes._source === undefined) continue;
    job.index.makeRoom();
    const index = indexFor(job, entity);
    const declared = await classOf(index, entity);
    if (!declared) missing.push({ entity, index });
    else if (declared.isVendor) foreign.add(entity);
    else folders.add(index, declared);
  }
  for (const { entity, index } of missing) {
    // With --out, an application that has only mapping files gets all of its classes written.
    if (model.attributes._out && folders.of(index).size === 0) continue;
    if (homeOf(index, nameOf(entity), folders.of(index), true).standing === 'foreign') foreign.add(entity);
  }
  return foreign;
}

function isOfMappingFiles({ context, dialect }: Job, { attributes }: Module): boolean {
  const format = context.orm.formats.find(({ name }) => name === attributes['_source-format']);
  return (
    format !== undefined &&
    !format.isDesign &&
    !format.isDatabase &&
    !Object.values(dialect.formats).includes(format.name)
  );
}

function reportKept({ context }: Job, folder: string, entities: Entity[], severity: 'loss' | 'warning'): void {
  const names = entities.map(nameOf);
  const [first = ''] = names;
  const others = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  const subject =
    names.length === 1
      ? `${first} is not a class of this application, so its mapping file stays`
      : `${names.slice(0, NAMES_SHOWN).join(', ')}${others} are not classes of this application, so their mapping files stay`;
  const path = relative(context.root, folder).split(sep).join('/') || '.';
  const namespaces = [...new Set(names.map((name) => namespaceOf(name) || name))].slice(0, NAMES_SHOWN).join(', ');
  context.report({
    severity,
    code: 'KEPT_MAPPING',
    at: entities[0]?.attributes._at,
    entity: names.length === 1 ? first : undefined,
    places: entities.map((it) => ({ at: it.attributes._at, entity: nameOf(it) })),
    message: `${subject}. Keep a driver that reads ${path} for ${namespaces}.`,
    hint: 'If the namespace is your own, add it to "autoload" in composer.json and convert again.',
  });
}
