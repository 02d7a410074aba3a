// The classes that an export concerns: those it writes, and the other mapped classes that share code with them.
import { entitiesOf } from '../model/queries.js';
import type { Element } from '../../tree/element.js';
import type { Declared } from './class-index.js';
import type { Job } from './dialect.js';
import { allMappedClasses, declarationsIn, hasMark, marksOn } from './find-marks.js';
import { flattenClass } from './flatten-class.js';
import { type Lineage, lineageOf } from './lineage.js';
import { renderClasses, type Rendered } from './render-classes.js';
import { transform } from './transform.js';

/** An existing class, with the annotations or attributes that apply to it now and those that should. */
export interface Viewer {
  lineage: Lineage;
  before?: Rendered;
  /** Missing where the class is to lose its mapping. */
  after?: Rendered;
  /** Whether it is mapped in this notation already, and should be left as it is if it can be. */
  isSettled: boolean;
  /** Whether it is no part of the export. */
  isOutsider?: boolean;
}

export async function findViewers(job: Job, wanted: Rendered[], present: Rendered[]): Promise<Map<Declared, Viewer>> {
  const viewers = new Map<Declared, Viewer>();
  for (const before of present)
    if (before.lineage) viewers.set(before.lineage.declared, { lineage: before.lineage, before, isSettled: true });
  for (const after of wanted) {
    const { lineage } = after;
    if (lineage) viewers.set(lineage.declared, { isSettled: false, ...viewers.get(lineage.declared), lineage, after });
  }

  // A class that is not mapped yet may have annotations or attributes from a trait.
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

/** Reads classes in the notation of `from`, and renders them in the notation of `to`. */
export async function readAndRender(
  from: Job,
  to: Job,
  classes: Lineage[],
  assumed: Map<Declared, string>,
  quiet: boolean,
): Promise<Rendered[]> {
  if (classes.length === 0) return [];
  const flattened: Element[] = [];
  for (const lineage of classes) flattened.push(await flattenClass(from, lineage, assumed));
  const model = await transform(from, 'importStylesheet', [from.context.tree.element('module', {}, flattened)], {
    quiet,
  });
  entitiesOf(model).forEach((entity, position) => (entity.attributes._file = classes[position]?.declared.file ?? ''));
  return renderClasses(to, model, { quiet, classes: classes.map(({ declared }) => declared) });
}

const hasMarks = (job: Job, holder: Declared): boolean =>
  declarationsIn(holder).some((node) => marksOn(job, holder, node).length > 0);

async function outsidersOf(job: Job, viewers: Map<Declared, Viewer>): Promise<Lineage[]> {
  const all = [...viewers.values()];
  const hasListeners = all.some(
    ({ before, after }) => (before?.listeners.size ?? 0) + (after?.listeners.size ?? 0) > 0,
  );
  if (!hasListeners && all.every(({ lineage }) => lineage.holders.size === 1)) return [];
  const shared = new Set(all.flatMap(({ lineage }) => [...lineage.holders]));
  const outsiders: Lineage[] = [];
  for (const declared of await allMappedClasses(job)) {
    if (viewers.has(declared)) continue;
    const lineage = await lineageOf(job.index, declared);
    const mayShareListener = hasListeners && hasMark(job, declared, declared.node, [job.dialect.listeners]);
    if (mayShareListener || [...lineage.holders].some((holder) => shared.has(holder))) outsiders.push(lineage);
  }
  return outsiders;
}
