// A class may be declared more than once, as in both branches of an `if`. The model holds it once, and each declaration
// has to be mapped, since only PHP knows which one it will take.
import { createHash } from 'node:crypto';
import type { Element, Entity, Model } from '../../tree/element.js';
import { entitiesOf, fingerprint as modelFingerprint, nameOf, partsOf } from '../model/queries.js';
import type { Declared } from './class-index.js';
import { inOtherNotation, type Job } from './dialect.js';
import type { Export } from './export-classes.js';
import { isMappedClass, marksOn } from './find-marks.js';
import { flattenClass } from './flatten-class.js';
import { type Lineage, lineageOf } from './lineage.js';
import { fingerprint, type Rendered } from './render-classes.js';
import { transform } from './transform.js';
import { readAndRender } from './viewers.js';

/** An item of the marker `_other-mappings`. */
interface OtherMapping {
  at?: string;
  declaration?: string;
  mapping: string;
}

/** Equal for declarations that mean the same mapping, and `undefined` for one that is not mapped. */
async function mappingOf(
  job: Job,
  declared: Declared,
  { quiet = true }: { quiet?: boolean } = {},
): Promise<string | undefined> {
  if (!(await isMappedClass(job, declared))) return undefined;
  const { context } = job;
  const flattened = await flattenClass(job, await lineageOf(job.index, declared));
  const model = await transform(job, 'importStylesheet', [context.tree.element('module', {}, [flattened])], { quiet });
  const [entity] = entitiesOf(await context.call('meaning', model));
  return createHash('sha256').update(modelFingerprint(entity)).digest('hex');
}

/**
 * Reads the declarations of a file that the model does not hold. It notes on the entity those that mean something else,
 * for `reportUnconverted`.
 */
export async function readOtherDeclarations(job: Job, first: Declared, entity: Entity): Promise<void> {
  const usual = await mappingOf(job, first);
  const differing: OtherMapping[] = [];
  for (const declared of await job.index.namesakesOf(first)) {
    const mapping = await mappingOf(job, declared, { quiet: false });
    if (mapping === undefined || mapping === usual) continue;
    const { _at: at, declaration } = declared.node.attributes;
    differing.push({ at, declaration, mapping });
    const message = `${first.name} is declared again here with another mapping. The model holds the first one.`;
    job.context.report({ severity: 'warning', code: 'DUPLICATE_ENTITY', at, entity: first.name, message });
  }
  if (differing.length > 0) entity.attributes['_other-mappings'] = JSON.stringify(differing);
}

/**
 * After a conversion: a mapping that the model does not hold has arrived only if its declaration has it in the new notation.
 */
export async function reportUnconverted(job: Job, model: Model): Promise<void> {
  for (const entity of entitiesOf(model)) {
    const { _file: file = '', '_other-mappings': others } = entity.attributes;
    if (others === undefined) continue;
    const namesakes = (await job.index.load(file, { quiet: true })).filter(({ name }) => name === nameOf(entity));
    for (const { at, declaration, mapping } of JSON.parse(others) as OtherMapping[]) {
      const declared = namesakes.find(({ node }) => node.attributes.declaration === declaration);
      if (declared && (await mappingOf(inOtherNotation(job), declared)) === mapping) continue;
      job.context.report({
        severity: 'loss',
        code: 'OTHER_DECLARATION',
        at,
        entity: nameOf(entity),
        message: `The mapping of this declaration of ${nameOf(entity)} differs from the first, and would be lost.`,
        hint: 'Map both declarations alike, or remove the one that your application no longer uses.',
      });
    }
  }
}

/** Renders the present mapping of the classes' other declarations, which `rendered` does not cover. */
export async function renderOtherDeclarations(job: Job, rendered: Rendered[]): Promise<Rendered[]> {
  const mapped: Lineage[] = [];
  for (const { lineage } of rendered) {
    for (const other of lineage ? await job.index.namesakesOf(lineage.declared) : [])
      if (await isMappedClass(job, other)) mapped.push(await lineageOf(job.index, other));
  }
  return readAndRender(job, job, mapped, new Map(), true);
}

