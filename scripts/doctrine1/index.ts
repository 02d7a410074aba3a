// Doctrine 1. See docs/reference/older-frameworks.md.
import {
  byName,
  entitiesOf,
  kindOfSchema,
  lazy,
  type Model,
  nameOf,
  partsOf,
  placeSchemas,
  readYaml,
  reportOn,
  scanSchemas,
  type Script,
  type ScriptContext,
  verbatimNaming,
} from 'ormshift/kit';
import { nameIndexes, tableize } from './naming.js';

const spellOut = lazy(async () => (await import('./spell-out/spell-out.js')).spellOut);
const adopt = lazy(async () => (await import('./adopt/adopt.js')).adopt);

const MEANING = 'ormshift:/doctrine1/meaning.xsl';

const FLAGS = new RegExp(
  `^(${`abstract detect_relations primary autoincrement notnull notblank unique unsigned fixed zerofill equal owningSide
  autoComplete disabled onInsert canUpdate uniqueIndex hardDelete hasManyRoots auditLog cascadeDelete appLevelDelete`.replace(
    /\s+/g,
    '|',
  )})$`,
);

export default {
  'doctrine1-yaml.recognize': async (context, text, path) =>
    (await kindOfSchema(context, text, path)) === 'doctrine1-yaml',

  'doctrine1-yaml.scan': scanSchemas,

  async 'doctrine1-yaml.import'(context, modules) {
    const { element } = context.tree;
    const sources = element('model', context.options);
    for (const { name, path, files } of modules) {
      const document = files[0] === undefined ? undefined : await readYaml(context, files[0], FLAGS);
      sources.children.push(element('module', { name, path }, [document]));
    }
    const model = await context.transform(context.format.importStylesheet ?? '', sources);
    warnOfUnknownTargets(context, model);
    return model;
  },

  'doctrine1-yaml.render': (context, model, options) =>
    context.transform(
      context.format.exportStylesheet ?? '',
      context.splitByDestination(nameIndexes(context.tree.clone(model))),
      options,
    ),

  'Doctrine.naming': () => ({ ...verbatimNaming, table: tableize }),

  'Doctrine.place': placeSchemas,

  'Doctrine.meaning': async (context, model) => nameIndexes(await context.transform(MEANING, model)),

  'Doctrine.resolve': lazy(async () => (await import('./mark-native-types.js')).markNativeTypes),

  'Doctrine.spellOut': spellOut,

  'Doctrine.forDialect': lazy(async () => (await import('./spell-out/for-dialect.js')).forDialect),

  'Doctrine.adopt': adopt,

  'Doctrine.advise'(context) {
    const message = 'Generate the classes, with `symfony doctrine:build --model` or `doctrine generate-models-yaml`.';
    context.report({ severity: 'notice', code: 'NEXT_STEP', message });
  },
} satisfies Script;

function warnOfUnknownTargets(context: ScriptContext, model: Model): void {
  const entities = entitiesOf(model);
  const classes = byName(entities);
  for (const entity of entities) {
    for (const node of partsOf(entity, 'association').filter((one) => !classes.has(one.attributes.target ?? ''))) {
      const message = `No schema defines the class ${node.attributes.target}.`;
      const hint = `Add the schema that defines it to the paths, or give ${nameOf(node)} a class.`;
      reportOn(context, 'warning', 'UNKNOWN_TARGET', { entity, node, message, hint });
    }
  }
}
