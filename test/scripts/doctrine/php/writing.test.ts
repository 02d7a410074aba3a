import { describe, expect, it } from 'vitest';
import { CASES } from '../cases.js';
import { fixtureWorkspace, workspace } from '../../../support/workspace.js';
import { exportEdited, findingsOf, imported } from '../../support.js';

const FILE = 'config/App.Post.php';
const EXPORTED = `<?php

use Doctrine\\ORM\\Mapping\\ClassMetadataInfo;

$metadata->setInheritanceType(ClassMetadataInfo::INHERITANCE_TYPE_NONE);
$metadata->mapField(array(
   'fieldName' => 'id',
   'id' => true,
  ));
// The headline.
$metadata->mapField(array(
   'fieldName' => 'title',
   'length' => NULL,
  ));
$metadata->mapField(array('fieldName' => 'body'));
$metadata->setIdGeneratorType(ClassMetadataInfo::GENERATOR_TYPE_NONE);
`;

describe('writing PHP mappings', () => {
  it.each(CASES.filter((name) => name !== 'gedmo'))('holds all of %s', async (name) => {
    const result = await fixtureWorkspace(`doctrine/${name}`).json(
      'check',
      'xml',
      '--via',
      'doctrine-php',
      '--doctrine',
      '2',
    );

    expect(result.diagnostics.filter(({ severity }) => severity === 'loss' || severity === 'error')).toEqual([]);
  });

  it('gives a join column both the names that ORM 3 needs', async () => {
    const app = workspace({
      'Post.orm.yml':
        'Post: { type: entity, manyToOne: { parent: { targetEntity: Post, joinColumn: { nullable: false } } } }',
    });

    expect(await app.run('convert', '.', '--to', 'doctrine-php')).toMatchObject({ exitCode: 0 });
    expect(app.read('Post.php')).toMatch(/'name' => '',\s+'referencedColumnName' => 'id',\s+'nullable' => false/);
  });

  it('loses Gedmo, which has no PHP driver', async () => {
    const result = await fixtureWorkspace('doctrine/gedmo').json('convert', 'xml', '--to', 'doctrine-php');

    expect(result.exitCode).toBe(1);
    expect(result.diagnostics.find(({ severity }) => severity === 'loss').setting).toContain('behavior');
  });

  it.each([
    ['a value', '<field name="title"', '<field name="title" length="80"', "'length' => NULL", "'length' => 80"],
    [
      'text as text',
      '<field name="title"',
      `<field name="title" column="a'b"`,
      "'title',\n",
      "'title',\n   'columnName' => 'a\\'b',\n",
    ],
    ['a removed field', /<field name="body"[^>]*>/, '', "$metadata->mapField(array('fieldName' => 'body'));\n", ''],
    [
      'a new field',
      '<field name="body"',
      '<field name="lead"/><field name="body"',
      "$metadata->mapField(array('fieldName' => 'body'",
      "$metadata->mapField(array('fieldName' => 'lead'));\n$metadata->mapField(array('fieldName' => 'body'",
    ],
    [
      'a setting that was the default',
      'primary="true"',
      'primary="true" generator="AUTO"',
      'ClassMetadataInfo::GENERATOR_TYPE_NONE',
      '\\Doctrine\\ORM\\Mapping\\ClassMetadata::GENERATOR_TYPE_AUTO',
    ],
  ])('merges %s and nothing else', async (_what, from, to, before, after) => {
    const app = workspace({ [FILE]: EXPORTED });

    expect(await exportEdited(app, [from, to])).toMatchObject({ exitCode: 0 });
    expect(app.read(FILE)).toBe(EXPORTED.replace(before, () => after));
    expect(await app.run('check')).toMatchObject({ exitCode: 0 });
  });

  it('edits a call in loadMetadata, and rewrites a chain that maps one member', async () => {
    const app = fixtureWorkspace('doctrine-php/builders');
    const before = app.snapshot('src');

    const result = await exportEdited(app, ['length="80"', 'length="90"'], ['precision="10"', 'precision="12"']);

    expect(result.exitCode).toBe(0);
    expect(app.read('src/Customer.php')).toBe(before['Customer.php'].replace('80', '90'));
    expect(app.read('src/Order.php')).toBe(
      before['Order.php'].replace(
        /\$builder->createField\('total'.*/,
        () => `$metadata->mapField([
            'fieldName' => 'total',
            'type' => 'decimal',
            'precision' => 12,
            'scale' => 2,
            'nullable' => true,
        ]);`,
      ),
    );
  });

  it('refuses a change to what a helper maps', async () => {
    const app = fixtureWorkspace('doctrine-php/builders');
    const before = app.snapshot('src');

    const result = await exportEdited(app, ['column="updated_at"', 'column="changed_at"']);

    expect(findingsOf(result)).toEqual(['error CANNOT_MERGE 40']);
    expect(app.snapshot('src')).toEqual(before);
  });

  it('never deletes a class, and says that its method stays', async () => {
    const app = fixtureWorkspace('doctrine-php/builders');
    const before = app.snapshot('src');

    const result = await app.json('convert', '.', '--to', 'doctrine-xml', '--remove-source');

    expect(result.exitCode).toBe(0);
    expect(app.snapshot('src')).toEqual(before);
    expect(result.diagnostics.map(({ message }) => message).join()).toContain(
      'Shop\\Customer and 1 more keep their loadMetadata()',
    );
  });

  it('does not prune a class', async () => {
    const app = fixtureWorkspace('doctrine-php/builders');
    const before = app.snapshot('src');
    await imported(app);
    app.edit('ormshift.xml', /<entity name="Shop\\Order"[^]*?<\/entity>/, '');

    expect(findingsOf(await app.json('export', '--prune'))).toContain('error CANNOT_MERGE 22');
    expect(app.snapshot('src')).toEqual(before);
  });

  it('deletes a mapping file that was converted or pruned', async () => {
    const [converted, pruned] = [
      workspace({ [FILE]: EXPORTED }),
      workspace({ [FILE]: EXPORTED, 'config/App.Tag.php': EXPORTED }),
    ];
    await imported(pruned);
    pruned.edit('ormshift.xml', /<entity name="App\\Post"[^]*?<\/entity>/, '');

    await converted.run('convert', '.', '--to', 'doctrine-xml', '--remove-source');
    await pruned.run('export', '--prune');

    expect(Object.keys(converted.snapshot())).toEqual(['config/doctrine/App.Post.dcm.xml']);
    expect(Object.keys(pruned.snapshot('config'))).toEqual(['App.Tag.php']);
  });

  it('converts to attributes once, with the constants', async () => {
    const app = fixtureWorkspace('doctrine-php/builders');

    expect(await app.run('convert', '.', '--to', 'doctrine-attributes')).toMatchObject({ exitCode: 0 });

    expect(app.read('src/Order.php')).toContain(
      "#[ORM\\Column(type: Types::STRING, length: 191, options: ['default' => self::OPEN])]",
    );
    expect(await app.json('convert', '.', '--to', 'doctrine-attributes')).toMatchObject({ exitCode: 0, files: [] });
  });
});
