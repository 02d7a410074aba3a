// Doctrator's config classes, in YAML or as a PHP array. See docs/doctrator.md.
import { isPhpConfig, isYamlConfig } from './doctrator/format/recognize.js';
import { lazy } from './lazy.js';

/** @import { Script } from '../src/index.js' */

const importConfig = lazy(() => import('./doctrator/format/import-config.js'), 'importConfig');
const flattenClasses = lazy(() => import('./doctrator/format/flatten-classes.js'), 'flattenClasses');
const fitJoinColumns = lazy(() => import('./doctrator/format/fit-join-columns.js'), 'fitJoinColumns');

/** @type {Script} */
export default {
  'doctrator-yaml.recognize': isYamlConfig,
  'doctrator-yaml.import': importConfig,
  async 'doctrator-yaml.receive'(context, model) {
    await flattenClasses(context, model);
    await fitJoinColumns(context, model);
  },
  'doctrator-php.recognize': isPhpConfig,
  'doctrator-php.import': importConfig,
};
