// Writes a model into classes: existing ones are merged, and missing ones printed.
import type { Element, Model } from '../../tree/element.js';
import { partsOf } from '../model/queries.js';
import { addProperties } from './add-properties.js';
import type { Declared } from './class-index.js';
import { defineClasses } from './define-classes.js';
import { inOtherNotation, type Job } from './dialect.js';
import { FileTrees } from './file-trees.js';
import { renderOtherDeclarations, repeatInSharedCode, wantOtherDeclarations } from './other-declarations.js';
import { placeMethods } from './place-methods.js';
import { placeProperties } from './place-properties.js';
import { renderClasses } from './render-classes.js';
import { retireMarks } from './retire-marks.js';
import { findViewers, type Viewer } from './viewers.js';

export interface Export {
  viewers: Map<Declared, Viewer>;
  present: FileTrees;
  wanted: FileTrees;
}

export async function exportClasses(job: Job, wanted: Element, present: Element): Promise<void> {
  const { context } = job;
  const oldFormat = job.dialect.formats[inOtherNotation(job).notation];
  const modules = wanted.children.filter(({ attributes }) => attributes['_source-format'] === oldFormat);
  const entities = new Set(modules.flatMap((module) => partsOf(module, 'entity')));

  const after = await renderClasses(job, wanted);
  const before = await renderClasses(job, present, { quiet: true });
  before.push(...(await renderOtherDeclarations(job, before)));
  after.push(...(await wantOtherDeclarations(job, after, before, entities)));
  const viewers = await findViewers(job, after, before);
  const plan = { viewers, present: new FileTrees(job), wanted: new FileTrees(job) };
  for (const viewer of viewers.values()) {
    const { declared } = viewer.lineage;
    if (viewer.before) await plan.present.addExisting(viewer.before);
    plan.wanted.setMarks(declared, declared.node, viewer.after?.marks ?? []);
  }
  const claimed = placeProperties(job, plan);
  addProperties(job, plan);
  await placeMethods(
    job,
    plan,
    after.filter(({ lineage }) => !lineage),
  );
  await repeatInSharedCode(job, plan);
  await defineClasses(job, after, plan.wanted);

  const converted = new Set(
    after.flatMap(({ entity, lineage }) => (lineage && entities.has(entity) ? [lineage.declared] : [])),
  );
  if (converted.size > 0) await retireMarks(job, plan, converted, claimed);

  for (const [path, tree] of new Map([...plan.present.files, ...plan.wanted.files])) {
    const empty = { ...tree, children: partsOf(tree, 'vocabulary') };
    const [from = empty, to = empty] = [plan.present.files.get(path), plan.wanted.files.get(path)];
    await context.merge(path, await respelled(job, path, from), await respelled(job, path, to));
  }
}

/** One document for each file with annotations or attributes of the model, including those of traits and parents. */
export async function renderDocuments(job: Job, model: Model, options?: { quiet?: boolean }): Promise<Element> {
  const { element } = job.context.tree;
  const trees = new FileTrees(job);
  const rendered = await renderClasses(job, model, options);
  for (const it of [...rendered, ...(await renderOtherDeclarations(job, rendered))]) await trees.addExisting(it);
  await defineClasses(job, rendered, trees);
  const documents: Element[] = [];
  for (const [path, tree] of trees.files)
    documents.push(element('document', { path }, [await respelled(job, path, tree)]));
  return element('documents', {}, documents);
}

const respelled = (job: Job, path: string, tree: Element): Promise<Element> | Element =>
  job.dialect.respell?.(job, path, tree) ?? tree;
