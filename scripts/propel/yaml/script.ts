// The schema.yml of symfony 1, which symfony turns into a schema.xml for Propel. See docs/reference/older-frameworks.md.
import {
  entitiesOf,
  isCustomization,
  kindOfSchema,
  lazy,
  nameOf,
  partsOf,
  scanSchemas,
  type Script,
  shortName,
} from 'ormshift/kit';
import { withUsualCase } from '../attribute-case.js';
import { checkSchema } from '../check-schema.js';
import { defaultIndexName } from '../naming.js';
import { abbreviate } from './abbreviate.js';

const readSchema = lazy(async () => (await import('./read-schema.js')).readSchema);
const meaning = lazy(async () => (await import('../meaning.js')).meaning);
const resolveNames = lazy(async () => (await import('../resolve-names.js')).resolveNames);
const renderSchemas = lazy(async () => (await import('../render-schemas.js')).renderSchemas);

const TO_YAML = 'ormshift:/propel-yaml/export/schema.xsl';

export default {
  'propel-yaml.recognize': async (context, text, path) => (await kindOfSchema(context, text, path)) === 'propel-yaml',

  'propel-yaml.scan'(context) {
    for (const file of context.scannedFiles().filter(isCustomization)) {
      const message = 'symfony lays this file over another schema. That is not done here.';
      const hint = 'Move its settings into the schema that it changes.';
      context.report({ severity: 'loss', code: 'UNAPPLIED_SCHEMA', file, message, hint });
    }
    return scanSchemas(context);
  },

  async 'propel-yaml.import'(context, modules) {
    const { element } = context.tree;
    const sources = element('model', context.options);
    for (const { name, path, files } of modules) {
      const document = files[0] === undefined ? undefined : await readSchema(context, files[0]);
      sources.children.push(element('module', { name, path }, [document && withUsualCase(context, document)]));
    }
    const model = await context.transform(context.format.importStylesheet ?? '', sources);
    await resolveNames(context, model);
    for (const module of partsOf(model, 'module')) checkSchema(context, module);
    return model;
  },

  async 'propel-yaml.render'(context, model, options) {
    const schemas = await renderSchemas(context, model, options);
    for (const database of schemas.children.flatMap(({ children }) => children)) abbreviate(context, database);
    return context.transform(TO_YAML, schemas, options);
  },

  // Propel 1 has no DATETIME type. Its TIMESTAMP creates a DATETIME column.
  'propel-yaml.receive'(_context, model) {
    for (const { attributes } of entitiesOf(model).flatMap((entity) => partsOf(entity, 'field'))) {
      if (attributes.type === 'DATETIME') attributes.type = 'TIMESTAMP';
    }
  },

  // A schema.yml names every index of several columns, and lets every subclass extend the table's class.
  async 'propel-yaml.meaning'(context, model) {
    const result = await meaning(context, model);
    for (const entity of entitiesOf(result)) {
      for (const index of partsOf(entity, 'index')) {
        index.attributes.name ||= defaultIndexName(entity.attributes.table ?? '', index);
      }
      for (const { attributes } of partsOf(partsOf(entity, 'inheritance')[0], 'subclass')) {
        if (attributes.extends?.split(/[.\\]/).at(-1) === shortName(nameOf(entity))) delete attributes.extends;
      }
    }
    return result;
  },

  'propel-yaml.advise'(context) {
    const message = "Put the schema files in symfony's config folder, and run `symfony propel:build --model`.";
    const hint = 'The key at the top of each file has to be the name of a connection.';
    context.report({ severity: 'notice', code: 'NEXT_STEP', message, hint });
  },
} satisfies Script;
