// What the releases of ORM 3 and DBAL 4 brought, and how it is written for each release.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES, fixtureWorkspace, workspace } from '../../support/workspace.js';

const BOOK = 'config/doctrine/App.Entity.Book.dcm.xml';
const NOW = 'Doctrine\\DBAL\\Schema\\DefaultExpression\\CurrentTimestamp';
const lossesOf = ({ diagnostics }) => diagnostics.filter((it) => it.severity === 'loss').map((it) => it.setting);
const sqlOf = (app, dialect) => app.run('sql', '.', '--dialect', dialect, '--naming-strategy', 'default');

test("DBAL 4's types are printed as SQL", async () => {
  const { stdout, stderr } = await sqlOf(fixtureWorkspace('released/number-type'), 'mysql');
  expect(stdout.match(/(?<=^ {2}`\w+` ).*(?= NOT NULL)/gm)).toEqual([
    ...['INT', 'NUMERIC(10, 2)', "ENUM('hard', 'soft')", "ENUM('s', 'xl')"],
    ...['JSON', 'JSON', 'DATETIME', 'DATETIME'],
  ]);
  expect(stderr).not.toContain('warning');
});

describe('the third argument of JoinColumn', () => {
  test.each([
    ['^3.7', [], false],
    ['^2.14', ['--doctrine', '3.7'], true],
    ['^3.0', ['--doctrine', '3.3'], true],
    ['^3.0', ['--doctrine', '3.4'], false],
  ])('under %s with %j', async (constraint, flags, isRequired) => {
    const app = fixtureWorkspace('safety/orm-join-column-positional');
    app.write('composer.json', app.read('composer.json').replace('^3.7', constraint));
    expect(await app.run('convert', '.', '--to', 'doctrine-xml', ...flags)).toMatchObject({ exitCode: 0 });
    expect(app.read(BOOK).includes('nullable="false"')).toBe(isRequired);
  });
});

describe("ORM 3.7's arguments", () => {
  const books = () => fixtureWorkspace('safety/orm-new-attribute-arguments');

  test('are printed as SQL', async () => {
    const { stdout, stderr } = await sqlOf(books(), 'postgresql');
    expect(stdout).toContain('DEFAULT CURRENT_TIMESTAMP');
    expect(stdout).toMatch(/CONSTRAINT "fk_sequel" .* DEFERRABLE;/);
    expect(stdout).toContain('CONSTRAINT "fk_from" FOREIGN KEY ("book_source")');
    expect(stdout).toContain('CONSTRAINT "fk_to" FOREIGN KEY ("book_target")');
    expect(stderr).not.toContain('warning');
    expect((await sqlOf(books(), 'mysql')).stderr).toContain('MySQL has no deferrable foreign keys');
  });

  test('all go into XML, but for deferrable', async () => {
    const app = books();
    const result = await app.json('convert', '.', '--to', 'doctrine-xml', '--allow-loss');
    expect(lossesOf(result)).toEqual(['association sequel / join-column / deferrable']);
    expect(app.read(BOOK)).toContain(`<object class="${NOW}"/>`);
    expect(app.read(BOOK)).toContain('direction="DESC"');
  });

  test.each([
    ['doctrine-xml', '3.5', BOOK, '>CURRENT_TIMESTAMP<'],
    ['doctrine-yaml', '2', BOOK.replace('.xml', '.yml'), 'default: CURRENT_TIMESTAMP'],
    ['doctrine-annotations', '2', 'src/Entity/Book.php', '"default"="CURRENT_TIMESTAMP"'],
    ['doctrine-php', '3', 'config/doctrine/App.Entity.Book.php', "'default' => 'CURRENT_TIMESTAMP'"],
  ])('become plain values in %s for ORM %s', async (format, release, file, expected) => {
    const app = books();
    const result = await app.json('convert', '.', '--to', format, '--doctrine', release, '--allow-loss');
    expect(result.exitCode).toBe(0);
    expect(lossesOf(result).join()).not.toMatch(/addedAt|order-by/);
    expect(app.read(file)).toContain(expected);
    expect(app.read(file)).not.toContain('SortDirection::');
  });

  test('stay as they are written when a neighbor changes', async () => {
    const app = books();
    const before = app.read('src/Entity/Book.php');
    await app.run('import', '.');
    app.write('ormshift.xml', app.read('ormshift.xml').replace('name="addedAt"', 'name="addedAt" unique="true"'));
    expect(await app.run('export')).toMatchObject({ exitCode: 0 });
    expect(app.read('src/Entity/Book.php')).toContain('unique: true');
    expect(app.read('src/Entity/Book.php').replace(/unique: true, |, unique: true/, '')).toBe(before);
  });
});

describe("an application's own default expression", () => {
  const withOwn = () => {
    const app = fixtureWorkspace('released/number-type');
    const own = "'datetime_utc', options: ['default' => new \\App\\Tomorrow()]";
    app.write('src/Entity/Book.php', app.read('src/Entity/Book.php').replace("'datetime_utc'", own));
    return app;
  };

  test('goes into XML', async () => {
    const app = withOwn();
    expect(await app.run('convert', '.', '--to', 'doctrine-xml')).toMatchObject({ exitCode: 0 });
    expect(app.read(BOOK)).toContain('<object class="App\\Tomorrow"/>');
  });

  test.each([
    ['doctrine-xml', '3.5'],
    ['doctrine-yaml', '2'],
    ['doctrine-annotations', '2'],
    ['doctrine-php', '3'],
  ])('is a loss in %s for ORM %s', async (format, release) => {
    const { diagnostics } = await withOwn().json('convert', '.', '--to', format, '--doctrine', release);
    expect(diagnostics.filter(({ severity }) => /loss|error/.test(severity))).toMatchObject([
      { severity: 'loss', message: expect.stringContaining('An object as an option') },
    ]);
  });
});

