import { describe, expect, test } from 'vitest';
import { fixtureWorkspace } from '../../support/workspace.js';

const [CLASS, XML] = ['src/Entity/Book.php', 'config/doctrine/App.Entity.Book.dcm.xml'];
const losses = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'loss');
const convert = (app, ...flags) => app.json('convert', '.', '--remove-source', '--to', ...flags);
const sqlOf = async (app) => (await app.run('sql', '.', '--dialect', 'sqlite')).stdout;

describe.each([
  {
    fixture: 'orm-xml-index-dropped',
    older: '^3.4',
    argument: /#\[ORM\\Column\(type: 'string', index: true\)\]/,
    attribute: /name="title" type="string" index="true"/,
    sql: /CREATE INDEX "IDX_\w+" ON "Book" \("title"\)/,
  },
  {
    fixture: 'orm-xml-id-position-dropped',
    older: '^3.6',
    argument: /Id\(position: 2\)[^$]*\$volume[^$]*Id\(position: 1\)[^$]*\$series/,
    attribute: /name="volume" type="integer" position="2"/,
    sql: /PRIMARY KEY \("series", "volume"\)/,
  },
])('$fixture', ({ fixture, older, argument, attribute, sql }) => {
  test('arrives in attributes, in XML again, and in SQL', async () => {
    const app = fixtureWorkspace(`safety/${fixture}`);
    expect(await sqlOf(app)).toMatch(sql);

    expect((await convert(app, 'doctrine-attributes')).exitCode).toBe(0);
    expect(app.read(CLASS)).toMatch(argument);
    expect(await sqlOf(app)).toMatch(sql);

    expect((await convert(app, 'doctrine-xml')).exitCode).toBe(0);
    expect(app.read(XML)).toMatch(attribute);
  });

  test.each(['doctrine-yaml', 'doctrine-annotations', 'doctrine-php'])('is a loss in %s', async (target) => {
    expect((await convert(fixtureWorkspace(`safety/${fixture}`), target)).exitCode).toBe(1);
  });

  test('is a loss on an older release, which never gets the argument', async () => {
    const app = fixtureWorkspace(`safety/${fixture}`);
    app.edit('composer.json', '^3.7', older);

    expect((await convert(app, 'doctrine-attributes')).exitCode).toBe(1);
    expect((await convert(app, 'doctrine-attributes', '--allow-loss')).exitCode).toBe(0);
    expect(app.read(CLASS)).not.toMatch(/index|position/);
  });

  test.each([XML, CLASS])('stays in %s on an older release', async (path) => {
    const app = fixtureWorkspace(`safety/${fixture}`);
    if (path === CLASS) await convert(app, 'doctrine-attributes');
    app.edit('composer.json', '^3.7', older);
    const before = app.read(path);
    await app.run('import', '.');
    app.edit('ormshift.xml', 'type="integer"', 'type="bigint"');

    expect([(await app.run('export')).exitCode, (await app.run('check')).exitCode]).toEqual([0, 0]);
    expect(app.read(path).replace('bigint', 'integer')).toBe(before);
    expect(app.read(path)).toContain('bigint');
  });
});

test('a position puts an association first in a key', async () => {
  const app = fixtureWorkspace('safety/orm-xml-id-position-dropped');
  app.edit(
    XML,
    '<id name="series" type="integer" position="1"/>',
    `<id name="series" association-key="true" position="1"/><many-to-one field="series" target-entity="Series"/></entity>
    <entity name="App\\Entity\\Series"><id name="id" type="integer"/>`,
  );
  expect(await sqlOf(app)).toContain('PRIMARY KEY ("series_id", "volume")');

  expect((await convert(app, 'doctrine-attributes')).exitCode).toBe(0);
  expect((await convert(app, 'doctrine-xml')).exitCode).toBe(0);
  expect(app.read(XML)).toContain('<id name="series" association-key="true" position="1"/>');
});

describe('the arguments of JoinColumn by position', () => {
  const lock = (version) => JSON.stringify({ packages: [{ name: 'doctrine/orm', version }] });

  test.each([
    ['3.7.5', 'unique="false"/>'],
    ['3.3.3', 'nullable="false"'],
    ['2.14.1', 'nullable="false"'],
  ])('are read as ORM %s reads them', async (version, written) => {
    const app = fixtureWorkspace('safety/orm-join-column-positional');
    app.write('composer.lock', lock(version));

    expect((await convert(app, 'doctrine-xml')).exitCode).toBe(0);
    expect(app.read(XML)).toContain(written);
    expect(app.read(XML).includes('nullable')).toBe(version !== '3.7.5');
  });

  test('are a loss where the release may have either order', async () => {
    const app = fixtureWorkspace('safety/orm-join-column-positional');
    app.edit('composer.json', '^3.7', '^3.0');

    expect(losses(await convert(app, 'doctrine-xml'))).toMatchObject([
      { line: 14, hint: expect.stringContaining('names') },
    ]);
  });

  test('keep their places in an edit', async () => {
    const app = fixtureWorkspace('safety/orm-join-column-positional');
    await app.run('import', '.');
    app.edit('ormshift.xml', 'unique="false"', 'unique="true"');

    expect((await app.run('export')).exitCode).toBe(0);
    expect(app.read(CLASS)).toContain("JoinColumn('sequel_id', 'id', false, true)");
  });

  test('are a loss where they say deferrable', async () => {
    const app = fixtureWorkspace('safety/orm-join-column-positional');
    app.edit(CLASS, 'false, false', 'true');

    expect(losses(await convert(app, 'doctrine-xml'))).toMatchObject([
      { message: expect.stringContaining('deferrable') },
    ]);
  });
});

test('the one argument of ORM 3.7 that XML lacks is a loss', async () => {
  const result = await convert(fixtureWorkspace('safety/orm-new-attribute-arguments'), 'doctrine-xml');

  expect(
    losses(result)
      .map(({ line }) => line)
      .sort(),
  ).toEqual([23]);
});

test('a BcMath\\Number property is a number column', async () => {
  const app = fixtureWorkspace('safety/orm-join-column-positional');
  app.edit(
    CLASS,
    'public int $id;',
    'public int $id;\n#[ORM\\Column(precision: 8, scale: 2)] public \\BcMath\\Number $price;',
  );

  expect(await sqlOf(app)).toContain('"price" NUMERIC(8, 2)');
});
