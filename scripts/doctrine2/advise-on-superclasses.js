// ORM 2's class drivers read what a mapped superclass does not keep private anew for each entity below it. The other
// drivers, and ORM 3, read it once for the superclass. A few defaults depend on which class that is.
import { ClassIndex } from '../php-classes/class-index.js';
import { lineageOf } from '../php-classes/lineage.js';
import { entitiesOf, is, nameOf, partsOf } from '../translation/model.js';
import { isAtLeast, releaseOf, symfonySettings } from './installation.js';

/** @import { Element, Finding, ScriptContext } from '../../src/index.js' */

/** @typedef {[below: string, declared: string, hint: string]} Dependence What a member is in each reading. */

const CLASS_FORMATS = ['doctrine-annotations', 'doctrine-attributes'];
const SWITCH = 'report_fields_where_declared';

/** @type {(context: ScriptContext, model: Element) => Promise<void>} */
export async function adviseOnSuperclasses(context, model) {
  const release = releaseOf(context, 'doctrine/orm');
  const isSwitchedOn = new RegExp(String.raw`\b${SWITCH}:\s*true`).test(symfonySettings(context));
  /** @type {(format: string, isOrm3: boolean) => boolean} */
  const readsBelow = (format, isOrm3) =>
    CLASS_FORMATS.includes(format) && !isSwitchedOn && !(isOrm3 && format === 'doctrine-attributes');
  const target = context.format.name;
  const willReadBelow = readsBelow(target, context.options.doctrine === '3');
  // The classes only refine the advice, so one that cannot be read is no fault here.
  const index = new ClassIndex(context.with({ report: () => {} }));
  const moved = [];
  for (const module of partsOf(model, 'module')) {
    const { '_source-format': source = target, '_source-orm': orm } = module.attributes;
    if (orm !== context.format.orm || readsBelow(source, isAtLeast(release, 3)) === willReadBelow) continue;
    // Between class formats it is the upgrade that changes the schema, and not the conversion.
    const isUpgrade = CLASS_FORMATS.includes(source) && CLASS_FORMATS.includes(target);
    const isCertain = !isUpgrade && (source !== 'doctrine-attributes' || release !== undefined);
    /** @type {Pick<Finding, 'severity' | 'code'>} */
    const kind = isCertain
      ? { severity: 'loss', code: 'LOST_SETTING' }
      : { severity: 'warning', code: isUpgrade ? 'ORM3_DIFFERS' : 'VERSION_DIFFERENCE' };
    for (const superclass of partsOf(module, 'entity').filter((it) => it.attributes.kind === 'mapped-superclass')) {
      const members = await sharedMembers(index, superclass);
      if (members.length > 0 && !isUpgrade) moved.push(superclass);
      for (const member of members) {
        const place = { at: member.attributes._at, entity: nameOf(superclass) };
        const subject = `${nameOf(superclass)}: ${member.name} ${nameOf(member)}`;
        if (
          !willReadBelow &&
          isInverseCollection(member) &&
          context.options.doctrine !== '3' &&
          !isAtLeast(release, 2, 15)
        ) {
          const message = `${subject}: before ORM 2.15, only a class can give a mapped superclass an inverse collection.`;
          context.report({ severity: 'warning', code: 'NEEDS_NEWER_ORM', message, ...place });
        }
        const [below, declared, hint] = (await dependenceOf(index, model, superclass, member)) ?? [];
        if (!hint) continue;
        const others = isUpgrade ? 'ORM 3' : `ORM 3 and ${willReadBelow ? source : target}`;
        const message = `${subject}: with ORM 2's class drivers ${below}, and with ${others} ${declared}.`;
        context.report({ ...kind, message, hint, ...place });
      }
    }
  }
  if (moved.length > 0) context.report(willReadBelow ? needsSwitch(moved) : ownsItsMembers(moved));
}

/** @type {(index: ClassIndex, superclass: Element) => Promise<Element[]>} */
async function sharedMembers(index, superclass) {
  const declared = await index.find(nameOf(superclass));
  const properties = declared && (await lineageOf(index, declared)).properties;
  return superclass.children.filter(
    (member) =>
      /^(field|association|embedded)$/.test(member.name) && properties?.get(nameOf(member))?.visibility !== 'private',
  );
}

/** @type {(member: Element) => boolean} */
const isInverseCollection = ({ attributes }) =>
  Boolean(attributes['mapped-by'] && attributes.kind?.endsWith('-to-many'));

/** @type {(index: ClassIndex, model: Element, superclass: Element, member: Element) => Promise<Dependence | undefined>} */
async function dependenceOf(index, model, superclass, member) {
  const { kind, 'mapped-by': mappedBy, generator = '' } = member.attributes;
  if (partsOf(member, 'sequence').length > 0 && /^(AUTO|SEQUENCE)$/.test(generator))
    return ['the entities below use its sequence', 'each has a default one', 'Map the id in each entity.'];
  if (mappedBy) return undefined;
  if (kind === 'many-to-many') {
    const [table] = partsOf(member, 'join-table');
    const columns = partsOf(table, 'join-column');
    if (table && isNamed(table) && columns.length > 0 && columns.every(isNamed)) return undefined;
    const hint = 'Name the join table and its columns, in an override where the entities below differ.';
    return ["the join table's default names come from each entity below", 'from the superclass', hint];
  }
  const [column, second] = partsOf(member, 'join-column');
  if (kind !== 'one-to-one' || second || is(column, 'unique') || is(member, 'primary')) return undefined;
  return (await hasSingleTableBelow(index, model, superclass))
    ? ['the join column is not unique under single-table inheritance', 'it is', 'Map it in the root entity.']
    : undefined;
}

/** @type {(node: Element) => boolean} */
const isNamed = (node) => nameOf(node) !== '' || partsOf(node, 'constant').some((it) => it.attributes.for === 'name');

/** @type {(index: ClassIndex, model: Element, superclass: Element) => Promise<boolean>} */
async function hasSingleTableBelow(index, model, superclass) {
  for (const entity of entitiesOf(model)) {
    if (partsOf(entity, 'inheritance')[0]?.attributes.type !== 'SINGLE_TABLE') continue;
    const declared = await index.find(nameOf(entity));
    const holders = declared ? [...(await lineageOf(index, declared)).holders] : [];
    if (holders.some(({ name }) => name === nameOf(superclass))) return true;
  }
  return false;
}

/** @type {(superclasses: Element[]) => Finding} */
const needsSwitch = ([first]) => ({
  severity: 'notice',
  code: 'NEXT_STEP',
  at: first?.attributes._at,
  message: "ORM 2 gives a mapped superclass's protected and public properties only to subclasses of the same driver.",
  hint: `If a subclass is mapped in another format, set "${SWITCH}: true", which needs ORM 2.16.`,
});

/** @type {(superclasses: Element[]) => Finding} */
const ownsItsMembers = (superclasses) => ({
  severity: 'notice',
  code: 'VERSION_DIFFERENCE',
  at: superclasses[0]?.attributes._at,
  message: `ORM 2 listed protected and public members only for the entities below these mapped superclasses, and will now list them for the superclass too: ${superclasses.map(nameOf).join(', ')}.`,
  hint: 'No table changes, unless another line says so.',
});
