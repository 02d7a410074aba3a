// Propel 1 and 2. See docs/propel.md.
import defaults from './default.js';
import { adopt } from './propel/adopt/adopt.js';
import { restoreCase } from './propel/attribute-case.js';
import { checkSchema } from './propel/check-schema.js';
import { meaning } from './propel/meaning.js';
import { placeSchemas } from './propel/place-schemas.js';
import { resolveNames } from './propel/resolve-names.js';
import { isSchema, readModules, withIncluded } from './propel/schema-files.js';
import { spellNames } from './propel/spell-names.js';
import { spellOut } from './propel/spell-out/spell-out.js';
import { upgrade } from './propel/upgrade.js';
import { partsOf } from './translation/model.js';

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
export default {
  'propel-xml.recognize': (_context, text, path) => isSchema(text, path),

  'propel-xml.scan': async (context) => withIncluded(context, (await defaults['default.scan']?.(context)) ?? []),

  async 'propel-xml.import'(context, modules) {
    const model = await readModules(context, modules);
    await resolveNames(context, model);
    for (const module of partsOf(model, 'module')) checkSchema(context, module);
    return model;
  },

  async 'propel-xml.render'(context, model, options) {
    const spelled = context.tree.clone(model);
    await spellNames(context, spelled);
    const input = context.splitByDestination(spelled);
    return restoreCase(context, await context.transform(context.format.exportStylesheet ?? '', input, options));
  },

  'propel-xml.receive': upgrade,

  'Propel.place': placeSchemas,

  'Propel.meaning': meaning,

  'Propel.spellOut': spellOut,

  'Propel.adopt': adopt,

  'Propel.advise'(context) {
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      message: "Point Propel's paths.schemaDir at the schema files, and run `propel model:build`.",
      hint: 'The name of each database element has to be that of a connection.',
    });
  },
};
