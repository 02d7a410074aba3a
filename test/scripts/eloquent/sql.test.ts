import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { findingsOf } from '../support.js';
import { application } from './application.js';

const connecting = (name) => ({
  'config/database.php': `<?php return ['default' => env('DB_CONNECTION', '${name}')];`,
});
const posts = (body, files = {}) => application({ posts: `$table->id(); ${body}` }, {}, { files });

describe('the dialect of sql', () => {
  it.each([
    ['mariadb', 'mysql'],
    ['pgsql', 'postgresql'],
    ['sqlite', 'sqlite'],
  ])('is that of the driver %s', async (driver, dialect) => {
    expect((await posts('', connecting(driver)).json('sql', '.')).sql).toContain(`-- Dialect: ${dialect}\n`);
  });

  it('is that of a dump, or of a Symfony application', async () => {
    const dump = workspace({ 'a.sql': 'CREATE TABLE `a` (`id` int) ENGINE=InnoDB;' });
    const symfony = workspace({
      'composer.json': '{}',
      'config/packages/doctrine.yaml': "doctrine: { dbal: { url: 'postgresql://localhost/shop' } }",
      'src/A.php': String.raw`<?php use Doctrine\ORM\Mapping as ORM; #[ORM\Entity] class A { #[ORM\Id, ORM\Column] public int $id; }`,
    });
    expect((await dump.json('sql', 'a.sql')).sql).toContain('-- Dialect: mysql');
    expect((await symfony.json('sql', '.')).sql).toContain('-- Dialect: postgresql');
  });

  it('has to be given where the application has none of the three', async () => {
    const { exitCode, diagnostics } = await posts('', connecting('sqlsrv')).json('sql', '.');
    expect([exitCode, diagnostics]).toMatchObject([
      2,
      [{ code: 'BAD_USAGE', hint: expect.stringContaining('--dialect') }],
    ]);
  });

  it('is that of the only dump, unless .env chooses SQLite', async () => {
    const files = { ...connecting('sqlite'), 'database/schema/mysql-schema.sql': 'CREATE TABLE `tags` (`id` int);' };
    expect((await posts('', files).json('sql', '.')).sql).toContain('CREATE TABLE `tags`');
    expect((await posts('', { ...files, '.env': 'DB_CONNECTION=sqlite' }).json('sql', '.')).sql).not.toContain('tags');
  });
});

describe('the SQL of a Laravel application', () => {
  const INDEXES =
    "$table->jsonb('a')->index()->nullable(); $table->index('a', 'by_a', 'gin'); $table->rawIndex('(id + 1), id', 'next');";

  it('has the expressions and methods of indexes in its own dialect', async () => {
    const { sql, diagnostics } = await posts(INDEXES, connecting('pgsql')).json('sql', '.');

    expect(diagnostics).toEqual([]);
    expect(sql).toContain('CREATE INDEX "by_a" ON "posts" USING gin ("a");');
    expect(sql).toContain('CREATE INDEX "next" ON "posts" ((id + 1), id);');
  });

  it('leaves them out of another dialect, with a warning', async () => {
    const { sql, diagnostics } = await posts(INDEXES, connecting('pgsql')).json('sql', '.', '--dialect', 'sqlite');

    expect(diagnostics.map(({ code }) => code)).toEqual(['LEFT_OUT', 'LEFT_OUT']);
    expect(sql).not.toMatch(/USING|"next"/);
  });

  it.each([
    ["timestamp('a')->default(now())", "TIMESTAMP DEFAULT '2024-01-01 00:00:00'"],
    [String.raw`date('a')->default(\Carbon\Carbon::now())`, "DATE DEFAULT '2024-01-01'"],
    ["date('a')->default(now()->addDay())", 'DATE NOT NULL,'],
  ])('has a fixed moment, or none, for %s', async (call, column) => {
    const result = await posts(`$table->${call};`).json('sql', '.');

    expect(result.sql).toContain(`\`a\` ${column}`);
    expect(findingsOf(result)).toEqual(['warning UNREAD_CODE 3']);
  });

  it.each([
    ['', 'CHAR(36)'],
    ["function uniqueIds() { return ['uuid']; }", 'BIGINT UNSIGNED'],
    ["function uniqueIds() { return [$this->getKeyName(), 'uuid']; }", 'CHAR(36)'],
  ])('gives foreignIdFor() the type of the key of a model with HasUuids %s', async (method, type) => {
    const Team = String.raw`class Team extends Model { use \Illuminate\Database\Eloquent\Concerns\HasUuids; ${method} }`;
    const app = application({ posts: String.raw`$table->foreignIdFor(\App\Models\Team::class);` }, { Team });
    expect((await app.json('sql', '.')).sql).toContain(`\`team_id\` ${type}`);
  });

  it('puts the character set of a generated column before its expression', async () => {
    const { sql } = await posts(
      "$table->char('a', 2)->charset('ascii')->collation('ascii_bin')->virtualAs('id');",
    ).json('sql', '.');
    expect(sql).toContain('CHAR(2) CHARACTER SET `ascii` COLLATE `ascii_bin` GENERATED ALWAYS AS (id) VIRTUAL,');
  });

  it('answers what a migration asks of its Blueprint', async () => {
    const body = "if ($table->creating()) $table->index('id', $table->getPrefix() . 'by_id');";
    expect(await posts(body).json('sql', '.')).toMatchObject({
      diagnostics: [],
      sql: expect.stringContaining('INDEX `by_id`'),
    });
  });
});
