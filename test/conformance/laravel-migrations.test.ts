// The tables that ormshift reads from migrations are those that real Laravel makes of them.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createDatabase, isAvailable } from '../scripts/database/support/databases.js';
import { linesOf, replay } from '../scripts/eloquent/migrations/support.js';
import { workspace } from '../support/workspace.js';
import { lacks, PHP_WITH_DOCTRINE_3 } from './support/needs.js';

const MIGRATE = fileURLToPath(new URL('support/laravel-migrate.php', import.meta.url));
const MIGRATIONS = fileURLToPath(new URL('support/laravel-migrations', import.meta.url));

describe.each([
  { release: 'Laravel 8', constraint: '^8.0', need: 'laravel', php: 'php' },
  { release: 'the newest Laravel', constraint: '^13.0', need: 'newest-laravel', php: PHP_WITH_DOCTRINE_3 },
])('the migrations of $release', ({ constraint, need, php }) => {
  for (const [dialect, driver] of Object.entries({ mysql: 'mysql', postgresql: 'pgsql' })) {
    it.skipIf(!isAvailable(dialect) || lacks(need))(
      `leave the same tables on ${dialect}, and so does their dump`,
      async () => {
        const settings = {
          'composer.json': JSON.stringify({ require: { 'laravel/framework': constraint, 'doctrine/dbal': '^3.0' } }),
          '.env': `DB_CONNECTION=${driver}\n`,
        };
        const app = workspace(settings);
        cpSync(MIGRATIONS, app.path('database/migrations'), { recursive: true });
        const database = createDatabase(dialect, '');
        onTestFinished(database.drop);
        const files = readdirSync(MIGRATIONS).map((name) => join(MIGRATIONS, name));

        const real = JSON.parse(String(execFileSync(php, [MIGRATE, database.source, ...files.sort()])));
        const dumped = workspace({ ...settings, [`database/schema/${driver}-schema.sql`]: database.dump() });

        expect(real.failures).toEqual([]);
        expect(real.lines.length).toBeGreaterThan(70);
        for (const { root } of [app, dumped]) {
          const { schema, diagnostics } = await replay(root);
          expect(diagnostics).toEqual([]);
          expect(linesOf(schema)).toEqual(real.lines.sort());
        }
      },
    );
  }
});
