// Doctrine MongoDB ODM 1 and 2, in mapping files and in classes. See docs/reference/mongodb-odm.md.
import { classesOfMappingFiles, classFormats, lazy, type Script } from 'ormshift/kit';
import { applications, ignoredDefinitions, liveness } from '../doctrine/index.js';
import { applicationOptions } from './application-options.js';
import { MONGODB_ODM } from './dialect.js';
import { isXmlMapping, isYamlMapping } from './recognize.js';

const MEANING = 'ormshift:/odm/meaning.xsl';

const importFiles = lazy(async () => (await import('./mapping-files.js')).importFiles);
const placeFiles = lazy(async () => (await import('./mapping-files.js')).placeFiles);

const script: Script = {
  ...classFormats(MONGODB_ODM),
  ...classesOfMappingFiles(MONGODB_ODM, ['odm-xml', 'odm-yaml']),

  'MongoDbOdm.options': applicationOptions,
  'MongoDbOdm.applications': applications,
  'MongoDbOdm.liveness': liveness,
  'MongoDbOdm.ignoredDefinitions': ignoredDefinitions,
  'MongoDbOdm.meaning': (context, model) => context.transform(MEANING, model),
  'MongoDbOdm.advise': lazy(async () => (await import('./advise.js')).advise),
  'MongoDbOdm.resolve': lazy(async () => (await import('./validate.js')).resolve),
  'MongoDbOdm.validate': lazy(async () => (await import('./validate.js')).validate),

  'odm-xml.recognize': (_context, text, path) => isXmlMapping(text, path),
  'odm-xml.import': importFiles,
  'odm-xml.place': placeFiles,
  'odm-xml.render': lazy(async () => (await import('./mapping-files.js')).renderXml),

  'odm-yaml.recognize': (_context, text, path) => isYamlMapping(text, path),
  'odm-yaml.import': importFiles,
  'odm-yaml.place': placeFiles,
};

export default script;
