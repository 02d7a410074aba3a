// Doctrine ORM 2 and 3, and its XML and YAML mapping files. See docs/reference/doctrine.md.
import {
  defaults,
  type Element,
  everyFile,
  type FoundModule,
  importInBatches,
  type Script,
  type ScriptContext,
} from 'ormshift/kit';
import { advise } from '../validation/advise.js';
import { applicationOptions } from '../configuration/application-options.js';
import { applications } from '../configuration/applications.js';
import { ignoredDefinitions } from '../configuration/ignored-definitions.js';
import { liveness } from '../configuration/liveness.js';
import { meaning } from './meaning.js';
import { orderKeys } from '../configuration/newer-settings.js';
import { resolveDefaultObjects } from '../default-expressions.js';
import { orderInXml, pinKeyOrders } from '../key-positions.js';
import { checkMappings, warnOfUnknownTargets } from '../validation/check-mappings.js';
import { markDefaultTables } from './mark-default-tables.js';
import { placeMappings } from './place-mappings.js';
import { isXmlMapping, isYamlMapping } from './recognize.js';
import { whySkipped } from './why-skipped.js';

async function importMappings(context: ScriptContext, modules: FoundModule[]): Promise<Element> {
  const model = await importInBatches(context, modules);
  orderKeys(model);
  resolveDefaultObjects(model);
  checkMappings(context, model);
  warnOfUnknownTargets(context, model);
  return model;
}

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
  async 'doctrine-xml.place'(context, model) {
    await pinKeyOrders(context, model, orderInXml);
    placeMappings(context, model);
  },
  'doctrine-xml.render': (context, model, options) =>
    defaults['default.render'](context, markDefaultTables(context, model), options),

  'doctrine-yaml.recognize': (_context, text, path) => isYamlMapping(text, path),
  'doctrine-yaml.whySkipped': whySkipped,
  'doctrine-yaml.import': importMappings,
  'doctrine-yaml.standalone': everyFile,
  'doctrine-yaml.place': placeMappings,
} satisfies Script;
