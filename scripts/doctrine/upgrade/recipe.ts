// How an application gets to Doctrine ORM 3.
import type { UpgradeRecipe } from 'ormshift/kit';
import { todosFor } from './advice.js';
import { FILE_FORMAT } from './mapping/file-formats.js';
import { CHECKED_PACKAGES, lowestRelease, NEXT_PACKAGES } from './releases.js';
import { STEPS } from './steps.js';

export function recipe(): UpgradeRecipe {
  return {
    steps: STEPS,
    convertingStep: 'mapping',
    goal: 'Doctrine ORM 3',
    options: { doctrine: '3' },
    lowestRelease,
    checkedPackages: CHECKED_PACKAGES,
    nextPackages: NEXT_PACKAGES,
    removesOverruled: (format, inUse) => format === 'doctrine-annotations' && FILE_FORMAT.test(inUse),
    todosFor,
  };
}
