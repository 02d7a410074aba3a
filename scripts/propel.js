// Propel 1 and 2. See docs/propel.md.
import defaults from './default.js';
import { adopt } from './propel/adopt/adopt.js';
import { restoreCase } from './propel/attribute-case.js';
import { checkSchema } from './propel/check-schema.js';
import { placeSchemas } from './propel/place-schemas.js';
import { kindOf, resolveNames } from './propel/resolve-names.js';
import { isSchema, readModules, withIncluded } from './propel/schema-files.js';
import { nameTables, spellNames } from './propel/spell-names.js';
import { spellOut } from './propel/spell-out/spell-out.js';
import { entitiesOf, partsOf } from './translation/model.js';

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

  'Propel.place': placeSchemas,

  async 'Propel.meaning'(context, model) {
    const meaning = await context.transform(new URL('../xslt/propel/meaning.xsl', import.meta.url), model);
    partsOf(meaning, 'module').forEach(nameTables);
    for (const entity of entitiesOf(meaning)) {
      for (const key of partsOf(entity, 'association')) {
        if (key.attributes.kind?.endsWith('-to-one')) key.attributes.kind = kindOf(entity, key);
      }
    }
    return meaning;
  },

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
