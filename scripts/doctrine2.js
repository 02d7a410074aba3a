// Doctrine ORM 2 and 3, and its XML and YAML mapping files. See docs/doctrine.md.
import { everyFile, importInBatches } from './batches.js';
import defaults from './default.js';
import { advise } from './doctrine2/advise.js';
import { applicationOptions } from './doctrine2/application-options.js';
import { checkMappings, warnOfUnknownTargets } from './doctrine2/check-mappings.js';
import { applications } from './doctrine2/configuration/applications.js';
import { liveness } from './doctrine2/configuration/liveness.js';
import { ignoredDefinitions } from './doctrine2/ignored-definitions.js';
import { markDefaultTables } from './doctrine2/mark-default-tables.js';
import { meaning } from './doctrine2/meaning.js';
import { orderKeys } from './doctrine2/newer-settings.js';
import { placeMappings } from './doctrine2/place-mappings.js';
import { isXmlMapping, isYamlMapping } from './doctrine2/recognize.js';
import { whySkipped } from './doctrine2/why-skipped.js';

/** @import { Script, ScriptFunctions } from '../src/index.js' */

/** @type {ScriptFunctions['import']} */
async function importMappings(context, modules) {
  const model = await importInBatches(context, modules);
  orderKeys(model);
  checkMappings(context, model);
  warnOfUnknownTargets(context, model);
  return model;
}

/** @type {Script} */
export default {
  'Doctrine2.options': applicationOptions,
  'Doctrine2.applications': applications,
  'Doctrine2.liveness': liveness,
  'Doctrine2.ignoredDefinitions': ignoredDefinitions,
  'Doctrine2.meaning': meaning,
  'Doctrine2.advise': advise,

  'doctrine-xml.recognize': (_context, text, path) => isXmlMapping(text, path),
  'doctrine-xml.whySkipped': whySkipped,
  'doctrine-xml.import': importMappings,
  'doctrine-xml.standalone': everyFile,
  'doctrine-xml.place': placeMappings,
  'doctrine-xml.render': (context, model, options) =>
    defaults['default.render'](context, markDefaultTables(context, model), options),

  'doctrine-yaml.recognize': (_context, text, path) => isYamlMapping(text, path),
  'doctrine-yaml.whySkipped': whySkipped,
  'doctrine-yaml.import': importMappings,
  'doctrine-yaml.standalone': everyFile,
  'doctrine-yaml.place': placeMappings,
};
