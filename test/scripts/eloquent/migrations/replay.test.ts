import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from '../../../support/workspace.js';
import { linesOf, replay } from './support.js';

const IMPORTS = String.raw`use Illuminate\Database\Migrations\Migration; use Illuminate\Database\Schema\Blueprint;`;

/** The statements start in line 2. */
const migration = (up, members = '') =>
  `<?php ${IMPORTS} return new class extends Migration { public function up() {\n${up}\n} ${members} };`;

const creating = (table, columns = '$table->id();') =>
  `Schema::create('${table}', function (Blueprint $table) { ${columns} });`;

const changing = (code) => `Schema::table('posts', function (Blueprint $table) { ${code} });`;

const provider = (boot) =>
  String.raw`<?php namespace App\Providers; use Illuminate\Support\Facades\Schema; ${IMPORTS}
  class AppServiceProvider extends \Illuminate\Support\ServiceProvider { public function boot() { ${boot} } }`;

/** An application whose first migration creates `posts` with an `id`, and whose second runs `up`. */
const application = (up, { laravel = '^12.0', files = {}, members = '' } = {}) =>
  workspace({
    'composer.json': JSON.stringify({
      require: { 'laravel/framework': laravel },
      autoload: { 'psr-4': { 'App\\': 'app/' } },
    }),
    '.env.example': 'DB_CONNECTION=mysql\n',
    'database/migrations/2024_01_01_000001_first.php': migration(creating('posts')),
    'database/migrations/2024_01_01_000002_second.php': migration(up, members),
    ...files,
  });

async function read(up, options?) {
  const { schema, diagnostics } = await replay(application(up, options).root);
  const lines = linesOf(schema).filter((line) => !/^column \w*posts\.id bigint|^primary \w*posts \(id\)/.test(line));
  return { schema, lines, warnings: diagnostics.map(({ code, line, message }) => `${code} ${line} ${message}`) };
}

describe('what a release means', () => {
  const change =
    changing("$table->string('a')->nullable()->default('x');") + changing("$table->string('a', 9)->change();");

  it.each([
    ['^9.0', change, ["column posts.a varchar(9) null default 'x'"]],
    [
      '^9.0',
      changing("$table->double('a', 7, 2);") + changing("$table->double('a', 12, 2)->change();"),
      ['column posts.a double(7,2)'],
    ],
    ['^10.0', change, ['column posts.a varchar(9)']],
    ['^11.0', change, ['column posts.a varchar(9)']],
    ['^10.0', changing("$table->float('a');"), ['column posts.a double(8,2)']],
    ['^11.0', changing("$table->float('a', 10);"), ['column posts.a float']],
    [
      '5.1.*',
      changing('$table->timestamps();'),
      ['column posts.created_at timestamp', 'column posts.updated_at timestamp'],
    ],
    [
      '5.5.*',
      changing("$table->morphs('a');"),
      [
        'column posts.a_id int unsigned',
        'column posts.a_type varchar(255)',
        'index posts.posts_a_id_a_type_index index (a_id,a_type)',
      ],
    ],
    [
      '^12.0',
      changing("$table->date('a');") + changing("$table->renameColumn('a', 'b'); $table->text('a');"),
      ['column posts.a text', 'column posts.b date'],
    ],
  ])('%s: %s', async (laravel, up, lines) => {
    expect(await read(up, { laravel })).toMatchObject({ lines, warnings: [] });
  });

  it('keeps modifiers in Laravel 10 where the lock has DBAL', async () => {
    const packages = [
      { name: 'doctrine/dbal', version: '3.8.0' },
      { name: 'laravel/framework', version: 'v10.48.2' },
    ];

    const { schema, lines } = await read(change, { files: { 'composer.lock': JSON.stringify({ packages }) } });

    expect([schema.version, lines]).toEqual([[10, 48], ["column posts.a varchar(9) null default 'x'"]]);
  });
});

