// The classes that an export concerns: those it writes, and the other mapped classes that share code with them.
import { entitiesOf } from '../translation/model.js';
import { allMappedClasses, declarationsIn, hasMark, marksOn } from './find-marks.js';
import { flattenClass } from './flatten-class.js';
import { lineageOf } from './lineage.js';
import { renderClasses } from './render-classes.js';
import { transform } from './transform.js';

/** @import { Declared } from './class-index.js' */
/** @import { Job } from './dialect.js' */
/** @import { Lineage } from './lineage.js' */
/** @import { Rendered } from './render-classes.js' */

/**
 * An existing class, with the marks that it sees now and those that it should see.
 * @typedef {object} Viewer
 * @property {Lineage} lineage
 * @property {Rendered} [before]
 * @property {Rendered} [after] Missing where the class is to lose its mapping.
 * @property {boolean} isSettled Whether it is mapped in this notation already, and should be left as it is if it can be.
 * @property {boolean} [isOutsider] Whether it is no part of the export.
 */

/** @type {(job: Job, wanted: Rendered[], present: Rendered[]) => Promise<Map<Declared, Viewer>>} */
export async function findViewers(job, wanted, present) {
  /** @type {Map<Declared, Viewer>} */
  const viewers = new Map();
  for (const before of present)
    if (before.lineage) viewers.set(before.lineage.declared, { lineage: before.lineage, before, isSettled: true });
  for (const after of wanted) {
    const { lineage } = after;
    if (lineage) viewers.set(lineage.declared, { isSettled: false, ...viewers.get(lineage.declared), lineage, after });
  }

  // A class that is not mapped yet may have marks from a trait.
  const unmapped = [...viewers.values()].filter(({ before }) => !before);
  const assumed = new Map(
    unmapped.map(({ lineage, after }) => [
      lineage.declared,
      job.dialect.kinds[after?.entity.attributes.kind ?? 'entity'] ?? '',
    ]),
  );
  const marked = unmapped.filter(({ lineage }) => [...lineage.holders].some((holder) => hasMarks(job, holder)));
  const outsiders = await outsidersOf(job, viewers);
  for (const rendered of await readAndRender(
    job,
    job,
    [...marked.map(({ lineage }) => lineage), ...outsiders],
    assumed,
    true,
  )) {
    const { lineage } = rendered;
    const viewer = lineage && viewers.get(lineage.declared);
    if (viewer) viewer.before = { ...rendered, marks: [] };
    else if (lineage)
      viewers.set(lineage.declared, { lineage, before: rendered, after: rendered, isSettled: true, isOutsider: true });
  }
  return viewers;
}

/**
 * Reads classes in the notation of one job, and renders them in that of another.
 * @type {(from: Job, to: Job, classes: Lineage[], assumed: Map<Declared, string>, quiet: boolean) => Promise<Rendered[]>}
 */
export async function readAndRender(from, to, classes, assumed, quiet) {
  if (classes.length === 0) return [];
  const flattened = [];
  for (const lineage of classes) flattened.push(await flattenClass(from, lineage, assumed));
  const model = await transform(from, 'importStylesheet', [from.context.tree.element('module', {}, flattened)], {
    quiet,
  });
  entitiesOf(model).forEach((entity, position) => (entity.attributes._file = classes[position]?.declared.file ?? ''));
  return renderClasses(to, model, { quiet, classes: classes.map(({ declared }) => declared) });
}

/** @type {(job: Job, holder: Declared) => boolean} */
const hasMarks = (job, holder) => declarationsIn(holder).some((node) => marksOn(job, holder, node).length > 0);

/** @type {(job: Job, viewers: Map<Declared, Viewer>) => Promise<Lineage[]>} */
async function outsidersOf(job, viewers) {
  const all = [...viewers.values()];
  const hasListeners = all.some(
    ({ before, after }) => (before?.listeners.size ?? 0) + (after?.listeners.size ?? 0) > 0,
  );
  if (!hasListeners && all.every(({ lineage }) => lineage.holders.size === 1)) return [];
  const shared = new Set(all.flatMap(({ lineage }) => [...lineage.holders]));
  const outsiders = [];
  for (const declared of await allMappedClasses(job)) {
    if (viewers.has(declared)) continue;
    const lineage = await lineageOf(job.index, declared);
    const mayShareListener = hasListeners && hasMark(job, declared, declared.node, [job.dialect.listeners]);
    if (mayShareListener || [...lineage.holders].some((holder) => shared.has(holder))) outsiders.push(lineage);
  }
  return outsiders;
}
