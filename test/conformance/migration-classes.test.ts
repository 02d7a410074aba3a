// The classes that `migration` writes, run by PHP. support/run-migration.php says how to use Doctrine Migrations itself.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { AWKWARD_TEXT, awkwardSides, printed, scratchDatabase } from '../commands/migration/support.js';
import { catalogOf, DIALECTS, isAvailable } from '../scripts/database/support/databases.js';
import { describeEachDoctrine, runPhp } from './support/doctrine.js';
import { lacks } from './support/needs.js';

const RUNNER = join(import.meta.dirname, 'support', 'run-migration.php');
const ROWS = "INSERT INTO note (id, title) VALUES (1, 'x'); INSERT INTO child VALUES (1, 1);";

const tablesOf = (database) => database.catalog().filter((line) => !line.includes('doctrine_migration_versions'));

/** `run(app, database, direction)` runs the class that is in the folder `written`. */
async function expectBothWays(dialect, format, run) {
  const app = awkwardSides();
  const fresh = (side) => printed(app, 'sql', side, '--dialect', dialect);
  const flags = ['--format', format, '--out', 'written', '--description', AWKWARD_TEXT, '--allow-loss'];
  await printed(app, 'migration', 'before', 'after', '--dialect', dialect, ...flags);
  const database = scratchDatabase(dialect, (await fresh('before')) + ROWS);
  const original = tablesOf(database);

  await run(app, database, 'up');
  expect(tablesOf(database)).toEqual(catalogOf(dialect, await fresh('after')));
  expect(database.execute('SELECT added FROM memo JOIN child ON note_id = memo.id;')).toBe(`${AWKWARD_TEXT}\n`);
  await run(app, database, 'down');
  expect(tablesOf(database)).toEqual(original);
  expect(database.execute('SELECT title FROM note JOIN child ON note_id = note.id;')).toBe('x\n');
}

describeEachDoctrine('a class for Doctrine Migrations', (orm) => {
  for (const dialect of DIALECTS) {
    it.skipIf(!isAvailable(dialect))(`runs up and down on ${dialect}`, async ({ skip }) => {
      const driver = `pdo_${dialect.replace('postgresql', 'pgsql')}`;
      if (!(await runPhp(orm, '-m')).includes(driver)) skip(`PHP lacks ${driver}.`);
      await expectBothWays(dialect, 'doctrine', (app, { source }, direction) =>
        runPhp(orm, RUNNER, app.path('written'), 'DoctrineMigrations', source, direction),
      );
    });
  }
});

describe.skipIf(lacks('php', 'sqlite') || !isAvailable('sqlite'))('a class for Propel', () => {
  const RUN = `[, $folder, $path, $direction] = $argv;
    require $file = glob("$folder/*.php")[0];
    $migration = new (basename($file, '.php'))();
    $migration->{"pre$direction"}(new class($path) {
      public function __construct(private $path) {}
      public function getAdapterConnection($name) { return new PDO("sqlite:$this->path"); }
    });
    foreach (array_filter($migration->{"get{$direction}SQL"}()) as $sql) (new PDO("sqlite:$path"))->exec($sql);`;

  it('runs up and down', async () => {
    await expectBothWays('sqlite', 'propel', (app, { source }, direction) =>
      runPhp('2', '-r', RUN, app.path('written'), source, direction),
    );
  });
});
