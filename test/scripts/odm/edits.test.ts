import { expect, test } from 'vitest';
import { edited } from '../../kit/php-classes/support.js';
import { classFile, composer, noteInXml } from './support.js';

const yaml = (...lines) => ({
  'config/Note.mongodb.yml': `App\\Note:\n${lines.map((line) => `  ${line}\n`).join('')}`,
});
const php = (code) => ({ 'src/Note.php': classFile(code) });
const NEW_FIELD = ['</entity>', '<field name="rank" type="int"/></entity>'];

// Each case: the files, an edit of the project file, and the one edit that this makes to the mapping.
test.each([
  [
    'a type in XML, beside a comment',
    noteInXml('<id/><!-- short --><field name="title" type="string"/>'),
    ['type="string"', 'type="int"'],
    ['type="string"', 'type="int"'],
  ],
  [
    'a new field, spelled like those of the file',
    noteInXml('<field fieldName="id" id="true"/>'),
    NEW_FIELD,
    ['</document>', '<field fieldName="rank" type="int"/></document>'],
  ],
  [
    'an index that stands on its XML field',
    noteInXml('<id/><field field-name="title" index="true" order="asc"/>'),
    ['>asc<', '>desc<'],
    ['"asc"', '"desc"'],
  ],
  [
    'the short form of a YAML field',
    yaml('fields:', '  id: { id: true }', '  title: string # shown'),
    ['type="string"', 'type="int"'],
    ['title: string', 'title: int'],
  ],
  [
    'the options of a YAML field index',
    yaml('fields:', '  title: { type: string, unique: { name: first } }'),
    ['"first"', '"second"'],
    ['first', 'second'],
  ],
  [
    'a reference among the YAML fields',
    yaml('fields:', '  next: { reference: true, type: one, targetDocument: Note, cascade: [persist] }'),
    ['cascade="persist"', 'cascade="remove"'],
    ['persist', 'remove'],
  ],
  [
    'an index inside @Indexes',
    php('/** @ODM\\Document @ODM\\Indexes({@ODM\\Index(keys={"a"="asc"}, name="first")}) */\nclass Note {}'),
    ['"first"', '"second"'],
    ['first', 'second'],
  ],
  [
    'an argument that is given by position',
    php("#[ODM\\Document]\nclass Note { #[ODM\\EmbedOne('n', true, [], 'set')] public $next; }"),
    ['>n<', '>m<'],
    ["'n'", "'m'"],
  ],
  [
    'a type that was inferred',
    php('#[ODM\\Document]\nclass Note { #[ODM\\Field] public int $rank; }'),
    [' type="int"', ' type="float"'],
    ['Field]', "Field(type: 'float')]"],
  ],
  [
    'a constant beside the change',
    php(
      '#[ODM\\Document]\nclass Note { #[ODM\\Field(name: "a", type: \\Doctrine\\ODM\\MongoDB\\Types\\Type::OBJECTID)] public $of; }',
    ),
    ['column="a"', 'column="b"'],
    ['"a"', '"b"'],
  ],
  [
    'the type of a mark of ODM 1',
    {
      'composer.json': composer('^1.0'),
      ...php('/** @ODM\\Document */\nclass Note {\n    /** @ODM\\Int */\n    public $rank;\n}'),
    },
    ['type="int"', 'type="float"'],
    ['@ODM\\Int', '@ODM\\Field(type="float")'],
  ],
])('changes %s and nothing else', async (_, files, edit, [from, to]) => {
  const { app } = await edited(files, edit);
  const path = Object.keys(files).at(-1);
  expect(app.read(path)).toBe(files[path].replace(from, to));
});

test('warns of an edit that the XSD of ODM 2 forbids', async () => {
  const { diagnostics } = await edited({ 'composer.json': composer('^2.0'), ...noteInXml('<id/>') }, [
    '</entity>',
    '<callback event="preFlush" method="touch"/></entity>',
  ]);
  expect(diagnostics.map(({ code, message }) => `${code} ${message}`)).toEqual([
    expect.stringMatching(/^ODM2_REJECTS .*<lifecycle-callback>/),
  ]);
});

const SHARDED = [
  ['XML', noteInXml('<id/><shard-key><key name="a"/><key name="b"/></shard-key>')],
  ['YAML', yaml('fields: { id: { id: true } }', 'shardKey:', '  keys:', '    a: asc', '    b: asc')],
  [
    'attributes',
    php("#[ODM\\Document, ODM\\ShardKey(keys: ['a' => 'asc', 'b' => 'asc'])]\nclass Note { #[ODM\\Id] private $id; }"),
  ],
];

test.each(SHARDED)("the order of a shard key's fields arrives in %s", async (_, files) => {
  const entry = (name) => `<attribute name="${name}">asc</attribute>`;
  const { app } = await edited(files, [entry('a'), ''], [entry('b'), entry('b') + entry('a')]);
  expect(app.read(Object.keys(files)[0]).match(/\b[ab]\b/g)).toEqual(['b', 'a']);
});
