// Real Laravel runs the migrations that ormshift writes, both ways, and loads its models.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createDatabase, isAvailable } from '../scripts/database/support/databases.js';
import { linesOf, replay } from '../scripts/eloquent/migrations/support.js';
import { importedShop, migrationsOf, perform, settingsFor } from '../scripts/eloquent/shop.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { lacks, PHP_WITH_DOCTRINE_3 } from './support/needs.js';

const RELEASES = [
  { release: 'Laravel 8', constraint: '^8.0', need: 'laravel', php: 'php' },
  { release: 'the newest Laravel', constraint: '^13.0', need: 'newest-laravel', php: PHP_WITH_DOCTRINE_3 },
];
const DRIVERS = { sqlite: 'sqlite', mysql: 'mysql', postgresql: 'pgsql' };
const TEXT = String.raw`it's "$a" \ {$b} ?>`;

const EXAMPLE_ROWS = `
  INSERT INTO author VALUES (7, 'A', 'a@example.org');
  INSERT INTO post VALUES (3, 'T', 't', 'B', NULL, '2020-01-01 00:00:00', 7);
  INSERT INTO post_comment VALUES (1, 'late', TRUE, '2020-01-03 00:00:00', 3), (2, 'early', TRUE, '2020-01-02 00:00:00', 3);
  INSERT INTO tag VALUES (5, 'php');
  INSERT INTO post_tag VALUES (3, 5);`;

const cases = RELEASES.flatMap((release) => Object.keys(DRIVERS).map((dialect) => ({ ...release, dialect })));

describe.each(cases)('$release on $dialect', ({ constraint, need, php, dialect }) => {
  const test = it.skipIf(!isAvailable(dialect) || lacks(need, 'sqlite'));
  const settings = settingsFor(constraint, DRIVERS[dialect]);

  function start(app, root = '') {
    const database = createDatabase(dialect, '');
    onTestFinished(database.drop);
    const run = (script, ...args) => {
      const path = fileURLToPath(new URL(`support/laravel-${script}.php`, import.meta.url));
      return JSON.parse(String(execFileSync(php, [path, database.source, ...args])));
    };
    return {
      ...database,
      relations: () => run('relations', app.path(root)),
      /** The tables have to be those that ormshift reads from all the application's migrations. */
      async up(files = migrationsOf(app, root)) {
        const { failures, lines } = run('migrate', ...files.map((file) => app.path(file)));
        expect(failures).toEqual([]);
        if (dialect !== 'sqlite') expect(lines.sort()).toEqual(linesOf((await replay(app.path(root))).schema));
      },
      down(files = migrationsOf(app, root)) {
        expect(run('migrate', '--down', ...files.toReversed().map((file) => app.path(file))).failures).toEqual([]);
      },
    };
  }

  async function converted(fixture, from) {
    const app = fixtureWorkspace(fixture);
    for (const [name, text] of Object.entries(settings)) app.write(`out/${name}`, text);
    await perform(app, `convert . --from ${from} --to eloquent --out out --allow-loss`);
    return start(app, 'out/');
  }

  test('loads the rows of each relation of the example', async () => {
    const database = await converted('example', 'doctrine-yaml');
    await database.up();
    database.execute(EXAMPLE_ROWS);

    expect(database.relations()).toEqual({
      'Author.posts': [3],
      'Comment.post': 3,
      'Post.author': 7,
      'Post.comments': [2, 1],
      'Post.tags': [5],
      'Tag.posts': [3],
    });
    database.down();
    expect(database.catalog()).toEqual([]);
  });

  test.each(['doctrine/associations', 'doctrine/inheritance'])('migrates %s up and down', async (fixture) => {
    const database = await converted(fixture, 'doctrine-xml');
    await database.up();

    expect(Object.keys(database.relations()).length).toBeGreaterThan(0);
    database.down();
    expect(database.catalog()).toEqual([]);
  });

  test('keeps quotes, backslashes and dollars as text, in tables that refer to each other', async () => {
    const app = workspace(settings);
    await perform(
      app,
      'init --orm eloquent',
      'add entity Team',
      'add entity Player',
      'add field Team motto',
      ['set', 'field', 'Team', 'motto', 'default', TEXT],
      ['set', 'field', 'Team', 'motto', 'comment', TEXT],
      "add index Team motto --name it's_$a",
      'add association Player Team --required',
      'add association Team Player --name captain --no-inverse',
      'export',
    );
    const database = start(app);
    await database.up();

    expect(database.execute('INSERT INTO teams (id) VALUES (1); SELECT motto FROM teams;')).toBe(`${TEXT}\n`);
    database.down();
    expect(database.catalog()).toEqual([]);
  });

  test('takes an existing application through an export and back, with its rows', async () => {
    const app = await importedShop(constraint, DRIVERS[dialect]);
    const database = start(app);
    await database.up();
    database.execute(`INSERT INTO customers (id, name) VALUES (1, 'Ann');
      INSERT INTO orders (id, customer_id, paid, sent_at) VALUES (2, 1, TRUE, '2020-01-02 03:04:05');`);
    await perform(
      app,
      'add entity Courier',
      'add association Order Courier',
      'add many-to-many Customer Coupon',
      'add field Order note text --nullable',
      'set field Customer name length 120',
      'rename field Order sent_at shipped_at',
      'rename field Order customer_id buyer_id',
      'rename field Coupon kind sort',
      'remove field Customer fax',
      'remove field Customer pager',
      'remove field Coupon order_id',
      'export --allow-loss',
      'check',
    );
    const added = migrationsOf(app).slice(1);
    await database.up(added);

    expect(added).toHaveLength(1);
    expect(database.execute('SELECT shipped_at FROM orders;')).toBe('2020-01-02 03:04:05\n');
    expect(database.relations()).toMatchObject({ 'Customer.orders': [2], 'Order.customer': 1 });
    database.down(added);
    expect(database.execute('SELECT sent_at FROM orders WHERE customer_id = 1;')).toBe('2020-01-02 03:04:05\n');
    expect(database.execute('SELECT count(fax) + count(pager) FROM customers;')).toBe('0\n');
  });
});