describe("the application's own code and settings", () => {
  it('takes defaults, macros and folders from providers, and runs all folders in one order', async () => {
    const boot = `Schema::defaultStringLength(191); Schema::morphUsingUlids();
      Blueprint::macro('flag', function ($name) { return $this->boolean("is_$name"); });
      if ($this->app->runningInConsole()) $this->loadMigrationsFrom(__DIR__.'/../../shop/migrations');`;
    const files = {
      'app/Providers/AppServiceProvider.php': provider(boot),
      'shop/migrations/2024_01_01_000003_shop.php': migration(
        changing("$table->dropMorphs('b'); $table->flag('sold')->nullable();"),
      ),
      'Modules/Blog/Database/Migrations/2024_01_01_000004_blog.php': migration(
        changing("$table->dropIndex(['a_type', 'a_id']);"),
      ),
    };

    expect(await read(changing("$table->morphs('a'); $table->morphs('b');"), { files })).toMatchObject({
      lines: ['column posts.a_id char(26)', 'column posts.a_type varchar(191)', 'column posts.is_sold tinyint(1) null'],
      warnings: [],
    });
  });

  it('reads the driver, the prefix and further connections from the configuration', async () => {
    const files = {
      '.env': 'DB_CONNECTION="main"\nDB_PREFIX=x_ # ours\n',
      'config/names.php': "<?php return ['log' => ['table' => env('LOG_TABLE', 'visits')]];",
      'config/database.php': `<?php return ['default' => env('DB_CONNECTION', 'sqlite'), 'connections' => [
        'main' => ['driver' => 'pgsql', 'prefix' => env('DB_PREFIX'), 'prefix_indexes' => true, 'options' => unknown()],
        'log' => ['driver' => 'mysql']]];`,
    };
    const up = `if (DB::getDriverName() === 'pgsql') DB::statement('ALTER TABLE '.DB::getTablePrefix().'posts ADD a jsonb');
      ${changing("$table->index('a');")}
      Schema::connection('log')->create(config('names.log.table'), fn ($table) => $table->id());`;

    const { schema, warnings } = await read(up, { files });

    expect(warnings).toEqual([]);
    expect(schema).toMatchObject({ driver: 'pgsql', prefix: 'x_', connection: 'main' });
    expect(schema.tables).toMatchObject([
      { name: 'posts', connection: undefined, indexes: [{ name: 'x_posts_a_index' }] },
      { name: 'visits', connection: 'log' },
    ]);
  });

  it('follows enums, constants, traits, helpers and the keys of models', async () => {
    const files = {
      'app/State.php': `<?php namespace App; enum State: string { case Draft = 'draft'; case Live = 'live';
        public static function values() { return array_map(fn (self $it) => $it->value, self::cases()); } }`,
      'app/Columns.php': `<?php namespace App; class Columns { const SIZE = 8 * 2; static $names = ['code'];
        static function add($table) { [$name] = static::$names; $table->char($name, static::SIZE); } }`,
      'app/Writer.php': String.raw`<?php namespace App; class Writer extends \Illuminate\Database\Eloquent\Model {
        use \Illuminate\Database\Eloquent\Concerns\HasUlids; protected $table = 'authors'; }`,
    };
    const up = changing(String.raw`$table->enum('state', App\State::values())->default(App\State::Live);
      App\Columns::add($table); $table->foreignIdFor(App\Writer::class)->constrained();`);

    expect(await read(up, { files })).toMatchObject({
      warnings: [],
      lines: [
        'column posts.code char(16)',
        "column posts.state enum('draft','live') default 'live'",
        'column posts.writer_id char(26)',
        'foreign posts.posts_writer_id_foreign (writer_id) authors(id) delete restrict update restrict',
      ],
    });
  });

  it.each([
    ["Schema::hasIndex('posts', ['a'])"],
    ["collect(Schema::getIndexes('posts'))->pluck('name')->contains('posts_a_index')"],
    ["Schema::getConnection()->getDoctrineSchemaManager()->listTableDetails('posts')->hasIndex('posts_a_index')"],
    ["count(DB::select('SHOW INDEX FROM posts WHERE Key_name = ?', ['posts_a_index'])) > 0"],
  ])('answers %s', async (question) => {
    const ask = (column) => `if (${question}) ${changing(`$table->date('${column}');`)}`;

    const { lines, warnings } = await read(ask('early') + changing("$table->date('a')->index();") + ask('late'));

    expect(warnings).toEqual([]);
    expect(lines.filter((line) => /early|late/.test(line))).toEqual(['column posts.late date']);
  });

  it('starts from the dump, and runs only the migrations that it does not list', async () => {
    const dump = `/*!40101 SET NAMES utf8mb4 */;
      DROP TABLE IF EXISTS \`migrations\`; CREATE TABLE \`migrations\` (\`migration\` varchar(255) NOT NULL);
      CREATE TABLE \`posts\` (\`id\` bigint unsigned NOT NULL AUTO_INCREMENT, \`a\` tinyint(1) NOT NULL DEFAULT '1', PRIMARY KEY (\`id\`));
INSERT INTO \`migrations\` VALUES (1,'2024_01_01_000001_first',1);`;

    const { schema, ...result } = await read(changing("$table->date('b');"), {
      files: { 'database/schema/mysql-schema.sql': dump },
    });

    expect(result).toEqual({ lines: ["column posts.a tinyint(1) default '1'", 'column posts.b date'], warnings: [] });
    expect(basename(schema.tables[0].file)).toBe('mysql-schema.sql');
  });
});

