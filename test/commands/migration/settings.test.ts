// What a migration takes from the application's configuration.
import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { codesOf, committedExample, descriptionsOf, LACKS_GIT, POST, printed } from './support.js';

function changedExample(files) {
  const app = committedExample();
  app.edit(POST, 'length: 120', 'length: 200');
  for (const [path, text] of Object.entries(files)) app.write(path, text);
  return app;
}

describe.skipIf(LACKS_GIT)('a Doctrine application', () => {
  it.each([
    ['postgresql', { '.env': 'DATABASE_URL="postgresql://app:p%40ss@127.0.0.1:5432/app"' }],
    [
      'sqlite',
      {
        '.env': 'DATABASE_URL=mysql://127.0.0.1/app',
        '.env.local': 'DATABASE_URL=sqlite:///%kernel.project_dir%/a.db',
      },
    ],
    [
      'mysql',
      { 'config/packages/z.yaml': "parameters: { kind: pdo_mysql }\ndoctrine: { dbal: { driver: '%kind%' } }" },
    ],
  ])('has the dialect %s', async (dialect, files) => {
    expect((await changedExample(files).json('migration', 'HEAD', '.')).dialect).toBe(dialect);
  });

  it.each([
    [
      'config/packages/doctrine_migrations.yaml',
      "doctrine_migrations:\n  migrations_paths:\n    'Shop\\Changes': '%kernel.project_dir%/db/changes'",
    ],
    [
      'config/packages/doctrine_migrations.yaml',
      "doctrine_migrations: { dir_name: '%kernel.project_dir%/db/changes', namespace: Shop\\Changes }",
    ],
    ['migrations.php', "<?php return ['migrations_paths' => ['Shop\\Changes' => __DIR__ . '/db/changes']];"],
    ['migrations.yml', 'migrations_paths:\n  Shop\\Changes: db/changes'],
    ['migrations.json', '{"migrations_paths": {"Shop\\\\Changes": "./db/changes"}}'],
    [
      'migrations.xml',
      '<doctrine-migrations><migrations-paths><path namespace="Shop\\Changes">db/changes</path></migrations-paths></doctrine-migrations>',
    ],
    [
      'config/autoload/global.php',
      "<?php return ['doctrine' => ['migrations_configuration' => ['orm_default' => ['migrations_paths' => ['Shop\\Changes' => 'db/changes']]]]];",
    ],
  ])('gets its class where %s says', async (path, text) => {
    const app = changedExample({ [path]: text });
    const { files } = await app.json('migration', 'HEAD', '.', '--dialect', 'mysql', '--format', 'doctrine');
    expect(files).toEqual([{ action: 'create', path: expect.stringMatching(/^db\/changes\/Version\d{14}\.php$/) }]);
    expect(app.read(files[0].path)).toContain('namespace Shop\\Changes;');
  });

  it('gets a class that sorts after the last one, and none in a dry run', async () => {
    const configuration = 'migrations_paths: { Changes: migrations }\norganize_migrations: year';
    const app = changedExample({
      'migrations.yml': configuration,
      'migrations/2099/Version20991231235959.php': '<?php',
    });
    const before = app.snapshot('migrations');
    const diff = await printed(
      app,
      'migration',
      'HEAD',
      '.',
      '--dialect',
      'mysql',
      '--format',
      'doctrine',
      '--dry-run',
    );
    expect(diff).toContain('+++ b/migrations/2100/Version21000101000000.php');
    expect(app.snapshot('migrations')).toEqual(before);
  });

  it('cannot steer the class out of its root, or put code into its namespace', async () => {
    const run = (text) =>
      changedExample({ 'migrations.yml': text }).json(
        'migration',
        'HEAD',
        '.',
        '--dialect',
        'mysql',
        '--format',
        'doctrine',
        '--dry-run',
      );
    expect(codesOf(await run('migrations_paths: { Changes: ../elsewhere }'))).toContain('OUTSIDE_ROOT');
    expect(codesOf(await run('migrations_paths: { "A; exit": migrations }'))).toContain('BAD_USAGE');
  });

  it('keeps the tables of migration tools and those that its filter hides', async () => {
    const app = fixtureWorkspace('example');
    const others = ['doctrine_migration_versions', 'versions', 'phinxlog', 'legacy_users', 'stale'];
    const dump = await printed(app, 'sql', '.', '--dialect', 'postgresql');
    app.write('dump.sql', dump + others.map((name) => `CREATE TABLE ${name} (id INT);`).join(''));
    app.write(
      'config/packages/more.yaml',
      "doctrine: { dbal: { schema_filter: '~^(?!LEGACY_)~i' } }\ndoctrine_migrations: { storage: { table_storage: { table_name: versions } } }",
    );
    expect(descriptionsOf((await app.json('migration', 'dump.sql', '.', '--allow-loss')).up)).toEqual([
      'Drop the table stale',
    ]);
    app.edit('config/packages/more.yaml', 'LEGACY_', '[[:alpha:]]++_');
    expect(codesOf(await app.json('migration', 'dump.sql', '.'))).toContain('UNKNOWN_SETTING');
  });
});

describe('a Propel application', () => {
  const schema = (column, cache = '') =>
    `<database name="shop"><table name="book"><column name="id" type="INTEGER" primaryKey="true"/>${column}</table>${cache}</database>`;

  it.each([
    [
      'propel.yaml',
      "propel:\n  database: { connections: { shop: { adapter: pgsql } } }\n  paths: { migrationDir: db }\n  exclude_tables: ['cache_*']",
    ],
    [
      'propel.json',
      '{"propel": {"database": {"connections": {"shop": {"adapter": "pgsql"}}}, "paths": {"migrationDir": "db"}, "exclude_tables": ["cache_*"]}}',
    ],
    [
      'propel.php',
      "<?php return ['propel' => ['database' => ['connections' => ['shop' => ['adapter' => 'pgsql']]], 'paths' => ['migrationDir' => __DIR__ . '/db'], 'exclude_tables' => ['cache_*']]];",
    ],
  ])('gets its class as %s says', async (path, text) => {
    const app = workspace({
      'composer.json': '{}',
      [path]: text,
      'old/schema.xml': schema(
        '<column name="title" phpName="Title"/>',
        '<table name="cache_pages"><column name="id" type="INTEGER"/></table>',
      ),
      'new/schema.xml': schema('<column name="headline" phpName="Title"/>'),
    });
    const { files, up, dialect } = await app.json('migration', 'old', 'new', '--format', 'propel');
    expect([dialect, descriptionsOf(up)]).toEqual(['postgresql', ['Rename the column book.title to headline']]);
    expect(files).toEqual([{ action: 'create', path: expect.stringMatching(/^db\/PropelMigration_\d+\.php$/) }]);
    expect(app.read(files[0].path)).toMatch(
      /getUpSQL[^]*"title" TO "headline"[^]*\['shop' => \$sql\][^]*getDownSQL[^]*"headline" TO "title"/,
    );
  });
});
