import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';

const orm = (content) => ({
  'config/App.Book.dcm.xml': `<doctrine-mapping xmlns:x="urn:x"><entity name="App\\Book">
<id name="id" type="integer"/><field name="title" type="string" length="120"/>
${content}
</entity></doctrine-mapping>\n`,
});
const odm = (content) => ({
  'config/Book.mongodb.xml': `<doctrine-mongo-mapping><document name="App\\Book" collection="c120">
<id/><field name="title" type="string"/>
${content}
</document></doctrine-mongo-mapping>\n`,
});
const php = (content) => ({
  'config/App.Book.php': `<?php
$metadata->mapField(['fieldName' => 'id', 'type' => 'string', 'id' => true, 'length' => 120]);
$metadata->mapField(['fieldName' => 'a', ${content}]);\n`,
});
const propel = (content) => ({
  'schema.xml': `<database name="a" xmlns:x="urn:x"><table name="book">
<column name="id" type="VARCHAR" size="120" primaryKey="true"/>
${content}
</table></database>\n`,
});
const join = (attribute) =>
  `<many-to-one field="next" target-entity="Book"><join-column name="n" ${attribute}/></many-to-one>`;
const losses = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'loss');

describe.each([
  ['an attribute of a field', orm('<field name="a" sharded="true"/>'), 'doctrine-attributes'],
  ['an empty attribute', orm('<field name="a" sharded=""/>'), 'doctrine-attributes'],
  ['an element', orm('<partition by="id"/>'), 'doctrine-yaml'],
  ['an attribute of a join column', orm(join('match="FULL"')), 'doctrine-attributes'],
  [
    'an argument of an object',
    orm('<field name="a"><options><option name="default"><object class="Now" zone="UTC"/></option></options></field>'),
    'doctrine-attributes',
  ],
  [
    'an attribute of a cascade',
    orm('<many-to-one field="n" target-entity="Book"><cascade><cascade-persist deep="1"/></cascade></many-to-one>'),
    'doctrine-attributes',
  ],
  ['a key of a PHP mapping', php("'sharded' => true"), 'doctrine-xml'],
  ['an element of the ODM', odm('<clustered-index key="title"/>'), 'odm-attributes'],
  ['a key that an ODM field passes on', odm('<field name="a" targetDocument="Book"/>'), 'odm-attributes'],
  [
    'a part of a search index',
    odm('<search-indexes><search-index dynamic="true" partitions="2"/></search-indexes>'),
    'odm-attributes',
  ],
  ['a part of a shard key', odm('<shard-key><key name="title" hashed="true"/></shard-key>'), 'odm-attributes'],
  [
    'a part of a vendor in Propel',
    propel('<vendor type="mysql" since="8"><parameter name="Engine" value="InnoDB"/></vendor>'),
    'doctrine-xml',
  ],
  ['a foreign attribute in Propel', propel('<column name="a" type="INTEGER" x:audit="true"/>'), 'doctrine-xml'],
])('%s that is not known', (_, files, target) => {
  test('stops a conversion, and says where', async () => {
    const app = workspace(files);
    const result = await app.json('convert', '.', '--to', target, '--remove-source');

    expect([result.exitCode, losses(result)]).toMatchObject([
      1,
      [{ code: 'UNKNOWN_SETTING', line: 3, hint: expect.any(String) }],
    ]);
    expect(app.snapshot()).toEqual(files);
  });

  test('stays in its file through an edit', async () => {
    const app = workspace(files);
    const [[path, text]] = Object.entries(files);
    await app.run('import', '.');
    app.edit('ormshift.xml', /120(?=")(?<=(length="|table="c)120)/, '80');

    expect([(await app.run('export')).exitCode, (await app.run('check')).exitCode]).toEqual([0, 0]);
    expect(app.read(path)).toBe(text.replace('120', '80'));
  });
});

test.each([
  ['in Doctrine XML', orm('<field name="a" x:audit="true"/>'), 'doctrine-attributes'],
  ['in the XML of the ODM', odm('<x:audit xmlns:x="urn:x"/>'), 'odm-attributes'],
  ['on a behavior of Propel', propel('<behavior name="timestampable" zone="UTC"/>'), 'doctrine-xml'],
  ['without a prefix in Propel', propel('<column name="a" type="INTEGER" sharded="true"/>'), 'doctrine-xml'],
])('an extension %s stops a conversion', async (_, files, target) => {
  const result = await workspace(files).json('convert', '.', '--to', target);

  expect([result.exitCode, losses(result)]).toMatchObject([1, [{ line: 3 }]]);
});

test.each(['libxslt', 'js'])('a slip gets the name that was meant, on %s', async (engine) => {
  const app = workspace(orm('<field name="a" lenght="3"/>'));
  const result = await app.json('convert', '.', '--to', 'doctrine-yaml', '--xslt-engine', engine);

  expect(losses(result)).toMatchObject([{ column: 17, hint: expect.stringContaining('Did you mean "length"?') }]);
});

test.each([
  ['a setting in the wrong place', orm('<field name="a" fetch="EAGER"/>')],
  ['an option outside its element', orm('<field name="a" default="3"/>')],
  [
    'a schema location without its prefix',
    {
      'B.dcm.xml':
        '<doctrine-mapping\n\nschemaLocation="a b"><entity name="B"><id name="id"/></entity></doctrine-mapping>',
    },
  ],
  ['a setting that Doctrine removed', orm(join('on-update="CASCADE"'))],
  ['the spelling of another format', orm(join('onDelete="CASCADE"'))],
  ['an option beside the options of a PHP mapping', php("'unsigned' => true")],
])('%s is known to be ignored', async (_, files) => {
  const { exitCode, diagnostics } = await workspace(files).json('convert', '.', '--to', 'doctrine-yaml');

  expect([exitCode, diagnostics.filter(({ code }) => code === 'IGNORED_KEY')]).toMatchObject([0, [{ line: 3 }]]);
});

test("the ORM's settings in a mapping of the ODM are known to be ignored", async () => {
  const app = workspace(odm('<field name="a" column="b" length="3"/><order-by/>'));
  const result = await app.json('import', '.');

  expect(result.diagnostics.map(({ code }) => code)).toEqual(['IGNORED_KEY', 'IGNORED_KEY', 'IGNORED_KEY']);
});
