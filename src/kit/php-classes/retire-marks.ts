// Finishes a conversion from annotations to attributes or back. It removes the old ones, and also converts those in
// classes and traits that no entity uses.
import type { Element } from '../../tree/element.js';
import { nameOf, partsOf } from '../model/queries.js';
import { shortName } from '../words.js';
import { usesBareNames } from './bare-names.js';
import type { Declared } from './class-index.js';
import { inOtherNotation, isMethodMark, type Job, jobAt } from './dialect.js';
import type { Export } from './export-classes.js';
import { allMappedClasses, declarationsIn, isMapped, marksOn } from './find-marks.js';
import { listenerEntries, listenerName } from './flatten-class.js';
import { lineageOf } from './lineage.js';
import { MarkNamer } from './name-marks.js';
import { distinct } from './render-classes.js';
import { spellMarks } from './spell-marks.js';
import { readAndRender } from './viewers.js';

export async function retireMarks(
  job: Job,
  plan: Export,
  converted: Set<Declared>,
  claimed: Set<Element>,
): Promise<void> {
  const old = inOtherNotation(job);
  const staying = (await allMappedClasses(old)).filter((declared) => !converted.has(declared));
  const stillRead = await codeOf(old, staying);
  const used = await codeOf(old, converted);
  const twins: Declared[] = [];
  for (const holder of used) twins.push(...(await job.index.namesakesOf(holder)));
  const hasBareStyle = [...converted].some((it) => !old.dialect.needsImports && usesBareNames(old, it));
  const marked = (await markedClasses(old)).filter((it) => mapsMembers(old, it, hasBareStyle));
  const unused = [...twins, ...marked].filter((declared) => !stillRead.has(declared));
  const holders = [...new Set([...used, ...unused])].filter(
    (it) => !it.isVendor && (converted.has(it) || !isMapped(old, it)),
  );

  await convertUnclaimed(
    job,
    plan,
    holders.filter((it) => !converted.has(it)),
    claimed,
  );
  for (const holder of holders) {
    await carryEvents(job, plan, holder);
    await carryMethodMarks(job, plan, holder);
    if (!stillRead.has(holder)) removeOldMarks(old, plan, holder);
    else if (hasOwnMarks(old, holder)) reportKept(old, holder);
  }
}

/** The code that the mapped classes take mappings from: they and their listeners, with all parents and traits. */
async function codeOf(job: Job, classes: Iterable<Declared>): Promise<Set<Declared>> {
  const holders = new Set<Declared>();
  for (const declared of classes) {
    const hasListeners = marksOn(job, declared, declared.node).some(
      ({ signature }) => signature?.name === job.dialect.listeners,
    );
    const marks = hasListeners
      ? await new MarkNamer(jobAt(job, declared.file), declared.name, true).marksOf(declared, declared.node)
      : [];
    const roots = [declared];
    for (const entry of listenerEntries(job, marks))
      roots.push((await job.index.near(declared.file).find(listenerName(entry, declared.name))) ?? declared);
    for (const root of roots) for (const holder of (await lineageOf(job.index, root)).holders) holders.add(holder);
  }
  return holders;
}

/** Also finds traits and base classes that nothing here uses, because a library has its users elsewhere. */
async function markedClasses(job: Job): Promise<Declared[]> {
  const { context, dialect, index } = job;
  const sign = job.notation === 'annotation' ? /@\\?[A-Z]/ : /#\[/;
  const found: Declared[] = [];
  // With --from, the paths are scanned for the source format alone.
  const source = context.with({ format: { ...context.format, name: dialect.formats[job.notation] } });
  for (const file of source.scannedFiles(['php'])) {
    if (context.isInOtherBatch(file) || index.isInRenamedVendor(file)) continue;
    const text = context.readText(file);
    if (dialect.library.test(text) && sign.test(text)) found.push(...(await index.load(file, { quiet: true })));
  }
  return found;
}

/**
 * Whether a class or trait that no entity here uses is meant for some. A tag in prose, or one that would do nothing
 * where it stands, such as `@Cache` on a controller or `@Version` on a test, is no sign of that.
 */
function mapsMembers(job: Job, holder: Declared, hasBareStyle: boolean): boolean {
  const { dialect } = job;
  return declarationsIn(holder).some((node) =>
    marksOn(job, holder, node).some(({ mark: { attributes }, signature: { name = '' } = {} }) => {
      if (attributes.imported && !attributes.class?.includes('\\') && !hasBareStyle) return false;
      if (node.name === 'property') return dialect.memberMarks.includes(name);
      if (attributes['_in-text']) return false;
      return node.name === 'method' ? isMethodMark(dialect, name) : name === dialect.callbackSwitch;
    }),
  );
}

