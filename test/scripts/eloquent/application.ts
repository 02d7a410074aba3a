// Small Laravel applications for the tests of models.
import { workspace } from '../../support/workspace.js';

/** `tables` maps each name to the statements of its `Schema::create`, and `models` each class to its declaration. */
export function application(tables, models = {}, { version = 11, files = {} } = {}) {
  const creations = Object.entries(tables).map(
    ([name, body]) => `Schema::create('${name}', function ($table) { ${body} });`,
  );
  const imports = 'use Illuminate\\Database\\Eloquent\\{Attributes, Casts, Model, Relations, SoftDeletes};';
  return workspace({
    'composer.json': JSON.stringify({
      require: { 'laravel/framework': `^${version}.0` },
      autoload: { 'psr-4': { 'App\\': 'app/' } },
    }),
    'config/database.php': "<?php return ['default' => 'mysql', 'connections' => ['mysql' => ['driver' => 'mysql']]];",
    'database/migrations/2024_01_01_000000_create_tables.php': `<?php use Illuminate\\Support\\Facades\\Schema;
return new class extends Illuminate\\Database\\Migrations\\Migration { function up() {\n${creations.join('\n')}\n} };`,
    ...Object.fromEntries(
      Object.entries(models).map(([name, code]) => [
        `app/Models/${name}.php`,
        `<?php namespace App\\Models; ${imports}\n${code}\n`,
      ]),
    ),
    ...files,
  });
}

/** A project file in few words: without the namespace, and with `[name=value]` for each setting. */
export const brief = (project) =>
  project
    .replaceAll('App\\Models\\', '')
    .replace(/<attribute name="(\w+)"(?: type="\w+")?>([^<]*)<\/attribute>/g, '[$1=$2]')
    .replace(/<attribute>([^<]*)<\/attribute>/g, '[$1]')
    .replace(/<attribute name="(\w+)">([^<]*)<\/attribute>/g, '[$1=$2]')
    .replace(/<\/?orm-attributes>/g, '');

export const entityIn = (project, name) =>
  new RegExp(`<entity name="${name}"[^>]*?(/>|>.*?</entity>)`).exec(brief(project))?.[0];