describe('the order of a key', () => {
  const slots = () => {
    const app = fixtureWorkspace('doctrine-3/newest-xml');
    const file = 'config/doctrine/App.Entity.Slot.dcm.xml';
    app.write(file, app.read(file).replace(/ (position|foreign-key-name)="\w+"/g, ''));
    app.write('src/Entity/Slot.php', '<?php\nnamespace App\\Entity;\nclass Slot { public $shelf; public $number; }\n');
    return app;
  };

  test('is kept in a class that declares it in another order, from ORM 3.7 on', async () => {
    const app = slots();
    const older = await app.json('convert', '.', '--to', 'doctrine-attributes', '--doctrine', '3.6');
    expect(lossesOf(older)).toContain('order of the key');

    expect(await app.run('convert', '.', '--to', 'doctrine-attributes')).toMatchObject({ exitCode: 0 });
    expect(app.read('src/Entity/Slot.php')).toMatch(/Id\(position: 2\).*\$shelf.*Id\(position: 1\).*\$number/s);
  });

  test('is kept in XML, where an association would come last', async () => {
    const app = workspace({
      'src/Page.php': `<?php
namespace App;
use Doctrine\\ORM\\Mapping as ORM;
#[ORM\\Entity] class Book { #[ORM\\Id, ORM\\Column] public int $id; }
#[ORM\\Entity] class Page { #[ORM\\Id, ORM\\ManyToOne] public Book $book; #[ORM\\Id, ORM\\Column] public int $number; }
`,
    });
    const convert = (release) =>
      app.json('convert', '.', '--to', 'doctrine-xml', '--doctrine', release, '--out', 'out');
    expect(lossesOf(await convert('3'))).toEqual(['order of the key']);
    expect(await convert('3.7')).toMatchObject({ exitCode: 0 });
    expect(Object.values(app.snapshot('out')).join('')).toContain(
      '<id name="book" association-key="true" position="1"/>',
    );
  });
});

test("a database's names of foreign keys are kept from ORM 3.7 on", async () => {
  const app = workspace({
    'schema.sql': `CREATE TABLE book (id INT NOT NULL PRIMARY KEY, sequel_id INT,
      CONSTRAINT next_book FOREIGN KEY (sequel_id) REFERENCES book (id)) ENGINE=InnoDB;`,
  });
  const convert = (release) =>
    app.json(
      'convert',
      'schema.sql',
      '--to',
      'doctrine-attributes',
      '--doctrine',
      release,
      '--out',
      'out',
      '--allow-loss',
    );
  expect(lossesOf(await convert('3.6'))).toContain('association sequel / constraint');
  expect(lossesOf(await convert('3.7'))).not.toContain('association sequel / constraint');
  expect(app.read('out/Book.php')).toContain("foreignKeyName: 'next_book'");
});

test('--doctrine refuses what is no release', async () => {
  expect(await workspace().run('check', '.', '--doctrine', '3.x')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('such as 3.7'),
  });
});

test('a new property gets its column type from the PHP type that the project file gives it', async () => {
  const app = workspace({ 'ormshift.xml': readFileSync(join(FIXTURES, 'released/projects/number-type.xml'), 'utf8') });
  expect(await app.run('export', '--out', 'out')).toMatchObject({ exitCode: 0 });
  expect(app.read('out/src/Entity/Book.php')).toMatch(
    /Column\(precision: 10, scale: 2\)\]\s+private \S*Number \$price/,
  );
});

describe('the direction of an order', () => {
  const convertFor = async (release) => {
    const app = fixtureWorkspace('example');
    const run = await app.run('convert', '.', '--to', 'doctrine-attributes', '--doctrine', release, '--remove-source');
    expect(run.exitCode).toBe(0);
    return app;
  };
  const ordersIn = (app) => app.read('src/Entity/Post.php').match(/OrderBy\(.*\)/g);

  test('is written as the enum that ORM 3.7 asks for', async () => {
    expect(ordersIn(await convertFor('3.7'))).toEqual(["OrderBy(['writtenAt' => \\SortDirection::Ascending])"]);
  });

  test('stays a string for an older release, and where the attribute is there already', async () => {
    const app = await convertFor('3.6');
    expect(await app.run('convert', '.', '--to', 'doctrine-attributes', '--doctrine', '3.7')).toMatchObject({
      exitCode: 0,
    });
    expect(ordersIn(app)).toEqual(["OrderBy(['writtenAt' => 'ASC'])"]);
  });
});

test.each(['', '<mapped-superclass name="Base"/>'])(
  'Doctrator reports the positions of a key, beside %j',
  async (other) => {
    const app = workspace({
      'Seat.orm.xml': `<doctrine-mapping>${other}<entity name="Seat">
      <id name="place" type="integer" position="2"/><id name="row" type="integer" position="1"/>
    </entity></doctrine-mapping>`,
    });
    const result = await app.json('convert', '.', '--to', 'doctrator-yaml', '--allow-loss');
    expect(lossesOf(result).toSorted()).toEqual(['field place / key-position', 'field row / key-position']);
    expect(app.read('config/doctrator/schema.yml').match(/\w+(?=: \{ id:)/g)).toEqual(['row', 'place']);
  },
);
