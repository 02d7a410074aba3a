// A database as a source of definitions. See docs/databases.md.
import { basename } from 'node:path';
import { importSchemas } from './database/import-schemas.js';
import { spellOut } from './database/spell-out.js';

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
export default {
  'Database.scan': (context) =>
    context.scannedFiles().map((path) => ({ name: basename(path).replace(/(?<=.)\.\w+$/, ''), path, files: [path] })),
  'Database.import': importSchemas,
  'Database.spellOut': spellOut,
};
