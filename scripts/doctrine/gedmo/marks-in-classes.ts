// Which of Gedmo's annotations and attributes count is decided by the ORM's driver:
//   attributes   each attribute, and an annotation where that attribute is missing
//   annotations  only annotations
//   XML, YAML    none
//   PHP          Gedmo has no such driver, and falls back to the classes
import {
  ancestorsOf,
  type Element,
  entitiesOf,
  type Entity,
  entryOf,
  is,
  isMapped,
  type Job,
  type Lineage,
  MarkNamer,
  nameOf,
  type Notation,
  remove,
  textOf,
} from 'ormshift/kit';
import { DOCTRINE_ORM } from '../classes/dialect.js';
import { behaviorsOf, type Conversion, driverOf, membersOf, propertyOf, type Use, usesIn } from './conversion.js';

const STYLESHEET = 'ormshift:/doctrine-classes/import.xsl';
const { annotation: ANNOTATIONS, attribute: ATTRIBUTES } = DOCTRINE_ORM.formats;
const PHP = 'doctrine-php';

export async function settleMarksInClasses(conversion: Conversion): Promise<void> {
  const { context, entities } = conversion;
  const target = context.format.name;
  const annotated = entities.filter((entity) => conversion.sourceOf(entity) === ANNOTATIONS);
  for (const use of annotated.flatMap(usesIn)) settleIdleAttribute(conversion, use);
  const attributed = entities.filter((entity) => conversion.sourceOf(entity) === ATTRIBUTES);
  for (const use of attributed.flatMap(usesIn)) settleNestedHandlers(conversion, use);
  if (target === PHP) leaveToAnnotations(conversion, annotated.flatMap(usesIn));

  const fromPhp = entities.filter((entity) => conversion.sourceOf(entity) === PHP);
  const fromFiles = entities.filter(
    (entity) =>
      driverOf(target) === 'classes' &&
      (driverOf(conversion.sourceOf(entity)) ?? 'classes') !== 'classes' &&
      conversion.keepsClass(entity),
  );
  if (fromPhp.length + fromFiles.length === 0 || !conversion.isMentioned(/Gedmo\\/)) return;
  for (const entity of fromPhp) await carryMarks(conversion, entity);
  for (const entity of fromFiles) await reportWakingMarks(conversion, entity);
}

function settleIdleAttribute(conversion: Conversion, use: Use): void {
  if (use.behavior.attributes._notation !== 'attribute') return;
  const reason = "Gedmo ignores its attributes while Doctrine reads the class's annotations.";
  if (conversion.context.format.name === ATTRIBUTES) return reportWaking(conversion, use, reason);
  conversion.reportIgnored(use, reason);
  remove(use.holder, use.behavior);
}

function settleNestedHandlers(conversion: Conversion, use: Use): void {
  const handlers = entryOf(use.behavior, 'handlers');
  if (!is(handlers, '_nested')) return;
  const reason = "Gedmo ignores the handlers inside a Slug while Doctrine reads the class's attributes.";
  if (conversion.context.format.name === ANNOTATIONS) return reportWaking(conversion, use, reason);
  conversion.reportIgnored(use, reason);
  remove(use.behavior, handlers);
}

function leaveToAnnotations(conversion: Conversion, uses: Use[]): void {
  for (const { holder, behavior } of uses) remove(holder, behavior);
  if (!uses[0]) return;
  conversion.report(uses[0], {
    severity: 'warning',
    code: 'NEXT_STEP',
    message: 'Gedmo has no PHP mapping, and goes on reading its annotations, here and in the other classes.',
    hint: "Keep Gedmo's annotations when you remove Doctrine's.",
  });
}

async function carryMarks(conversion: Conversion, entity: Entity): Promise<void> {
  const lineage = await conversion.readClass(entity);
  if (!lineage) return;
  for (const notation of ['annotation', 'attribute'] as Notation[]) {
    for (const use of await furtherMarks(conversion, entity, lineage, notation, false))
      use.holder.children.push(use.behavior);
  }
}

/** The mapping file replaces a property's annotations or attributes in the target notation. All others stay. */
async function reportWakingMarks(conversion: Conversion, entity: Entity): Promise<void> {
  const lineage = await conversion.readClass(entity);
  const own = conversion.context.format.name === ATTRIBUTES ? 'attribute' : 'annotation';
  if (!lineage || isMapped(jobFor(conversion, own), lineage.declared)) return;
  for (const notation of new Set([own, 'annotation'] as Notation[])) {
    for (const use of await furtherMarks(conversion, entity, lineage, notation, true)) {
      if (notation !== own) use.behavior.attributes._notation = notation;
      use.holder.children.push(use.behavior);
      reportWaking(conversion, use, `Gedmo ignores this ${notation} while Doctrine reads a mapping file.`);
    }
  }
}

function reportWaking(conversion: Conversion, use: Use, reason: string): void {
  const message = `${reason} In ${conversion.context.format.name} it would take effect.`;
  conversion.reportLoss(use, message, 'Remove it from the class, or accept this if you want the behavior.');
}

const jobFor = ({ context, index }: Conversion, notation: Notation): Job => ({
  context,
  index,
  notation,
  dialect: DOCTRINE_ORM,
});

/** The behaviors that a class's annotations or attributes give and its entity lacks, each with its holder. */
async function furtherMarks(
  conversion: Conversion,
  entity: Entity,
  lineage: Lineage,
  notation: Notation,
  quiet: boolean,
): Promise<Use[]> {
  const { element } = conversion.context.tree;
  const { declared, properties } = lineage;
  const members = new Map(membersOf(entity).map((member) => [nameOf(member), member]));
  const parent = ancestorsOf(lineage).find((it) => conversion.named.has(it.declared.name));
  const namer = new MarkNamer(jobFor(conversion, notation), declared.name, true);
  const ofGedmo = (marks: Element[]): Element[] => marks.filter(({ name }) => name === 'extension-mark');
  const content = ofGedmo(await namer.marksOf(declared, declared.node));
  for (const [name, site] of properties) {
    if (!members.has(name) && parent?.properties.get(name) === site) continue;
    const marks = ofGedmo(await namer.marksOf(site.holder, site.node));
    if (marks.length > 0) content.push(element('property', { name }, marks));
  }
  if (content.length + namer.reports.length === 0) return [];

  const tree = element('class', { name: declared.name }, [element('Entity'), ...content, ...namer.reports]);
  const model = element('model', { notation }, [element('module', {}, [tree])]);
  const read = entitiesOf(await conversion.context.transform(STYLESHEET, model, { quiet }));
  const known = new Set(usesIn(entity).map(identityOf));
  return read.flatMap(behaviorsOf).flatMap((behavior) => {
    const member = members.get(textOf(behavior, 'property') ?? '');
    if (member) remove(behavior, entryOf(behavior, 'property'));
    const use = { entity, holder: member ?? entity, behavior };
    return known.has(identityOf(use)) ? [] : [use];
  });
}

const identityOf = (use: Use): string => `${propertyOf(use) ?? ''} ${nameOf(use.behavior)}`;
