// Without vendor/ a trait is usually just unknown. Gedmo's are known to map columns, which mapping files would lack.
import { nameOf } from '../translation/model.js';
import { driverOf } from './conversion.js';

/** @import { Conversion } from './conversion.js' */

const MAPPED_TRAIT = /^Gedmo\\\w+\\Traits\\\w+Entity(Uuid)?$/;

/** @type {(conversion: Conversion) => Promise<void>} */
export async function reportMissingTraits(conversion) {
  const { context, entities } = conversion;
  const { name: target } = context.format;
  if (driverOf(target) === 'classes') return;
  const fromClasses = entities.filter((entity) => driverOf(conversion.sourceOf(entity)) === 'classes');
  if (fromClasses.length === 0 || !conversion.isMentioned(/Gedmo\\\w+\\Traits\b/)) return;
  for (const entity of fromClasses) {
    for (const { name, at } of (await conversion.readClass(entity))?.missing ?? []) {
      if (!MAPPED_TRAIT.test(name)) continue;
      context.report({
        severity: 'loss',
        code: 'UNKNOWN_CLASS',
        at,
        entity: nameOf(entity),
        classes: [name],
        message: `${name} was not found, so the columns that it maps for ${nameOf(entity)} would be missing in ${target}.`,
        hint: 'Run "composer install" first.',
      });
    }
  }
}
