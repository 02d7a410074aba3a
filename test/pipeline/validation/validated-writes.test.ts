// convert, export and generate run the rules of validate on what they are about to write.
import { describe, expect, it } from 'vitest';
import { classFile, succeed, withCode, xmlMapping } from '../../kit/php-classes/support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const COMPOSER = { 'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src/"}}}' };
const ID = '#[ORM\\Id, ORM\\Column] private int $id;';
const entity = (name, body = '') => ({
  [`src/${name}.php`]: classFile(`#[ORM\\Entity]\nclass ${name}\n{\n    ${ID}\n    ${body}\n}`),
});
const flawsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== 'notice').map(({ severity, code }) => `${severity} ${code}`);

async function imported(files, ...edits) {
  const app = workspace({ ...COMPOSER, ...files });
  await succeed(app, 'import', '.');
  for (const [from, to] of edits) app.edit('ormshift.xml', from, to);
  return app;
}

describe('an error that a write would introduce', () => {
  it.each([[[]], [['--dry-run']], [['--out', 'copy']], [['--allow-loss']], [['--to', 'doctrine-annotations']]])(
    'stops export %j, with the hints of validate',
    async (flags) => {
      const app = fixtureWorkspace('safety/export-unknown-target');
      const before = app.snapshot();

      const { exitCode, diagnostics, files } = await app.json('export', ...flags);

      expect([exitCode, files, app.snapshot()]).toEqual([2, [], before]);
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      expect(errors).toMatchObject([
        { code: 'UNKNOWN_TYPE', file: 'ormshift.xml', line: 12, hint: 'Did you mean "string"?' },
        { code: 'UNKNOWN_TARGET', file: 'ormshift.xml', line: 13, hint: 'Did you mean App\\Note?' },
      ]);
      expect((await app.json('validate')).diagnostics).toEqual(errors);
    },
  );

  it('is a type that the property cannot hold', async () => {
    const app = fixtureWorkspace('safety/retype-keeps-php-type');
    const before = app.snapshot();

    expect(flawsOf(await app.json('export'))).toEqual(['error PROPERTY_TYPE']);
    expect(flawsOf(await app.json('validate'))).toEqual(['error PROPERTY_TYPE']);
    expect(app.snapshot()).toEqual(before);

    app.edit('src/Note.php', 'string $rank', '?\\DateTime $rank');
    expect(await app.json('export', '--force')).toMatchObject({ exitCode: 0 });
  });

  it('may be in a module that is not written', async () => {
    const app = await imported(
      {
        ...entity('Note', '#[ORM\\ManyToOne(targetEntity: Shelf::class)] private $shelf;'),
        'map/Shelf.orm.xml': xmlMapping(
          '<entity name="App\\Shelf"><id name="id" column="id" type="integer"/></entity>',
        ),
      },
      ['column="id"', 'column="number"'],
    );

    expect(withCode((await app.json('export')).diagnostics, 'BAD_JOIN_COLUMN')).toMatchObject([
      { severity: 'error', entity: 'App\\Note' },
    ]);
  });

  it('is a member without a property, in the class that Composer loads', async () => {
    const app = fixtureWorkspace('safety/new-field-no-property');
    app.write(
      'backup/Note.php',
      '<?php namespace App; class Note { private $id; private $approved; private $title; private $colour; }',
    );

    const result = await app.json('export', '--to', 'doctrine-xml', '--out', 'out');
    expect(flawsOf(result)).toEqual(['error MISSING_PROPERTY']);
  });

  it('is what ORM 3 rejects, where an edit brings it into an application on ORM 3', async () => {
    const edit = ['kind="many-to-one"', 'kind="many-to-one" cascade="merge"'];
    const app = await imported(entity('Note', '#[ORM\\ManyToOne] private Note $parent;'), edit);

    expect(flawsOf(await app.json('export', '--doctrine', '3'))).toEqual(['error ORM3_REJECTS']);
  });

  it('is not excused by a loss in the same entity', async () => {
    const added = '<field name="c" type="strng"/><field name="d" default-expression="RAND()"/></entity>';
    const app = await imported(entity('Note'), ['</entity>', added]);

    const flaws = flawsOf(await app.json('export', '--allow-loss'));

    expect(flaws).toEqual(['loss LOST_SETTING', 'error UNKNOWN_TYPE']);
  });

  it('stops generate', async () => {
    const columns = 'id: { id: auto, type: integer }\n    title: { type: string, name: id }';
    const app = workspace({ 'schema.yml': `Model\\Article:\n  columns:\n    ${columns}\n` });

    const { exitCode, diagnostics } = await app.json('generate', 'schema.yml', '--out', 'src');

    expect([exitCode, Object.keys(app.snapshot())]).toEqual([2, ['schema.yml']]);
    expect(withCode(diagnostics, 'DUPLICATE_COLUMN')).toMatchObject([
      { severity: 'error', entity: 'Model\\Article', file: 'schema.yml', line: 4 },
    ]);
  });

  it('can be allowed by the setting of its rule', async () => {
    const app = fixtureWorkspace('safety/retype-keeps-php-type');
    const setting =
      '<application-settings><setting name="Validate/PROPERTY_TYPE" value="warning"/></application-settings>';
    app.write(
      'own.skipper.cfg.xml',
      `<skipper-configuration><global-configuration>${setting}</global-configuration></skipper-configuration>`,
    );

    expect(flawsOf(await app.json('export'))).toEqual(['warning PROPERTY_TYPE']);
    expect(app.read('src/Note.php')).toContain('datetime');
  });
});

