// A database as a source of definitions. See docs/guides/databases.md.
import { basename } from 'node:path';
import type { Script } from 'ormshift/kit';
import { importSchemas } from './import-schemas.js';
import { spellOut } from './spell-out.js';

export default {
  'Database.scan': (context) =>
    context.scannedFiles().map((path) => ({ name: basename(path).replace(/(?<=.)\.\w+$/, ''), path, files: [path] })),
  'Database.import': importSchemas,
  'Database.spellOut': spellOut,
} satisfies Script;