/**
 * What the other declarations of the `wanted` classes are to have. Each keeps `entity`, which says where it came from.
 */
export async function wantOtherDeclarations(
  job: Job,
  wanted: Rendered[],
  present: Rendered[],
  fromOtherNotation: Set<Element>,
): Promise<Rendered[]> {
  const before = new Map(present.map((it) => [it.lineage?.declared, it]));
  const own = new Set(wanted.map(({ lineage }) => lineage?.declared.file + '\0' + lineage?.declared.name));
  const result: Rendered[] = [];
  for (const first of wanted) {
    const { entity, lineage } = first;
    if (!lineage) continue;
    const isConverted = fromOtherNotation.has(entity);
    const earlier = before.get(lineage.declared);
    // A class with annotations or attributes in another file is an entity of its own. A mapping file stood for the
    // class in any file.
    const elsewhere = !isConverted && !earlier;
    for (const declared of await job.index.namesakesOf(lineage.declared, { elsewhere })) {
      const isInOtherFile = declared.file !== lineage.declared.file;
      if (isInOtherFile && own.has(declared.file + '\0' + declared.name)) continue;
      const other = await lineageOf(job.index, declared);
      const now = before.get(declared);
      if (isConverted) {
        const old = inOtherNotation(job);
        const classes = (await isMappedClass(old, declared)) ? [other] : [];
        const [converted] = await readAndRender(old, job, classes, new Map(), true);
        if (converted ?? now) result.push({ ...(converted ?? now ?? first), entity });
      } else if (earlier && marksOf(earlier) === marksOf(first)) {
        if (now) result.push({ ...now, entity });
      } else if (!earlier || (now && (await mappingOf(job, declared)) === (await mappingOf(job, lineage.declared)))) {
        result.push({ ...first, lineage: other });
      } else if (now) {
        result.push({ ...now, entity });
        reportUnchanged(job, declared);
      }
    }
  }
  return result;
}

const marksOf = ({ marks, properties, methods }: Rendered): string =>
  fingerprint(marks) + [...properties, ...methods].map(([name, member]) => name + fingerprint(member.marks)).join();

function reportUnchanged({ context }: Job, { name, node }: Declared): void {
  context.report({
    severity: 'loss',
    code: 'OTHER_DECLARATION',
    at: node.attributes._at,
    entity: name,
    message: `This declaration of ${name} has another mapping than the first, so it would not get the change.`,
    hint: 'Map both declarations alike, or accept this and change this one by hand.',
  });
}

/** A trait or an unmapped parent may be declared twice as well. Both get the same annotations or attributes. */
export async function repeatInSharedCode(job: Job, plan: Export): Promise<void> {
  const old = inOtherNotation(job);
  const holders = new Set([...plan.viewers.values()].flatMap(({ lineage }) => [...lineage.holders]));
  for (const holder of holders) {
    if (holder.isVendor || plan.viewers.has(holder)) continue;
    for (const other of await job.index.namesakesOf(holder)) {
      for (const node of [...partsOf(holder.node, 'property'), ...partsOf(holder.node, 'method')]) {
        const [from, to] = [plan.present.marksAt(node), plan.wanted.marksAt(node)];
        // A declaration that is mapped in the old notation is converted from its own mapping, and needs no copy.
        if (fingerprint(from) === fingerprint(to) || marksOn(old, holder, node).length > 0) continue;
        const twin = partsOf(other.node, node.name).find((it) => nameOf(it) === nameOf(node));
        if (!twin || writtenMarks(job, holder, node) !== writtenMarks(job, other, twin)) {
          reportUnchanged(job, other);
          break;
        }
        plan.present.setMarks(other, twin, from);
        plan.wanted.setMarks(other, twin, to);
      }
    }
  }
}

const writtenMarks = (job: Job, holder: Declared, node: Element): string =>
  marksOn(job, holder, node)
    .map(({ mark }) => modelFingerprint(mark))
    .join();
