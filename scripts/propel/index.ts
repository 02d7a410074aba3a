// Propel 1 and 2. See docs/reference/older-frameworks.md.
import { defaults, lazy, partsOf, placeSchemas, type Script } from 'ormshift/kit';
import { checkSchema } from './check-schema.js';
import { isBuildProduct, isSchema, readModules, withIncluded } from './schema-files.js';
import yamlSchemas from './yaml/script.js';

const spellOut = lazy(async () => (await import('./spell-out/spell-out.js')).spellOut);
const adopt = lazy(async () => (await import('./adopt/adopt.js')).adopt);
const upgrade = lazy(async () => (await import('./upgrade.js')).upgrade);
const meaning = lazy(async () => (await import('./meaning.js')).meaning);
const resolveNames = lazy(async () => (await import('./resolve-names.js')).resolveNames);
const renderSchemas = lazy(async () => (await import('./render-schemas.js')).renderSchemas);

export default {
  ...yamlSchemas,

  'propel-xml.recognize': (context, text, path) => isSchema(text, path) && !isBuildProduct(context, path),

  'propel-xml.whySkipped': (context, path) =>
    isBuildProduct(context, path) ? 'a build made it from the schema beside it.' : undefined,

  'propel-xml.scan': async (context) => withIncluded(context, await defaults['default.scan'](context)),

  async 'propel-xml.import'(context, modules) {
    const model = await readModules(context, modules);
    await resolveNames(context, model);
    for (const module of partsOf(model, 'module')) checkSchema(context, module);
    return model;
  },

  'propel-xml.render': renderSchemas,

  'propel-xml.receive': upgrade,

  'Propel.place': placeSchemas,

  'Propel.meaning': meaning,

  'Propel.spellOut': spellOut,

  'Propel.forDialect': lazy(async () => (await import('./spell-out/for-dialect.js')).forDialect),

  'Propel.adopt': adopt,

  'Propel.migrationSettings': lazy(async () => (await import('./migrations/settings.js')).migrationSettings),

  'Propel.writeMigration': lazy(async () => (await import('./migrations/write-migration.js')).writeMigration),

  'Propel.advise'(context) {
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      message: "Point Propel's paths.schemaDir at the schema files, and run `propel model:build`.",
      hint: 'The name of each database element has to be that of a connection.',
    });
  },
} satisfies Script;
