// CakePHP 1 and 2: schema classes, and the relations of the models beside them. See docs/reference/older-frameworks.md.
import { basename, dirname, join } from 'node:path';
import { assign, claim, defaults, entitiesOf, is, lazy, nameOf, partsOf, type Script } from 'ormshift/kit';
import { applyConventions, isBelongsTo } from './conventions.js';
import { camelize, underscore } from './inflector.js';
import { timestampsOf } from './timestamps.js';

const exportModels = lazy(async () => (await import('./export-models.js')).exportModels);

export default {
  'cakephp-schema.recognize': (_context, text) =>
    text.includes('CakeSchema') && /^[ \t]*(<\?php\s+)?(final\s+)?class\s+\w+\s+extends\s+\\?CakeSchema\b/m.test(text),

  // `cake schema generate --snapshot` leaves earlier states beside the schema.
  async 'cakephp-schema.scan'(context) {
    const modules = await defaults['default.scan'](context);
    const paths = new Set(modules.map(({ path }) => path));
    return modules.filter(({ path }) => !/_\d+\.php$/.test(path) || !paths.has(path.replace(/_\d+\.php$/, '.php')));
  },

  'cakephp-schema.import': lazy(async () => (await import('./import-schemas.js')).importSchemas),

  'cakephp-schema.place'(context, model) {
    const usual = join(context.root, context.format.defaultPath ?? '');
    const unplaced = model.children.filter((module) => module.attributes.path === undefined || is(module, '_folder'));
    const taken = new Set<string>();
    for (const module of unplaced) {
      const { path } = module.attributes;
      // A folder given for the output is taken as the root of an application or plugin, with the usual subfolders.
      const folder =
        path === undefined ? dirname(usual) : join(path, basename(dirname(dirname(usual))), basename(dirname(usual)));
      const stem =
        unplaced.length > 1 ? claim(taken, underscore(camelize(nameOf(module))).replace(/\W/g, '_')) : 'schema';
      assign(module, { path: join(folder, `${stem}.php`), _folder: undefined });
    }
    for (const module of model.children)
      for (const entity of partsOf(module, 'entity')) entity.attributes._file = module.attributes.path ?? '';
  },

  'cakephp-schema.render'(context, model, options) {
    const copy = applyConventions(context, context.tree.clone(model));
    for (const { attributes } of copy.children) {
      const stem = basename(attributes.path ?? '', '.php');
      attributes._class ??= `${stem === 'schema' ? 'App' : camelize(stem).replace(/[^\w]|^(?=\d)/g, '_')}Schema`;
    }
    return defaults['default.render'](context, copy, options);
  },

  async 'cakephp-schema.export'(context, wanted, present) {
    await defaults['default.export'](context, wanted, present);
    await exportModels(context, wanted, present);
  },

  // CakePHP never states which relations are two sides of one. That follows from their columns.
  'CakePHP.meaning'(context, model) {
    for (const entity of entitiesOf(applyConventions(context, model))) {
      for (const field of partsOf(entity, 'field')) {
        const { type = 'string', nullable, unsigned } = field.attributes;
        assign(field, {
          type,
          nullable: String(nullable !== 'false' && !is(field, 'primary')),
          unsigned: unsigned === 'true' ? unsigned : undefined,
        });
      }
      for (const relation of partsOf(entity, 'association')) {
        const kind = isBelongsTo(relation) ? 'many-to-one' : relation.attributes.kind;
        assign(relation, { kind, 'mapped-by': undefined, 'inversed-by': undefined });
      }
    }
    return model;
  },

  'CakePHP.spellOut': lazy(async () => (await import('./spell-out.js')).spellOut),

  'CakePHP.adopt': lazy(async () => (await import('./adopt.js')).adopt),

  'CakePHP.advise'(context) {
    context.report({ severity: 'notice', code: 'NEXT_STEP', message: 'Create the tables with `cake schema create`.' });
  },

  'CakePHP.leave'(context, model) {
    const unfilled = entitiesOf(model).flatMap((table) =>
      timestampsOf(table).others.map((field) => `${table.attributes.table ?? nameOf(table)}.${nameOf(field)}`),
    );
    const columns = unfilled.length > 0 ? `${unfilled.join(', ')} and ` : '';
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      message: `CakePHP fills ${columns}UUID keys by itself. That is not converted.`,
      hint: "Neither are the models' validation rules, behaviors and methods, or a schema's before() and after().",
    });
  },
} satisfies Script;