describe('code that cannot be followed', () => {
  it.each([
    [
      "foreach (Post::all() as $post) { if (!$post->title) continue; $post->update(['slug' => Str::slug($post->title)]); }",
    ],
    [
      "DB::table('posts')->orderBy('id')->chunk(100, function ($rows) { DB::statement(\"UPDATE posts SET a = {$rows[0]->id}\"); });",
    ],
    ['while ($row = next_row()) { DB::update($row->sql); } try { Cache::flush(); } catch (Exception $e) { throw $e; }'],
    [
      "DB::statement('CREATE TEMPORARY TABLE t AS SELECT 1'); DB::statement('ALTER TABLE t ADD a int'); DB::statement('DROP TABLE t');",
    ],
    ["if (Post::count() > 5) { throw new Exception('Too many.'); } Schema::dropIfExists('drafts');"],
  ])('is passed over where it only moves rows: %s', async (up) => {
    expect(await read(up + changing("$table->date('a');"))).toMatchObject({
      lines: ['column posts.a date'],
      warnings: [],
    });
  });

  it.each([
    ['a branch', changing("if (Feature::on()) $table->date('a'); else $table->text('a');"), ['column posts.a date']],
    ['an early return', `if (Feature::on()) return; ${changing("$table->date('a');")}`, ['column posts.a date']],
    ['a short circuit', changing("Feature::on() && $table->date('a');"), ['column posts.a date']],
    ['a loop', changing('foreach (Field::all() as $field) $table->dropColumn("id");'), []],
    ['a callback', `Tenant::each(function () { ${changing("$table->date('a');")} });`, []],
    [
      'a catch',
      `try { DB::select('SELECT a FROM posts'); } catch (Exception $e) { ${changing("$table->date('a');")} }`,
      [],
    ],
    ['a name', changing('$table->date(Field::name());'), []],
    [
      'a name that a branch may change',
      changing("$name = 'a'; if (Feature::on()) $name = 'b'; $table->date($name);"),
      [],
    ],
    [
      'a list that a loop may cut',
      changing(
        "$all = []; foreach (['id'] as $it) { if (keep($it)) continue; $all[] = $it; } $table->dropColumn($all);",
      ),
      [],
    ],
    ['a default', changing("$table->date('a')->default(Season::start());"), ['column posts.a date']],
    ['a macro', changing('$table->auditColumns();'), []],
    ['a helper', changing(String.raw`Vendor\Audit::columns($table);`), []],
    ['a builder', "Tenant::schema()->table('posts', function ($table) { $table->date('a'); });", []],
    ['a part of SQL', 'DB::statement("ALTER TABLE posts ADD " . Field::name());', []],
    ['SQL of another kind', "DB::statement('ALTER TABLE posts PARTITION BY HASH (id)');", []],
    ['a change that would fail', changing("$table->date('a')->change();"), []],
  ])('names the table and the place for %s', async (_what, up, lines) => {
    expect(await read(up)).toMatchObject({ lines, warnings: [expect.stringMatching(/^UNREAD_CODE 2 posts: /)] });
  });

  it.each([
    ['Schema::drop(Tenant::table());'],
    ['DB::unprepared(Tenant::sql());'],
    ["Artisan::call('migrate', ['--path' => 'elsewhere']);"],
    ["throw new Exception('Not yet.');"],
    ['for ($i = 0; $i < 999; $i++) for ($j = 0; $j < 999; $j++) $k = $i;'],
  ])('is reported without a table for %s', async (up) => {
    expect((await read(up)).warnings).toEqual([expect.stringMatching(/^UNREAD_CODE 2 /)]);
  });

  it('names a folder that Laravel does not run, and what the model cannot hold', async () => {
    const files = { 'database/migrations/tenant/2024_01_01_000003_third.php': migration(creating('notes')) };
    const up = "DB::unprepared('CREATE VIEW recent AS SELECT 1; ALTER TABLE posts ADD CHECK (id > 5)');";

    const { schema, warnings } = await read(up, { files });

    expect(warnings.map((it) => it.split(' ')[0]).sort()).toEqual(['IGNORED_OBJECT', 'LOST_SETTING', 'SKIPPED_FILE']);
    expect(schema).toMatchObject({ tables: [{ name: 'posts' }], views: ['recent'] });
  });

  it('is a warning when reading, and stops a conversion', async () => {
    const app = application(changing('$table->auditColumns();'));

    const [imported, converted] = [
      await app.json('import', '.'),
      await app.json('convert', '.', '--to', 'doctrine-xml'),
    ];

    expect(imported).toMatchObject({
      exitCode: 0,
      diagnostics: [{ severity: 'warning', code: 'UNREAD_CODE', line: 2 }],
    });
    expect(converted).toMatchObject({ exitCode: 1, files: [] });
    expect(converted.diagnostics).toContainEqual(expect.objectContaining({ severity: 'loss', code: 'UNREAD_CODE' }));
  });
});
