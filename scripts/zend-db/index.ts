// Zend_Db of Zend Framework 1, which is only written. See docs/reference/older-frameworks.md.
import { join } from 'node:path';
import { lazy, nameOf, partsOf, type Script } from 'ormshift/kit';

export default {
  'ZendDb.options'(context) {
    const path = join(context.root, 'application/configs/application.ini');
    const [, name = 'Application'] =
      /^\s*appnamespace\s*=\s*["']?(\w*)/m.exec(context.exists(path) ? context.readText(path) : '') ?? [];
    return { 'class-prefix': `${name && `${name.replace(/_$/, '')}_`}Model_` };
  },

  'zend-db.place'(context, model) {
    for (const module of model.children) {
      const folder = (module.attributes.path ??= join(context.root, context.format.defaultPath ?? ''));
      for (const entity of partsOf(module, 'entity')) entity.attributes._file = join(folder, `${nameOf(entity)}.php`);
    }
  },

  'zend-db.export': lazy(async () => (await import('./write-classes.js')).writeClasses),

  'ZendDb.adopt': lazy(async () => (await import('./adopt.js')).adopt),

  'ZendDb.advise'(context) {
    const message = 'The classes need the tables to exist, and a default adapter: set resources.db in application.ini.';
    context.report({ severity: 'notice', code: 'NEXT_STEP', message });
  },
} satisfies Script;
