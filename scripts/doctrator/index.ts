// Doctrator's config classes, in YAML or as a PHP array. See docs/guides/generating-classes.md.
import { lazy, type Script } from 'ormshift/kit';
import { isPhpConfig, isYamlConfig } from './format/recognize.js';

const importConfig = lazy(async () => (await import('./format/import-config.js')).importConfig);
const flattenClasses = lazy(async () => (await import('./format/flatten-classes.js')).flattenClasses);
const fitJoinColumns = lazy(async () => (await import('./format/fit-join-columns.js')).fitJoinColumns);

export default {
  'doctrator-yaml.recognize': isYamlConfig,
  'doctrator-yaml.import': importConfig,
  async 'doctrator-yaml.receive'(context, model) {
    await flattenClasses(context, model);
    await fitJoinColumns(context, model);
  },
  'doctrator-php.recognize': isPhpConfig,
  'doctrator-php.import': importConfig,
} satisfies Script;
