// Propel 1 and 2. See docs/propel.md.
import defaults from './default.js';
import { checkSchema } from './propel/check-schema.js';
import { isBuildProduct, isSchema, readModules, withIncluded } from './propel/schema-files.js';
import { partsOf } from './translation/model.js';
import { lazy } from './lazy.js';

/** @import { Script } from '../src/index.js' */

const spellOut = lazy(() => import('./propel/spell-out/spell-out.js'), 'spellOut');
const adopt = lazy(() => import('./propel/adopt/adopt.js'), 'adopt');
const upgrade = lazy(() => import('./propel/upgrade.js'), 'upgrade');
const meaning = lazy(() => import('./propel/meaning.js'), 'meaning');
const placeSchemas = lazy(() => import('./propel/place-schemas.js'), 'placeSchemas');
const resolveNames = lazy(() => import('./propel/resolve-names.js'), 'resolveNames');
const renderSchemas = lazy(() => import('./propel/render-schemas.js'), 'renderSchemas');

/** @type {Script} */
export default {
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