describe('an error that was there before', () => {
  const flawed = entity('Note', "#[ORM\\Column(type: 'strng')] private $title;");

  it.each([
    ['convert', '.', '--to', 'doctrine-xml'],
    ['convert', '.', '--to', 'doctrine-yaml', '--out', 'copy'],
    ['generate', 'src', '--out', 'generated'],
  ])('is a warning in %s %s %s %s', async (...command) => {
    const result = await workspace(flawed).json(...command);

    expect([result.exitCode, flawsOf(result)]).toEqual([0, ['warning UNKNOWN_TYPE']]);
    expect(withCode(result.diagnostics, 'UNKNOWN_TYPE')).toMatchObject([{ file: 'src/Note.php', line: 11 }]);
  });

  it.each([
    ['field', 'Note', 'title', 'heading'],
    ['entity', 'Note', 'Memo'],
  ])('stays a warning when its %s is renamed', async (...names) => {
    const app = await imported(flawed);
    await succeed(app, 'rename', ...names);

    const result = await app.json('export');

    expect([result.exitCode, flawsOf(result)]).toEqual([0, ['warning UNKNOWN_TYPE']]);
  });

  it('does not cover a second one like it', async () => {
    const app = await imported(flawed, ['</entity>', '<field name="body" type="strng"/></entity>']);

    expect((await app.json('export')).diagnostics.filter(({ code }) => code === 'UNKNOWN_TYPE')).toMatchObject([
      { severity: 'warning', setting: 'field title' },
      { severity: 'error', setting: 'field body' },
    ]);
  });
});

it('writes a flaw that follows from an accepted loss', async () => {
  const app = workspace({
    ...COMPOSER,
    'dump.sql': `-- Dialect: sqlite
      CREATE TABLE country (id INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE);
      CREATE TABLE city (id INTEGER PRIMARY KEY, country TEXT REFERENCES country (code));`,
  });
  const command = ['convert', 'dump.sql', '--to', 'doctrine-attributes'];

  expect((await app.json(...command)).exitCode).toBe(1);
  const result = await app.json(...command, '--allow-loss');

  expect(result.exitCode).toBe(0);
  expect(flawsOf(result)).toContain('warning BAD_JOIN_COLUMN');
  expect(flawsOf(await app.json('validate', 'src'))).toContain('error BAD_JOIN_COLUMN');
});

it('passes on a warning only where the write changes what it is about', async () => {
  const files = entity(
    'Note',
    "#[ORM\\Column(type: 'decimal', precision: 10)] private float $a; #[ORM\\Column] private int $b;",
  );
  const app = await imported(files, ['<field name="b"', '<field name="b" nullable="true"']);

  expect(flawsOf(await app.json('convert', '.', '--to', 'doctrine-xml', '--dry-run'))).toEqual([]);
  expect((await app.json('export')).diagnostics).toMatchObject([{ code: 'PROPERTY_TYPE', setting: 'field b' }]);
});
