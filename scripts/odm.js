// Doctrine MongoDB ODM 1 and 2, in mapping files and in classes. See docs/mongodb-odm.md.
import { applications } from './doctrine2/configuration/applications.js';
import { liveness } from './doctrine2/configuration/liveness.js';
import { ignoredDefinitions } from './doctrine2/ignored-definitions.js';
import { applicationOptions } from './odm/application-options.js';
import { MONGODB_ODM } from './odm/dialect.js';
import { isXmlMapping, isYamlMapping } from './odm/recognize.js';
import { classesOfMappingFiles, classFormats } from './php-classes/class-formats.js';

/** @import { Script, ScriptFunctions } from '../src/index.js' */

const MEANING = new URL('../xslt/odm/meaning.xsl', import.meta.url);

const files = () => import('./odm/mapping-files.js');
const rules = () => import('./odm/validate.js');

/** @type {ScriptFunctions['import']} */
const importFiles = async (context, modules) => (await files()).importFiles(context, modules);

/** @type {ScriptFunctions['place']} */
const placeFiles = async (context, model) => (await files()).placeFiles(context, model);

/** @type {Script} */
const own = {
  'MongoDbOdm.options': applicationOptions,
  'MongoDbOdm.applications': applications,
  'MongoDbOdm.liveness': liveness,
  'MongoDbOdm.ignoredDefinitions': ignoredDefinitions,
  'MongoDbOdm.meaning': (context, model) => context.transform(MEANING, model),
  'MongoDbOdm.advise': async (context, model) => (await import('./odm/advise.js')).advise(context, model),
  'MongoDbOdm.resolve': async (context, model) => (await rules()).resolve(context, model),
  'MongoDbOdm.validate': async (context, model, flags) => (await rules()).validate(context, model, flags),

  'odm-xml.recognize': (_context, text, path) => isXmlMapping(text, path),
  'odm-xml.import': importFiles,
  'odm-xml.place': placeFiles,
  'odm-xml.render': async (context, model, options) => (await files()).renderXml(context, model, options),

  'odm-yaml.recognize': (_context, text, path) => isYamlMapping(text, path),
  'odm-yaml.import': importFiles,
  'odm-yaml.place': placeFiles,
};

export default Object.assign(
  classFormats(MONGODB_ODM),
  classesOfMappingFiles(MONGODB_ODM, ['odm-xml', 'odm-yaml']),
  own,
);
