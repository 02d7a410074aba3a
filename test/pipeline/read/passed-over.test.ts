import { describe, expect, test } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const KILN = 'App\\Kiln:\n  type: entity\n  id:\n    id: { type: integer }\n';
const KILN_XML =
  '<doctrine-mapping><entity name="App\\Kiln"><id name="id" type="integer"/></entity></doctrine-mapping>';
const skipped = ({ diagnostics }) => diagnostics.filter(({ code }) => code === 'SKIPPED_FILE');

describe('a named file', () => {
  test.each([[[]], [['--from', 'doctrine1-yaml']]])(
    'is read as Doctrine 1 although it is .yaml, with %j',
    async (flags) => {
      const app = fixtureWorkspace('safety/doctrine1-yaml-extension');
      const result = await app.json('convert', 'schema.yaml', '--to', 'doctrine-xml', '--out', 'out', ...flags);

      expect([result.exitCode, skipped(result)]).toEqual([0, []]);
      expect(app.read('out/Post.dcm.xml')).toContain('length="120"');
    },
  );

  test('stays the definition of a project', async () => {
    const app = fixtureWorkspace('safety/doctrine1-yaml-extension');
    await app.run('import', 'schema.yaml');
    app.edit('ormshift.xml', 'length="120"', 'length="80"');

    expect([(await app.run('export')).exitCode, (await app.run('check')).exitCode]).toEqual([0, 0]);
    expect(Object.keys(app.snapshot())).toEqual(['ormshift.xml', 'schema.yaml']);
    expect(app.read('schema.yaml')).toContain('length: 80');
  });

  test.each([
    ['kiln.txt', KILN, 'doctrine-yaml'],
    ['Kiln.orm.xml.dist', KILN_XML, 'doctrine-xml'],
    [
      'schema',
      '<database name="a"><table name="t"><column name="id" type="INTEGER"/></table></database>',
      'propel-xml',
    ],
    ['Kiln.inc', '<?php\n#[\\Doctrine\\ORM\\Mapping\\Entity]\nclass Kiln {}\n', 'doctrine-attributes'],
  ])('%s is read by its content', async (name, text, format) => {
    const { modules } = await workspace({ [name]: text }).json('validate', name);

    expect(modules).toMatchObject([{ format }]);
  });

  test('that is a backup beside the definition is not read', async () => {
    const app = workspace({ 'Kiln.orm.yml': KILN, 'Kiln.orm.yml.bak': KILN });
    const { diagnostics } = await app.json('validate', 'Kiln.orm.yml', 'Kiln.orm.yml.bak');

    expect(diagnostics.map(({ code }) => code)).not.toContain('DUPLICATE_ENTITY');
  });

  test('that no format takes is reported', async () => {
    const app = workspace({ 'Kiln.orm.yml': KILN, 'other.xml': '<phpunit/>' });

    expect(skipped(await app.json('validate', 'Kiln.orm.yml', 'other.xml'))).toMatchObject([{ file: 'other.xml' }]);
  });
});

describe('a file in a folder', () => {
  test.each([
    ['config/Page.phpcr.xml', '<doctrine-mapping><document name="Page"/></doctrine-mapping>', 'PHPCR'],
    ['config/Oven.orm.xml', '<doctrine-mappings/>', 'the root is neither'],
    ['config/schema.yaml', 'Post:\n  columns:\n    title: string(20)\n', 'Name the file as a path'],
    ['db/schema.xml', '<schema><types/></schema>', 'the content is not'],
    ['shop.skipper', '<project/>', 'the content is not'],
  ])('%s gets the reason why it is skipped', async (name, text, reason) => {
    const app = workspace({ 'config/Kiln.orm.yml': KILN, [name]: text });

    expect(skipped(await app.json('validate', '.'))).toMatchObject([
      { file: name, message: expect.stringContaining(reason) },
    ]);
  });

  test('shares the line of those with the same reason', async () => {
    const page = 'Page:\n  referenceable: true\n';
    const app = workspace({ 'Kiln.orm.yml': KILN, 'A.phpcr.yml': page, 'B.phpcr.yml': page, 'C.couchdb.yml': page });

    expect(skipped(await app.json('validate', '.'))).toMatchObject([
      { message: expect.stringContaining('and 2 more') },
    ]);
  });

  test('that only has the name of a store gets no line', async () => {
    const app = workspace({
      'Kiln.orm.yml': KILN,
      'services.orm.yml': 'services:\n  a: ~\n',
      'services.phpcr.xml': '<container><services/></container>',
      'phpunit.xml': '<phpunit/>',
    });

    expect(skipped(await app.json('validate', '.'))).toEqual([]);
  });
});

