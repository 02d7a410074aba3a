// Doctrator's config classes, in YAML or as a PHP array. See docs/doctrator.md.
import { importConfig } from './doctrator/format/import-config.js';
import { isPhpConfig, isYamlConfig } from './doctrator/format/recognize.js';

/** @import { Script } from '../src/index.js' */

/** @type {Script} */
export default {
  'doctrator-yaml.recognize': isYamlConfig,
  'doctrator-yaml.import': importConfig,
  'doctrator-php.recognize': isPhpConfig,
  'doctrator-php.import': importConfig,
};
