// Which of Gedmo's annotations and attributes count is decided by the ORM's driver:
//   attributes   each attribute, and an annotation where that attribute is missing
//   annotations  only annotations
//   XML, YAML    none
//   PHP          Gedmo has no such driver, and falls back to the classes
import { DOCTRINE_ORM } from '../doctrine2-classes/dialect.js';
import { isMapped } from '../php-classes/find-marks.js';
import { ancestorsOf } from '../php-classes/lineage.js';
import { MarkNamer } from '../php-classes/name-marks.js';
import { entitiesOf, is, nameOf, remove } from '../translation/model.js';
import { entryOf, textOf } from '../translation/settings.js';
import { behaviorsOf, driverOf, membersOf, propertyOf, usesIn } from './conversion.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Job, Notation } from '../php-classes/dialect.js' */
/** @import { Lineage } from '../php-classes/lineage.js' */
/** @import { Conversion, Use } from './conversion.js' */

const STYLESHEET = new URL('../../xslt/doctrine-classes/import.xsl', import.meta.url);
const { annotation: ANNOTATIONS, attribute: ATTRIBUTES } = DOCTRINE_ORM.formats;
const PHP = 'doctrine-php';

/** @type {(conversion: Conversion) => Promise<void>} */
export async function settleMarksInClasses(conversion) {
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

/** @type {(conversion: Conversion, use: Use) => void} */
function settleIdleAttribute(conversion, use) {
  if (use.behavior.attributes._notation !== 'attribute') return;
  const reason = "Gedmo ignores its attributes while Doctrine reads the class's annotations.";
  if (conversion.context.format.name === ATTRIBUTES) return reportWaking(conversion, use, reason);
  conversion.reportIgnored(use, reason);
  remove(use.holder, use.behavior);
}

/** @type {(conversion: Conversion, use: Use) => void} */
function settleNestedHandlers(conversion, use) {
  const handlers = entryOf(use.behavior, 'handlers');
  if (!is(handlers, '_nested')) return;
  const reason = "Gedmo ignores the handlers inside a Slug while Doctrine reads the class's attributes.";
  if (conversion.context.format.name === ANNOTATIONS) return reportWaking(conversion, use, reason);
  conversion.reportIgnored(use, reason);
  remove(use.behavior, handlers);
}

/** @type {(conversion: Conversion, uses: Use[]) => void} */
function leaveToAnnotations(conversion, uses) {
  for (const { holder, behavior } of uses) remove(holder, behavior);
  if (!uses[0]) return;
  conversion.report(uses[0], {
    severity: 'warning',
    code: 'NEXT_STEP',
    message: 'Gedmo has no PHP mapping, and goes on reading its annotations, here and in the other classes.',
    hint: "Keep Gedmo's annotations when you remove Doctrine's.",
  });
}

/** @type {(conversion: Conversion, entity: Element) => Promise<void>} */
async function carryMarks(conversion, entity) {
  const lineage = await conversion.readClass(entity);
  if (!lineage) return;
  for (const notation of /** @type {Notation[]} */ (['annotation', 'attribute'])) {
    for (const use of await furtherMarks(conversion, entity, lineage, notation, false))
      use.holder.children.push(use.behavior);
  }
}

/**
 * A property's marks in the target's own notation are replaced by what the mapping file says. All others stay.
 * @type {(conversion: Conversion, entity: Element) => Promise<void>}
 */
async function reportWakingMarks(conversion, entity) {
  const lineage = await conversion.readClass(entity);
  const own = conversion.context.format.name === ATTRIBUTES ? 'attribute' : 'annotation';
  if (!lineage || isMapped(jobFor(conversion, own), lineage.declared)) return;
  for (const notation of new Set(/** @type {Notation[]} */ ([own, 'annotation']))) {
    for (const use of await furtherMarks(conversion, entity, lineage, notation, true)) {
      if (notation !== own) use.behavior.attributes._notation = notation;
      use.holder.children.push(use.behavior);
      reportWaking(conversion, use, `Gedmo ignores this ${notation} while Doctrine reads a mapping file.`);
    }
  }
}

/** @type {(conversion: Conversion, use: Use, reason: string) => void} */
function reportWaking(conversion, use, reason) {
  const message = `${reason} In ${conversion.context.format.name} it would take effect.`;
  conversion.reportLoss(use, message, 'Remove it from the class, or accept this if you want the behavior.');
}

/** @type {(conversion: Conversion, notation: Notation) => Job} */
const jobFor = ({ context, index }, notation) => ({ context, index, notation, dialect: DOCTRINE_ORM });

/**
 * The behaviors that a class is marked with and its entity lacks, each with the holder that it belongs on.
 * @type {(conversion: Conversion, entity: Element, lineage: Lineage, notation: Notation, quiet: boolean) => Promise<Use[]>}
 */
async function furtherMarks(conversion, entity, lineage, notation, quiet) {
  const { element } = conversion.context.tree;
  const { declared, properties } = lineage;
  const members = new Map(membersOf(entity).map((member) => [nameOf(member), member]));
  const parent = ancestorsOf(lineage).find((it) => conversion.named.has(it.declared.name));
  const namer = new MarkNamer(jobFor(conversion, notation), declared.name, true);
  /** @type {(marks: Element[]) => Element[]} */
  const ofGedmo = (marks) => marks.filter(({ name }) => name === 'extension-mark');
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

/** @type {(use: Use) => string} */
const identityOf = (use) => `${propertyOf(use) ?? ''} ${nameOf(use.behavior)}`;