test.each([
  ['validate'],
  ['diagram'],
  ['import'],
  ['check'],
  ['sql', '--dialect', 'mysql'],
  ['generate', '--out', 'out'],
  ['convert', '--to', 'doctrine-xml'],
])('%s says why nothing was found', async (command, ...flags) => {
  const { diagnostics } = await fixtureWorkspace('safety/validate-foreign-skipper').json(
    command,
    'm.skipper',
    ...flags,
  );

  expect(diagnostics.map(({ code }) => code)).toEqual(['UNSUPPORTED', 'NOTHING_FOUND']);
});

describe('a YAML key that has lost its indentation', () => {
  test('is ignored, as Doctrine ignores it', async () => {
    const app = fixtureWorkspace('safety/yaml-stray-top-level-key');
    const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'doctrine-attributes');

    expect([exitCode, diagnostics.filter(({ code }) => code === 'IGNORED_KEY')]).toMatchObject([0, [{ line: 6 }]]);
    expect(app.read('src/Kiln.php')).toContain('#[ORM\\Entity]');
  });

  test('is no document of the ODM', async () => {
    const app = workspace({
      'Note.mongodb.yml': 'App\\Note:\n  fields:\n    id: { id: true }\nindexes:\n  a: { keys: { a: asc } }\n',
    });
    const { exitCode, diagnostics } = await app.json('import', '.');

    expect([exitCode, diagnostics.map(({ code }) => code)]).toEqual([0, ['IGNORED_KEY']]);
    expect(app.read('ormshift.xml')).not.toContain('indexes');
  });

  test('is told from a class without a type', async () => {
    const { diagnostics } = await workspace({ 'Kiln.orm.yml': `${KILN}App\\Oven:\n  table: oven\n` }).json(
      'import',
      '.',
    );

    expect(diagnostics.map(({ code }) => code)).toContain('BAD_DEFINITION');
  });
});

describe("ORM Designer's configuration", () => {
  test('gets a warning for each file in a folder', async () => {
    const app = fixtureWorkspace('safety/designer-config-ignored');
    app.write('config/hibernate.cfg.xml', '<hibernate-configuration/>');
    app.write('config/Mine.cfg.xml', '<skipper-configuration/>');
    const result = await app.json('formats', '--config', 'config');

    expect(result.exitCode).toBe(0);
    expect(Object.fromEntries(skipped(result).map(({ file, hint }) => [file, hint]))).toEqual({
      'config/Mine.cfg.xml': expect.stringContaining('Rename it'),
      'config/Shelf.cfg.xml': expect.stringContaining('docs/reference/configuration.md'),
      'config/after.uscript.xml': expect.stringContaining('docs/reference/scripts.md'),
    });
  });

  test('is refused with the same hint where it is named', async () => {
    const result = await fixtureWorkspace('safety/designer-config-ignored').json(
      'formats',
      '--config',
      'config/Shelf.cfg.xml',
    );

    expect(result.diagnostics).toMatchObject([
      { code: 'BAD_CONFIGURATION', hint: expect.stringContaining('docs/reference/configuration.md') },
    ]);
  });
});

test('classes of the PHPCR ODM get a line', async () => {
  const page = '<?php\nuse Doctrine\\ODM\\PHPCR\\Mapping\\Attributes as PHPCR;\n#[PHPCR\\Document]\nclass Page {}\n';

  expect(skipped(await workspace({ 'Kiln.orm.yml': KILN, 'Page.php': page }).json('validate', '.'))).toMatchObject([
    { file: 'Page.php' },
  ]);
});
