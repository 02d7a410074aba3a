// What a conversion changes by handing a mapped superclass to a driver that reads it otherwise.
import {
  ClassIndex,
  type Element,
  type Finding,
  isAtLeast,
  type Model,
  nameOf,
  partsOf,
  releaseOf,
  type ScriptContext,
} from 'ormshift/kit';
import {
  CLASS_FORMATS,
  dependenceOf,
  readsBelow,
  sharedMembers,
  superclassesOf,
  SWITCH,
} from './superclass-readings.js';

export async function adviseOnSuperclasses(context: ScriptContext, model: Model): Promise<void> {
  const release = releaseOf(context, 'doctrine/orm');
  const isOnOrm3 = isAtLeast(release, 3);
  const target = context.format.name;
  const willReadBelow = readsBelow(context, target, context.options.doctrine === '3');
  // The classes only refine the advice, so one that cannot be read is no fault here.
  const index = new ClassIndex(context.with({ report: () => {} }));
  const moved: Element[] = [];
  for (const module of partsOf(model, 'module')) {
    const { '_source-format': source = target, '_source-orm': orm } = module.attributes;
    if (orm !== context.format.orm || readsBelow(context, source, isOnOrm3) === willReadBelow) continue;
    // Between class formats it is the upgrade that changes the schema, and a rule warns of one that is still ahead.
    const isUpgrade = CLASS_FORMATS.includes(source) && CLASS_FORMATS.includes(target);
    if (isUpgrade && readsBelow(context, target, isOnOrm3)) continue;
    const isCertain = !isUpgrade && (source !== 'doctrine-attributes' || release !== undefined);
    const kind: Pick<Finding, 'severity' | 'code'> = isCertain
      ? { severity: 'loss', code: 'LOST_SETTING' }
      : { severity: 'warning', code: 'VERSION_DIFFERENCE' };
    for (const superclass of superclassesOf(module)) {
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

const isInverseCollection = ({ attributes }: Element): boolean =>
  Boolean(attributes['mapped-by'] && attributes.kind?.endsWith('-to-many'));

const needsSwitch = ([first]: Element[]): Finding => ({
  severity: 'notice',
  code: 'NEXT_STEP',
  at: first?.attributes._at,
  message: "ORM 2 gives a mapped superclass's protected and public properties only to subclasses of the same driver.",
  hint: `If a subclass is mapped in another format, set "${SWITCH}: true", which needs ORM 2.16.`,
});

const ownsItsMembers = (superclasses: Element[]): Finding => ({
  severity: 'notice',
  code: 'VERSION_DIFFERENCE',
  at: superclasses[0]?.attributes._at,
  message: `ORM 2 listed protected and public members only for the entities below these mapped superclasses, and will now list them for the superclass too: ${superclasses.map(nameOf).join(', ')}.`,
  hint: 'No table changes, unless another line says so.',
});
