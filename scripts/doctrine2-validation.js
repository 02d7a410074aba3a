// Doctrine's rules for `validate`, and what its mappings leave to the classes. See docs/validate.md.
import { checkAssociations } from './doctrine2-validation/associations.js';
import { Catalog } from './doctrine2-validation/catalog.js';
import { checkClass } from './doctrine2-validation/classes.js';
import { checkInheritance } from './doctrine2-validation/inheritance.js';
import { checkMembers } from './doctrine2-validation/members.js';
import { checkForOrm3 } from './doctrine2-validation/orm3.js';
import { resolve } from './doctrine2-validation/resolve.js';
import { checkTables } from './doctrine2-validation/tables.js';
import { checkMappings } from './doctrine2/check-mappings.js';

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
export default {
  'Doctrine2.resolve': resolve,

  async 'Doctrine2.validate'(context, model, flags) {
    // Reading does this for definitions, but not for a project file.
    checkMappings(context, model);
    const catalog = new Catalog(context, model);
    for (const mapped of catalog.hierarchy.all) {
      await checkClass(catalog, mapped);
      await checkMembers(catalog, mapped);
      await checkAssociations(catalog, mapped);
      await checkInheritance(catalog, mapped);
    }
    checkTables(catalog);
    await checkForOrm3(context, model, flags);
  },
};
