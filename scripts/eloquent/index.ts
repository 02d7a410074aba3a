// Laravel: the tables that its migrations make, and the Eloquent models on them. See docs/reference/laravel.md.
import { lazy, type Script } from 'ormshift/kit';
import { applications, scan } from './recognize.js';

export default {
  'Eloquent.applications': applications,
  'eloquent.scan': scan,
  'eloquent.import': lazy(async () => (await import('./import/import-application.js')).importApplications),
  'Eloquent.naming': async () => (await import('./conventions.js')).naming,
  'Eloquent.meaning': lazy(async () => (await import('./meaning.js')).meaning),
  'Eloquent.resolve': lazy(async () => (await import('./validation/resolve.js')).resolve),
  'Eloquent.validate': lazy(async () => (await import('./validation/validate.js')).validate),
  'Eloquent.spellOut': lazy(async () => (await import('./spell-out/spell-out.js')).spellOut),
  'Eloquent.forDialect': lazy(async () => (await import('./spell-out/for-dialect.js')).forDialect),
  'Eloquent.depart': lazy(async () => (await import('./spell-out/depart.js')).depart),

  'Eloquent.leave'(context) {
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      message: 'The Eloquent models and the migrations stay as they are.',
      hint: 'Scopes, accessors, observers and your other methods are not converted. Move them over by hand.',
    });
  },
} satisfies Script;
