import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import {
  DOCTRINE_YAML,
  inAttributes,
  inXml,
  manifest,
  symfony,
  UNDERSCORE,
  unmapped,
  withCode,
} from '../../support/garden.js';

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

it('takes the naming strategy from an application in a subfolder', async () => {
  const app = fixtureWorkspace('safety/app-in-subfolder-naming');
  const result = await app.json('sql', '.', '--dialect', 'mysql');
  expect(result.diagnostics).toEqual([]);
  expect(result.sql).toMatch(/by_day`? \(`?sown_on/);
  expect(result.sql).toBe((await app.json('sql', 'web', '--dialect', 'mysql')).sql);
  expect((await app.json('validate', '.')).diagnostics).toEqual([]);
  await app.run('import', '.');
  expect((await app.json('sql', '--dialect', 'mysql')).sql).toBe(result.sql);
});

describe('two applications that each have a class Garden\\Seed', () => {
  const application = (field, more) => ({
    'composer.json': manifest(),
    [DOCTRINE_YAML]: symfony('xml', undefined, more),
    'src/Seed.php': unmapped('Seed', [field]),
    'config/doctrine/Seed.orm.xml': inXml('Seed', [field]),
  });
  const TWO = { ...under('shop', application('soldOn', UNDERSCORE)), ...under('farm', application('sownOn')) };

  it.each([[['convert', '.', '--to', 'doctrine-attributes']], [['export', '--to', 'doctrine-attributes']]])(
    'get their own mapping from %j',
    async (command) => {
      const app = workspace(TWO);
      await app.run('import', '.');
      const result = await app.json(...command);
      expect(result.exitCode).toBe(0);
      expect(app.read('shop/src/Seed.php')).toBe(inAttributes('Seed', ['soldOn']));
      expect(app.read('farm/src/Seed.php')).toBe(inAttributes('Seed', ['sownOn']));
      expect(withCode(result, 'NEXT_STEP').map(({ file }) => file)).toEqual([
        `farm/${DOCTRINE_YAML}`,
        `shop/${DOCTRINE_YAML}`,
      ]);
    },
  );

  it('get new files in their own folders, also under --out', async () => {
    const classes = { 'composer.json': manifest(), 'src/Seed.php': inAttributes('Seed') };
    const app = workspace({ ...under('a', classes), ...under('b', classes) });
    const { files } = await app.json('convert', '.', '--to', 'doctrine-xml', '--out', 'out');
    expect(files.map(({ path }) => path)).toEqual(
      ['a', 'b'].map((it) => `out/${it}/config/doctrine/Garden.Seed.dcm.xml`),
    );
  });

  it('are no duplicates, and each has its own schema', async () => {
    const app = workspace(TWO);
    expect((await app.json('validate', '.')).diagnostics).toEqual([]);
    expect((await app.json('check', '.')).diagnostics).toEqual([]);
    expect((await app.json('sql', '.', '--dialect', 'sqlite')).sql).toMatch(
      /-- .*farm[^]*sownOn[^]*-- .*shop[^]*sold_on/,
    );
    expect((await app.json('diagram', '.', '--format', 'dbml')).diagram).toMatch(/sownOn[^]*sold_on/);
  });

  it('are each compared with their own earlier state', async () => {
    const app = workspace({ ...under('old', TWO), ...under('new', TWO) });
    app.write('new/shop/config/doctrine/Seed.orm.xml', inXml('Seed', ['soldOn', 'price']));
    expect((await app.json('diff', 'old', 'new')).changes).toMatchObject([{ action: 'added', setting: 'field price' }]);
  });

  it('go by their own releases of Doctrine', async () => {
    const app = workspace({ ...TWO, 'shop/composer.json': manifest({ require: { 'doctrine/orm': '^3.0' } }) });
    for (const name of ['shop', 'farm'])
      app.edit(`${name}/config/doctrine/Seed.orm.xml`, 'Seed"', 'Seed" change-tracking-policy="NOTIFY"');
    const files = withCode(await app.json('convert', '.', '--to', 'doctrine-attributes'), 'ORM3_REJECTS').map(
      ({ file }) => file,
    );
    expect(files).toEqual(['shop/config/doctrine/Seed.orm.xml']);
  });
});

describe('a package of a monorepo', () => {
  const application = (name) => ({
    'composer.json': manifest({ require: { 'doctrine/orm': '^2.17', 'garden/soil': '*' } }),
    [DOCTRINE_YAML]: symfony(
      'attribute',
      'src',
      `            Soil: { type: attribute, dir: '%kernel.project_dir%/../../packages/soil/src', prefix: Soil }\n${UNDERSCORE}`,
    ),
    [`src/${name}.php`]: inAttributes(name, ['plot']).replace(
      "Column(type: 'string')",
      'ManyToOne(targetEntity: \\Soil\\Plot::class)',
    ),
  });
  const MONOREPO = {
    ...under('apps/farm', application('Seed')),
    ...under('apps/shop', application('Order')),
    'packages/soil/composer.json': JSON.stringify({ name: 'garden/soil' }),
    'packages/soil/src/Plot.php': inAttributes('Plot', ['dugOn'], 'Soil'),
    'packages/soil/old/Plot.orm.xml': inXml('Plot', ['label'], 'Soil'),
  };

  it('takes the settings and the drivers of the applications that load it, and is in the schema of each', async () => {
    const result = await workspace(MONOREPO).json('sql', '.', '--dialect', 'sqlite');
    expect(result.diagnostics).toMatchObject([{ code: 'NOT_LOADED', file: 'packages/soil/old/Plot.orm.xml' }]);
    expect(result.sql.match(/dug_on/g)).toHaveLength(2);
    expect(result.sql.match(/REFERENCES "?plot/g)).toHaveLength(2);
  });

  it('is drawn once, and its entities are known to both', async () => {
    const app = workspace(MONOREPO);
    expect(await app.json('diagram', '.', '--format', 'mermaid')).toMatchObject({ boxes: 3, links: 2 });
    expect((await app.json('validate', '.')).diagnostics).toMatchObject([{ code: 'NOT_LOADED' }]);
  });
});
