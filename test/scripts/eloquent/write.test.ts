import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { FIRST_MIGRATION, importedShop, migrationsOf, perform, settingsFor } from './shop.js';

const flat = (text) => text.replace(/\s+/g, ' ');
const codesOf = ({ diagnostics }, severity) =>
  diagnostics.filter((it) => it.severity === severity).map(({ code }) => code);

/** The bodies of the last migration's two methods, each on one line. */
function lastMigration(app) {
  const [, up, down] = flat(app.read(migrationsOf(app).at(-1))).split(/public function \w+\(\)(?:: void)? \{ /);
  return { up: up.replace(/ \} $/, ''), down: down.replace(/ \} \};? $/, '') };
}

const onTable = (table, ...calls) => `Schema::table('${table}', function (Blueprint $table) { ${calls.join(' ')} });`;

describe('a new application', () => {
  async function blog(constraint) {
    const app = workspace(settingsFor(constraint, 'mysql'));
    await perform(
      app,
      'init --orm eloquent',
      'add entity Post',
      'add entity Person',
      'add field Post draft boolean --default true',
      'set field Post draft cast boolean',
      'add association Post Person --name author --required --on-delete cascade',
      'add association Person Post --name favorite --no-inverse',
      'add many-to-many Post Person --name readers --inverse readings',
      'export',
    );
    return app;
  }

  it('gets models that state only what Eloquent would not derive', async () => {
    const app = await blog('^12.0');

    expect(app.read('app/Models/Post.php')).toBe(`<?php

namespace App\\Models;

use Illuminate\\Database\\Eloquent\\Model;
use Illuminate\\Database\\Eloquent\\Relations\\BelongsTo;
use Illuminate\\Database\\Eloquent\\Relations\\BelongsToMany;

class Post extends Model
{
    protected function casts(): array
    {
        return [
            'draft' => 'boolean',
        ];
    }

    public function author(): BelongsTo
    {
        return $this->belongsTo(Person::class);
    }

    public function readers(): BelongsToMany
    {
        return $this->belongsToMany(Person::class);
    }
}
`);
    expect(app.read('app/Models/Person.php')).toContain("return $this->hasMany(Post::class, 'author_id');");
  });

  it('gets a migration for each table in the order of the required keys, and one that closes the cycle', async () => {
    const app = await blog('^12.0');
    const files = migrationsOf(app);

    expect(files.map((path) => path.replace(/^.*\d{6}_|\.php$/g, ''))).toEqual([
      'create_people_table',
      'create_posts_table',
      'create_person_post_table',
      'add_foreign_keys_to_people_table',
    ]);
    expect(flat(app.read(files[1]))).toContain(
      "$table->id(); $table->boolean('draft')->default(true); $table->foreignId('author_id')->constrained('people')->cascadeOnDelete(); $table->timestamps(); });",
    );
    expect(lastMigration(app).down).toBe(onTable('people', "$table->dropForeign(['favorite_id']);"));
    const before = app.snapshot();
    await perform(app, 'export', 'check');
    expect(app.snapshot()).toEqual(before);
  });

  it('is written for the release that it has', async () => {
    const app = await blog('^6.0');
    const migration = app.read(migrationsOf(app)[1]);

    expect(app.read('app/Models/Post.php')).toContain('protected $casts = [');
    expect(migration).toContain('class CreatePostsTable extends Migration');
    expect(migration).toContain("$table->bigIncrements('id');");
    expect(migration).toContain("$table->foreign('author_id')->references('id')->on('people')->onDelete('cascade');");
  });
});

