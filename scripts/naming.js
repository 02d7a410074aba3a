// The names that an ORM derives where a definition states none, for the commands that edit a project.
import { shortName } from './translation/words.js';

/** @import { Naming, Script } from '../src/index.js' */

/** @type {Naming} */
const VERBATIM = {
  table: shortName,
  column: (property) => property,
  joinColumn: (property) => `${property}_id`,
  joinTable: (source, target) => `${shortName(source)}_${shortName(target)}`,
  joinKeyColumn: (className, referenced) => `${shortName(className)}_${referenced}`,
};

/** @type {Script} */
export default {
  'default.naming': () => VERBATIM,
  'Doctrine.naming': async () => ({ ...VERBATIM, table: (await import('./doctrine1/naming.js')).tableize }),
  'Doctrine2.naming': async (context) => (await import('./doctrine2-translation/naming.js')).namingStrategy(context),
};
