// Doctrine's PHP mappings: `loadMetadata` methods and mapping files. See docs/reference/doctrine.md.
import { basename, dirname, join } from 'node:path';
import {
  defaults,
  entitiesOf,
  groupBy,
  identifier,
  lazy,
  nameOf,
  partsOf,
  remove,
  reportMissingRelatives,
  type Script,
} from 'ormshift/kit';
import { advise } from '../validation/advise.js';
import { DOCTRINE_ORM } from '../classes/dialect.js';
import { meaning } from '../files/meaning.js';
import { hasLoadMetadata, isMappingFile } from './recognize.js';

const jobFor = lazy(async () => (await import('./find-mappings.js')).jobFor);
const withHeirs = lazy(async () => (await import('./find-mappings.js')).withHeirs);
const importMappings = lazy(async () => (await import('./import-mappings.js')).importMappings);
const renderMappings = lazy(async () => (await import('./export-mappings.js')).renderMappings);
const exportMappings = lazy(async () => (await import('./export-mappings.js')).exportMappings);

export default {
  'doctrine-php.recognize': (_context, text) => hasLoadMetadata(text) || isMappingFile(text),

  async 'doctrine-php.scan'(context) {
    const modules = await defaults['default.scan'](context);
    if (modules.length === 0) return modules;
    const names = new Map(modules.map(({ path, name }) => [path, name]));
    const found = await withHeirs(
      await jobFor(context),
      modules.flatMap(({ files }) => files),
    );
    return [...groupBy(found, dirname)].map(([path, files]) => ({
      name: names.get(path) ?? basename(path),
      path,
      files,
    }));
  },

  'doctrine-php.import': async (context, modules) => importMappings(await jobFor(context), modules),

  'doctrine-php.place'(context, model) {
    for (const module of model.children) {
      const { _source: source, '_source-type': type, '_source-orm': orm } = module.attributes;
      const beside = type === 'directory' && orm === context.orm.name ? source : undefined;
      const folder = (module.attributes.path ??= beside ?? join(context.root, context.format.defaultPath ?? ''));
      // Only its name says which class a mapping file is for.
      for (const entity of partsOf(module, 'entity')) {
        const file = entity.attributes._file;
        if (file && context.exists(file)) continue;
        const words = nameOf(entity).split('\\');
        entity.attributes._file = join(folder, `${words.map(identifier).join('.')}.php`);
        if (words.every((word) => identifier(word) === word)) continue;
        context.report({
          severity: 'error',
          code: 'CANNOT_PLACE',
          at: entity.attributes._at,
          entity: nameOf(entity),
          message: `"${nameOf(entity)}" is not the name of a PHP class, so no mapping file can be named after it.`,
          hint: 'Correct the name of the entity.',
        });
      }
    }
  },

  async 'doctrine-php.receive'(context, model) {
    await reportMissingRelatives(context, DOCTRINE_ORM, model);
  },

  'doctrine-php.render': async (context, model, options) => renderMappings(await jobFor(context), model, options),

  'doctrine-php.export': async (context, wanted, present) => exportMappings(await jobFor(context), wanted, present),

  // Doctrine's exporter gives every class this type of inheritance, and the import leaves it out.
  'doctrine-php.meaning'(context, model) {
    for (const entity of entitiesOf(model))
      remove(entity, ...partsOf(entity, 'inheritance').filter(({ attributes }) => attributes.type === 'NONE'));
    return meaning(context, model);
  },

  'doctrine-php.advise': (context, model) =>
    advise(context.with({ format: { ...context.format, type: 'directory' } }), model),

  'doctrine-php.leave'(context, model) {
    const classes = entitiesOf(model).filter(({ attributes }) => !attributes['_own-file']);
    const [first] = classes;
    if (!first) return;
    const others = classes.length > 1 ? ` and ${classes.length - 1} more keep their` : ' keeps its';
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      at: first.attributes._at,
      places: classes.map((it) => ({ at: it.attributes._at, entity: nameOf(it) })),
      message: `${nameOf(first)}${others} loadMetadata(). Only StaticPHPDriver ("type: staticphp") calls that method.`,
      hint: 'Switch the driver first. Then delete the methods, and the helpers and builders that only they use.',
    });
  },
} satisfies Script;
