// Laravel: the tables that its migrations make, and the Eloquent models on them. See docs/reference/laravel.md.
import { lazy, type Script } from 'ormshift/kit';
import { applications, scan } from './recognize.js';

const migrationWriter = () => import('./write/migrations/write-migration.js');

export default {
  'Eloquent.applications': applications,
  'eloquent.scan': scan,
  'eloquent.import': lazy(async () => (await import('./import/import-application.js')).importApplications),
  'eloquent.receive': lazy(async () => (await import('./write/receive.js')).receive),
  'eloquent.place': lazy(async () => (await import('./write/place.js')).place),
  // The files are code, which no model renders again. The reader reports by itself what it cannot follow.
  'eloquent.render': ({ tree }) => tree.element('documents'),
  'eloquent.export': lazy(async () => (await import('./write/export.js')).exportApplications),
  'Eloquent.adopt': lazy(async () => (await import('./adopt/adopt.js')).adopt),
  'Eloquent.migrationSettings': lazy(async () => (await migrationWriter()).migrationSettings),
  'Eloquent.writeMigration': lazy(async () => (await migrationWriter()).writeMigration),
  'Eloquent.naming': lazy(async () => (await import('./import/bare-tables.js')).namingIn),
  'Eloquent.meaning': lazy(async () => (await import('./meaning.js')).meaning),
  'Eloquent.resolve': lazy(async () => (await import('./validation/resolve.js')).resolve),
  'Eloquent.validate': lazy(async () => (await import('./validation/validate.js')).validate),
  'Eloquent.spellOut': lazy(async () => (await import('./spell-out/spell-out.js')).spellOut),
  'Eloquent.forDialect': lazy(async () => (await import('./spell-out/for-dialect.js')).forDialect),
  'Eloquent.depart': lazy(async () => (await import('./spell-out/depart.js')).depart),

  'Eloquent.advise'(context) {
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      message:
        'Create the tables with `php artisan migrate`, and list in $fillable what each model may take from a form.',
      hint: 'If the database has the tables already, add the new migrations to its table "migrations" instead of running them.',
    });
  },

  'eloquent.leave'(context) {
    context.report({
      severity: 'notice',
      code: 'NEXT_STEP',
      message: 'The Eloquent models and the migrations stay as they are.',
      hint: 'Scopes, accessors, observers and your other methods are not converted. Move them over by hand.',
    });
  },
} satisfies Script;
