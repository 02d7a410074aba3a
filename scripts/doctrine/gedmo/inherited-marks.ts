// Gedmo's class drivers go by reflection, so the declarations in a class count where mapping files know only fields.
import { type Entity, listOf, nameOf } from 'ormshift/kit';
import { behaviorOf, type Conversion, type Driver, driverOf, membersOf, propertyOf, usesIn } from './conversion.js';
import { CAPTIONS } from './driver-limits.js';

function betweenClassesAndFiles(conversion: Conversion, target: Driver): Entity[] {
  return conversion.entities.filter((entity) => {
    const source = driverOf(conversion.sourceOf(entity));
    return source && conversion.keepsClass(entity) && (source === 'classes') !== (target === 'classes');
  });
}

/** A mapped superclass's Gedmo attributes are read through the entity, so redeclaring a property hides them. */
export function reportHiddenMarks(conversion: Conversion, target: Driver): void {
  for (const entity of betweenClassesAndFiles(conversion, target)) {
    const parents = conversion.parentsOf(entity);
    if (entity.attributes.kind) continue;
    const nearestEntity = parents.findIndex(({ attributes }) => !attributes.kind);
    const own = usesIn(entity);
    for (const use of parents.slice(0, nearestEntity < 0 ? undefined : nearestEntity).flatMap(usesIn)) {
      const property = propertyOf(use) ?? '';
      const [above, below] = [use.entity, entity].map((it) => conversion.propertiesOf(it)?.get(property));
      if (!above || !below || above.visibility === 'private' || above.node === below.node) continue;
      if (own.some((it) => propertyOf(it) === property && nameOf(it.behavior) === nameOf(use.behavior))) continue;
      conversion.reportLoss(
        use,
        `${below.holder.name} declares $${property} again. That hides the behavior from Gedmo in ${CAPTIONS.classes}, but not in mapping files.`,
        `Remove the second declaration of $${property}.`,
      );
    }
  }
}

/** Slugs are built in the order of the properties, or of the file's fields. That shows where one is made of another. */
export function reportSlugOrder(conversion: Conversion, target: Driver): void {
  if (target !== 'classes') return;
  for (const entity of betweenClassesAndFiles(conversion, target)) {
    const slugs = usesIn(entity).filter(({ behavior }) => nameOf(behavior) === 'slug');
    const inFile = membersOf(entity).flatMap((member) => (behaviorOf(member, 'slug') ? nameOf(member) : []));
    const inClass = [...(conversion.propertiesOf(entity)?.keys() ?? [])];
    for (const use of slugs) {
      const slug = nameOf(use.holder);
      const swapped = listOf(use.behavior, 'fields').find(
        (source) =>
          [inFile, inClass].every((names) => names.includes(source) && names.includes(slug)) &&
          inFile.indexOf(source) < inFile.indexOf(slug) !== inClass.indexOf(source) < inClass.indexOf(slug),
      );
      if (swapped === undefined) continue;
      const message = `It is made of the slug $${swapped}, and Gedmo would build the two in the other order.`;
      conversion.reportLoss(use, message, `Swap the properties $${slug} and $${swapped} in the class.`);
    }
  }
}