describe('a conversion', () => {
  it('changes nothing the second time, also in a folder outside the application', async () => {
    const [app, out] = [fixtureWorkspace('example'), workspace()];
    const command = ['convert', '.', '--to', 'eloquent', '--out', out.root, '--allow-loss'];
    await perform(app, command);
    const first = out.snapshot();
    await perform(app, command);

    expect(Object.keys(first)).toHaveLength(9);
    expect(out.snapshot()).toEqual(first);
  });

  it('adds to an existing application, and leaves its files alone', async () => {
    const [app, shop] = [fixtureWorkspace('example'), await importedShop()];
    const before = shop.snapshot();
    await perform(app, ['convert', '.', '--to', 'eloquent', '--out', shop.root, '--allow-loss']);

    expect(shop.snapshot()).toMatchObject(before);
    expect(migrationsOf(shop)).toHaveLength(6);
    expect(migrationsOf(shop)[0]).toBe(FIRST_MIGRATION);
  });

  it('gives one foreign key to the relations that subclasses have on one column', async () => {
    const id = '#[ORM\\Id, ORM\\Column] public int $id;';
    const side = (name) => `#[ORM\\ManyToOne, ORM\\JoinColumn(name: 'shop_id')] public ?Shop $${name};`;
    const classes = {
      Shop: `class Shop { ${id} }`,
      Log: `#[ORM\\InheritanceType('SINGLE_TABLE')] class Log { ${id} }`,
      Refund: `class Refund extends Log { ${side('seller')} }`,
      Sale: `class Sale extends Log { ${side('shop')} }`,
    };
    const app = workspace();
    for (const [name, code] of Object.entries(classes))
      app.write(
        `src/${name}.php`,
        `<?php\nnamespace App;\nuse Doctrine\\ORM\\Mapping as ORM;\n#[ORM\\Entity]\n${code}\n`,
      );
    await perform(app, 'convert . --to eloquent --allow-loss');

    expect(app.read('app/Models/Log.php').match(/belongsTo\(/g)).toHaveLength(2);
    expect(app.read(migrationsOf(app).at(-1)).match(/foreign\(/g)).toHaveLength(1);
  });

  it('carries behaviors over, and reports each kind of loss once', async () => {
    const table = (name) => `<table name="${name}">
      <column name="a" type="INTEGER" primaryKey="true"/><column name="b" type="INTEGER" primaryKey="true"/>
      <behavior name="timestampable"><parameter name="create_column" value="born"/></behavior>
      <behavior name="soft_delete"/></table>`;
    const app = workspace({ 'schema.xml': `<database name="db">${table('seat')}${table('row')}</database>` });
    const { diagnostics } = await app.json('convert', '.', '--to', 'eloquent', '--allow-loss');

    expect(diagnostics.filter(({ severity }) => severity === 'loss').map(({ setting }) => setting)).toEqual([
      'composite key',
    ]);
    expect(flat(app.read('app/Models/Seat.php'))).toContain(
      "{ use SoftDeletes; public const CREATED_AT = 'born'; protected $table = 'seat'; }",
    );
  });
});

describe('an export to an existing application', () => {
  it('changes no byte without an edit', async () => {
    const app = fixtureWorkspace('eloquent/magazine');
    await perform(app, 'import .');
    const before = app.snapshot();
    await perform(app, 'export', 'check');

    expect(app.snapshot()).toEqual(before);
  });

  it('adds one migration that runs last, and repeats every modifier before change()', async () => {
    const app = await importedShop();
    const before = app.read(FIRST_MIGRATION);
    await perform(app, 'set field Customer name length 120', 'export');
    const change = (length) =>
      onTable(
        'customers',
        `$table->string('name', ${length})->default('anonymous')->comment('As on the card')->change();`,
      );

    expect(migrationsOf(app)).toEqual([
      FIRST_MIGRATION,
      'database/migrations/2099_01_01_000001_update_customers_table.php',
    ]);
    expect(app.read(FIRST_MIGRATION)).toBe(before);
    expect(lastMigration(app)).toEqual({ up: change(120), down: change(80) });
  });

  it('takes a modifier back where the release would keep it', async () => {
    const app = await importedShop('^8.0');
    await perform(app, 'set field Customer fax nullable false', 'export');

    expect(lastMigration(app).up).toContain("$table->string('fax')->nullable(false)->change();");
  });

  it.each([
    ['^8.0', 'mysql', 'Order sent_at nullable false', 'ALTER TABLE `orders` MODIFY `sent_at` TIMESTAMP NOT NULL'],
    ['^12.0', 'pgsql', 'Coupon kind type string', 'ALTER TABLE "coupons" DROP CONSTRAINT "coupons_kind_check"'],
  ])('writes SQL for what change() cannot do in %s on %s', async (constraint, driver, edit, sql) => {
    const app = await importedShop(constraint, driver);
    if (driver === 'pgsql') app.edit('ormshift.xml', />(\s*<enum-value[^>]*>)+\s*<\/field>/, '/>');
    await perform(app, `set field ${edit}`, 'export --allow-loss', 'check');

    expect(lastMigration(app).up).toContain(`DB::statement('${sql}');`);
  });

  it('writes nothing until a loss of data is accepted', async () => {
    const app = await importedShop();
    await perform(app, 'remove field Customer fax');
    const [before, model] = [app.snapshot(), app.read('app/Models/Customer.php')];

    expect(codesOf(await app.json('export'), 'loss')).toEqual(['DATA_LOSS']);
    expect(app.snapshot()).toEqual(before);
    await perform(app, 'export --accept-loss DATA_LOSS');
    expect(app.read('app/Models/Customer.php')).toBe(model.replace("        'fax',\n", ''));
  });

  it('renames a column in the table, the casts and the relations, and touches nothing else', async () => {
    const app = await importedShop();
    const before = app.snapshot('app/Models');
    await perform(
      app,
      'rename field Order customer_id buyer_id',
      'rename field Order sent_at left_at',
      'export',
      'check',
    );

    expect(lastMigration(app).up).toBe(
      onTable(
        'orders',
        "$table->renameColumn('customer_id', 'buyer_id');",
        "$table->renameColumn('sent_at', 'left_at');",
      ),
    );
    expect(app.snapshot('app/Models')).toEqual({
      'Coupon.php': before['Coupon.php'],
      'Customer.php': before['Customer.php'].replace('Order::class', "Order::class, 'buyer_id'"),
      'Order.php': before['Order.php']
        .replace('sent_at', 'left_at')
        .replace('Customer::class', "Customer::class, 'buyer_id'"),
    });
  });

  it('renames the column of a hasMany that has no belongsTo', async () => {
    const app = await importedShop('^12.0', 'mysql', {
      'app/Models/Order.php':
        '<?php\nnamespace App\\Models;\nclass Order extends \\Illuminate\\Database\\Eloquent\\Model {}\n',
    });
    await perform(app, 'rename field Order customer_id buyer_id', 'export', 'check');

    expect(app.read('app/Models/Customer.php')).toContain("hasMany(Order::class, 'buyer_id')");
  });

  it('keeps the line ends and the indentation of a model', async () => {
    const app = await importedShop();
    const restyle = (text) => text.replaceAll('    ', '\t').replaceAll('\n', '\r\n');
    const twin = await importedShop('^12.0', 'mysql', {
      'app/Models/Customer.php': restyle(app.read('app/Models/Customer.php')),
    });
    for (const one of [app, twin])
      await perform(one, 'set field Customer pager fillable true', 'add many-to-many Customer Coupon', 'export');

    expect(app.read('app/Models/Customer.php')).toContain("'fax',\n        'pager',\n");
    expect(twin.read('app/Models/Customer.php')).toBe(restyle(app.read('app/Models/Customer.php')));
  });

  it('gives each rename and the drops a closure of their own, and spares SQLite, in Laravel 8', async () => {
    const app = await importedShop('^8.0', 'sqlite');
    const edits = [
      'rename field Order paid settled',
      'rename field Order sent_at left_at',
      'remove field Order customer_id',
    ];
    await perform(app, ...edits, 'export --allow-loss');
    const { up } = lastMigration(app);

    expect(up.match(/Schema::table/g)).toHaveLength(4);
    expect(up).toContain("if (DB::getDriverName() !== 'sqlite') { $table->dropForeign(['customer_id']); }");
  });

  it('takes another column for a field as a rename', async () => {
    const app = await importedShop();
    app.edit('ormshift.xml', '<field name="fax"', '<field name="fax" column="telefax"');
    await perform(app, 'export', 'check');

    expect(lastMigration(app).up).toBe(onTable('customers', "$table->renameColumn('fax', 'telefax');"));
  });

  it('refuses a derived name that is too long for the database', async () => {
    const app = await importedShop();
    await perform(app, `add association Order Coupon --name ${'long'.repeat(13)} --no-inverse`);

    expect(codesOf(await app.json('export'), 'error')).toEqual(['UNSUPPORTED']);
  });

  it('renames a class with its table', async () => {
    const app = await importedShop();
    await perform(app, 'rename entity Coupon Voucher --rename-table', 'export', 'check');

    expect(lastMigration(app)).toEqual({
      up: "Schema::rename('coupons', 'vouchers');",
      down: "Schema::rename('vouchers', 'coupons');",
    });
    expect(Object.keys(app.snapshot('app/Models'))).toEqual(['Customer.php', 'Order.php', 'Voucher.php']);
  });

  it('does not rename a class that a migration uses', async () => {
    const app = await importedShop();
    app.edit(
      FIRST_MIGRATION,
      "Schema::create('orders'",
      "\\App\\Models\\Customer::query()->delete();\nSchema::create('orders'",
    );
    await perform(app, 'rename entity Customer Client');

    expect(codesOf(await app.json('export'), 'error')).toEqual(['CANNOT_RENAME']);
  });

  it('drops the table and deletes the class of a removed entity only with --prune', async () => {
    const app = await importedShop();
    await perform(app, 'remove entity Coupon', 'export');

    expect(migrationsOf(app)).toHaveLength(1);
    expect(codesOf(await app.json('export', '--prune'), 'loss').sort()).toEqual(['DATA_LOSS', 'LOST_SETTING']);
    await perform(app, 'export --prune --allow-loss', 'check');
    expect(lastMigration(app).up).toBe("Schema::dropIfExists('coupons');");
    expect(Object.keys(app.snapshot('app/Models'))).toEqual(['Customer.php', 'Order.php']);
  });

  it('refuses to change a relation that a trait shares', async () => {
    const app = fixtureWorkspace('eloquent/magazine');
    await perform(app, 'import .', 'remove association Article comments');

    expect(codesOf(await app.json('export'), 'error')).toEqual(['CANNOT_MERGE']);
  });

  it('gives a model to a table that has none', async () => {
    const app = fixtureWorkspace('eloquent/magazine');
    await perform(app, 'import .', 'set entity ArticleTag model true', 'export', 'check');

    expect(migrationsOf(app)).toHaveLength(2);
    expect(app.read('app/Models/ArticleTag.php')).toContain("protected $table = 'article_tag';");
  });

  it('copies the whole application with --out', async () => {
    const app = await importedShop();
    await perform(app, 'add field Order note text --nullable', 'export --out copy');

    expect(migrationsOf(app)).toHaveLength(1);
    expect(migrationsOf(app, 'copy/')).toHaveLength(2);
  });
});

describe('migration --format laravel', () => {
  it('writes the class that an export would', async () => {
    const [app, twin] = [await importedShop(), await importedShop()];
    for (const one of [app, twin])
      await perform(
        one,
        'rename field Order sent_at left_at',
        'add association Coupon Customer',
        'add index Order paid',
      );
    await perform(app, 'export');
    await perform(twin, 'migration database/migrations ormshift.xml --format laravel');

    expect(twin.snapshot('database')).toEqual(app.snapshot('database'));
  });

  it('takes two dumps, with the types that only MySQL has', async () => {
    const table = (more) => `CREATE TABLE \`t\` (id INT NOT NULL${more}) ENGINE=InnoDB;`;
    const app = workspace({ 'a.sql': table(''), 'b.sql': table(", e ENUM('a', 'b') NULL, n MEDIUMINT UNSIGNED NULL") });
    await perform(app, 'migration a.sql b.sql --format laravel');

    expect(lastMigration(app).up).toBe(
      onTable('t', "$table->enum('e', ['a', 'b'])->nullable();", "$table->unsignedMediumInteger('n')->nullable();"),
    );
  });

  it('takes the sides of another ORM, and fills a required column', async () => {
    const [before, app] = [fixtureWorkspace('example'), fixtureWorkspace('example')];
    app.edit('config/doctrine/Post.orm.yml', '    body:\n', '    summary:\n      length: 50\n    body:\n');
    const flags = ['--format', 'laravel', '--dialect', 'postgresql', '--fill', "post.summary='none'"];
    await perform(app, ['migration', before.root, '.', ...flags, '--description', 'Sum it up']);

    expect(migrationsOf(app)[0]).toMatch(/\d{6}_sum_it_up\.php$/);
    expect(lastMigration(app)).toEqual({
      up: [
        onTable('post', "$table->string('summary', 50)->nullable();"),
        "DB::table('post')->whereNull('summary')->update(['summary' => DB::raw('\\'none\\'')]);",
        onTable('post', "$table->string('summary', 50)->change();"),
      ].join(' '),
      down: onTable('post', "$table->dropColumn('summary');"),
    });
  });
});
