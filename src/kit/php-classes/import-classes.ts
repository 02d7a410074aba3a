// Finds the mapped classes of an application and reads them into a model.
import { dirname, relative, sep } from 'node:path';
import type { Element, Model } from '../../tree/element.js';
import { readInBatches } from '../files/batches.js';
import { skipsAsTemplate } from '../files/generator-templates.js';
import { groupBy } from '../../tree/group-by.js';
import { entitiesOf, nameOf, partsOf } from '../model/queries.js';
import { lazy } from '../lazy.js';
import type { FoundModule } from '../script-api.js';
import { type Declared, FILES_IN_MEMORY } from './class-index.js';
import { inOtherNotation, type Job } from './dialect.js';
import { allMappedClasses, mappedIn, mayBeMapped } from './find-marks.js';
import { flattenClass } from './flatten-class.js';
import { lineageOf } from './lineage.js';
import { transform } from './transform.js';
import { reportOtherStores, reportUnknownKinds } from './unknown-marks.js';
import { mayUseOwnMarks, reportLocalClasses } from './unread-classes.js';

const readOtherDeclarations = lazy(async () => (await import('./other-declarations.js')).readOtherDeclarations);

const CLASS_FOLDER = /^(Entity|Entities|Documents?|Models?)$/;
const PLUMBING =
  /^(src|lib|library|app|Domain|Infrastructure|Persistence|Doctrine|Entity|Entities|Documents?|Models?|\.\.)$/i;

/** One module for each folder of entities, with the folders below it. */
export async function scanClasses(job: Job): Promise<FoundModule[]> {
  const { context, index } = job;
  const isCandidate = mayBeMapped(job);
  const usesOwnMarks = await mayUseOwnMarks(job);
  const files: string[] = [];
  const ofOtherStores: string[] = [];
  for (const file of context.scannedFiles()) {
    const text = context.readText(file);
    if (job.notation === 'attribute' && job.dialect.otherStores?.test(text)) ofOtherStores.push(file);
    if (!(isCandidate(text) || usesOwnMarks(text)) || index.isInRenamedVendor(file)) continue;
    if (await skipsAsTemplate(context, text, file)) continue;
    await reportLocalClasses(job, file);
    // Once memory is full, files are listed unchecked. The import checks them, so none is parsed twice.
    if (files.length >= FILES_IN_MEMORY || (await mappedIn(job, file)).length > 0) files.push(file);
    else await reportUnknownKinds(job, file);
  }
  reportOtherStores(
    job,
    ofOtherStores.filter((file) => !files.includes(file)),
  );
  return [...groupBy(files, (file) => moduleFolder(context.root, file))].map(([path, files]) => {
    const telling = relative(context.root, path)
      .split(sep)
      .filter((part) => part !== '' && !PLUMBING.test(part));
    return {
      name: telling.findLast((part) => /.(Bundle|Plugin)$/.test(part)) ?? telling.at(-1) ?? 'main',
      path,
      files,
    };
  });
}

function moduleFolder(root: string, file: string): string {
  const parts = dirname(file).split(sep);
  const outside = dirname(file).startsWith(root) ? root.split(sep).length - 1 : 0;
  const last = parts.findLastIndex((part, index) => index >= outside && CLASS_FOLDER.test(part));
  return last < 0 ? dirname(file) : parts.slice(0, last + 1).join(sep);
}

export async function importClasses(job: Job, modules: FoundModule[]): Promise<Element> {
  const { element } = job.context.tree;
  // With every file loaded first, most parents and traits are found without a search.
  for (const file of modules.flatMap(({ files }) => files).slice(0, FILES_IN_MEMORY)) await job.index.load(file);
  const model = await readInBatches(job.context, modules, async ({ name, path, files }) => {
    job.index.makeRoom();
    const classes: Element[] = [];
    /** The classes that their file declares again, by position. */
    const repeated = new Map<number, Declared>();
    for (const file of files) {
      for (const [first, ...others] of groupBy(await mappedIn(job, file), (it) => it.name.toLowerCase()).values()) {
        if (!first) continue;
        if (others.length > 0) repeated.set(classes.length, first);
        classes.push(await flattenClass(job, await lineageOf(job.index, first)));
      }
    }
    const part = await transform(job, 'importStylesheet', [element('module', { name, path }, classes)]);
    for (const [position, first] of repeated) {
      const entity = entitiesOf(part)[position];
      if (entity) await readOtherDeclarations(job, first, entity);
    }
    return part;
  });
  job.dialect.check(job.context, model, await targetsInOtherNotation(job, model));
  return model;
}

async function targetsInOtherNotation(job: Job, model: Model): Promise<string[]> {
  const entities = entitiesOf(model);
  const names = new Set(entities.map(nameOf));
  const isClosed = entities.every((entity) =>
    partsOf(entity, 'association').every(({ attributes: { target } }) => !target || names.has(target)),
  );
  return isClosed ? [] : (await allMappedClasses(inOtherNotation(job))).map(({ name }) => name);
}
