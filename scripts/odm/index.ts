// Doctrine MongoDB ODM 1 and 2, in mapping files and in classes. See docs/reference/mongodb-odm.md.
import { classesOfMappingFiles, classFormats, type Script, type ScriptFunctions } from 'ormshift/kit';
import { applications, ignoredDefinitions, liveness } from '../doctrine/index.js';
import { applicationOptions } from './application-options.js';
import { MONGODB_ODM } from './dialect.js';
import { isXmlMapping, isYamlMapping } from './recognize.js';

const MEANING = 'ormshift:/odm/meaning.xsl';

const files = () => import('./mapping-files.js');
const rules = () => import('./validate.js');

const importFiles: ScriptFunctions['import'] = async (context, modules) =>
  (await files()).importFiles(context, modules);

const placeFiles: ScriptFunctions['place'] = async (context, model) => (await files()).placeFiles(context, model);

const own: Script = {
  'MongoDbOdm.options': applicationOptions,
  'MongoDbOdm.applications': applications,
  'MongoDbOdm.liveness': liveness,
  'MongoDbOdm.ignoredDefinitions': ignoredDefinitions,
  'MongoDbOdm.meaning': (context, model) => context.transform(MEANING, model),
  'MongoDbOdm.advise': async (context, model) => (await import('./advise.js')).advise(context, model),
  'MongoDbOdm.resolve': async (context, model) => (await rules()).resolve(context, model),
  'MongoDbOdm.validate': async (context, model) => (await rules()).validate(context, model),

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
