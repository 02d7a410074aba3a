// The names that an ORM derives where a definition states none, for the commands that edit a project.
import type { Naming, Script } from '../script-api.js';
import { shortName } from '../words.js';

export const verbatimNaming: Naming = {
  table: shortName,
  column: (property) => property,
  joinColumn: (property) => `${property}_id`,
  joinTable: (source, target) => `${shortName(source)}_${shortName(target)}`,
  joinKeyColumn: (className, referenced) => `${shortName(className)}_${referenced}`,
};

export default {
  'default.naming': () => verbatimNaming,
} satisfies Script;