const hasOwnMarks = (job: Job, holder: Declared): boolean =>
  declarationsIn(holder).some((node) => marksOn(job, holder, node).some(({ vocabulary }) => !vocabulary.extension));

/** Converts the classes and traits that no entity uses. Each is read on its own, as if it were a mapped superclass. */
async function convertUnclaimed(job: Job, plan: Export, holders: Declared[], claimed: Set<Element>): Promise<void> {
  const old = inOtherNotation(job);
  const root = job.dialect.kinds['mapped-superclass'] ?? '';
  const isLeft = (holder: Declared, node: Element): boolean =>
    !claimed.has(node) && marksOn(old, holder, node).length > 0 && marksOn(job, holder, node).length === 0;
  const alone = holders.flatMap((declared) => {
    const sites = partsOf(declared.node, 'property')
      .filter((node) => isLeft(declared, node))
      .map((node) => ({ name: nameOf(node), visibility: 'public', node, holder: { ...declared }, owner: declared }));
    const properties = new Map(sites.map((site) => [site.name, site]));
    const lineage = { declared, holders: new Set([declared]), missing: [], properties, methods: new Map() };
    return sites.length > 0 || isLeft(declared, declared.node) ? [lineage] : [];
  });
  const rendered = await readAndRender(old, job, alone, new Map(alone.map(({ declared }) => [declared, root])), false);
  alone.forEach(({ declared, properties }, position) => {
    const { marks = [], properties: members } = rendered[position] ?? {};
    const own = marks.filter(({ attributes }) => shortName(attributes.class ?? '') !== root);
    if (isLeft(declared, declared.node) && !plan.viewers.has(declared))
      plan.wanted.setMarks(declared, declared.node, own);
    for (const [name, { node }] of properties) plan.wanted.setMarks(declared, node, members?.get(name)?.marks ?? []);
  });
}

/**
 * Converts lifecycle events even where they do nothing for the class, since a subclass or a trait's user needs them.
 */
async function carryEvents(job: Job, plan: Export, holder: Declared): Promise<void> {
  const { element } = job.context.tree;
  for (const node of [holder.node, ...partsOf(holder.node, 'method')]) {
    const names = marksOn(inOtherNotation(job), holder, node).flatMap(({ signature }) => signature?.name ?? []);
    const carried = names.filter((name) =>
      node === holder.node ? name === job.dialect.callbackSwitch : /^(Pre|Post)[A-Z]/.test(name),
    );
    const wanted = plan.wanted.marksAt(node);
    const missing = carried.filter(
      (name) => !wanted.some(({ attributes }) => shortName(attributes.class ?? '') === name),
    );
    if (missing.length === 0) continue;
    plan.wanted.setMarks(holder, node, [
      ...wanted,
      ...distinct(
        await spellMarks(
          job,
          holder.name,
          missing.map((name) => element(name)),
        ),
      ),
    ]);
  }
}

/** Like `carryEvents`, for a method's annotations or attributes that have arguments. */
async function carryMethodMarks(job: Job, plan: Export, holder: Declared): Promise<void> {
  const { methodMarks = [] } = job.dialect;
  for (const node of methodMarks.length > 0 ? partsOf(holder.node, 'method') : []) {
    const wanted = plan.wanted.marksAt(node);
    const missing = (await new MarkNamer(inOtherNotation(job), holder.name, true).marksOf(holder, node)).filter(
      ({ name }) =>
        methodMarks.includes(name) && !wanted.some(({ attributes }) => shortName(attributes.class ?? '') === name),
    );
    if (missing.length > 0)
      plan.wanted.setMarks(holder, node, [...wanted, ...(await spellMarks(job, holder.name, missing))]);
  }
}

/** What the new notation has no place for stays where it is, so that --allow-loss does not delete it. */
function removeOldMarks(old: Job, plan: Export, holder: Declared): void {
  for (const node of declarationsIn(holder)) {
    const marks = marksOn(old, holder, node)
      .filter(({ signature }) => signature && !old.dialect.unconvertible?.includes(signature.name))
      .map(({ mark }) => mark);
    const others = plan.present.marksAt(node).filter(({ attributes }) => attributes.notation !== old.notation);
    if (marks.length > 0) plan.present.setMarks(holder, node, [...others, ...marks]);
  }
}

function reportKept({ context, notation }: Job, { name, node }: Declared): void {
  const message = `${name} keeps its ${notation}s too, since a class that is not being converted reads them.`;
  context.report({ severity: 'notice', code: 'KEPT_MARKS', at: node.attributes._at, message });
}
