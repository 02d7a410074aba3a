// Where a driver reads something else than a file seems to say. Each entry is the body of an entity that has the
// properties id, a, b and c, with what its conversion must and must not hold. `SELF` is the entity's class.
const XML_ID = '<id name="id" type="integer"/>';
const YAML_ID = 'id: { id: { type: integer } }';

const xml = (title, body, expected) => ({ from: 'xml', title, body: `${body}\n${XML_ID}`, ...expected });
const yaml = (title, body, expected) => ({ from: 'yaml', title, body: `${body}\n${YAML_ID}`, ...expected });

const IGNORED = ['IGNORED_KEY 3'];
const MISREAD = ['MISREAD_VALUE 3'];

export const QUIRKS = [
  xml('an omitted type, column or table stays omitted', '<field name="a"/>', {
    has: 'a: {}',
    lacks: /column|table|string/,
  }),
  xml('only "true" and "1" are true', '<field name="a" nullable="TRUE" unique="1"/>', {
    has: 'nullable: false unique: true',
  }),
  xml(
    'the default "false" is text',
    '<field name="a"><options><option name="default">false</option></options></field>',
    {
      has: /default: ['"]false['"]/,
    },
  ),
  xml('version="false" makes the version field', '<field name="a" type="integer" version="false"/>', {
    has: 'version: true',
    warns: MISREAD,
  }),
  xml('a length is cast to an integer', '<field name="a" length="12px"/>', { has: 'length: 12 ' }),
  xml('index columns are not trimmed', '<indexes><index columns="a, b"/></indexes>', {
    has: /\[a, ['"] b['"]\]/,
    warns: MISREAD,
  }),
  xml('inversed-by needs a join table', '<many-to-many field="a" target-entity="SELF" inversed-by="b"/>', {
    lacks: 'inversedBy',
    warns: IGNORED,
  }),
  xml(
    'mapped-by hides the join column',
    '<one-to-one field="a" target-entity="SELF" mapped-by="b"><join-column name="x"/></one-to-one>',
    {
      lacks: 'joinColumn',
      warns: IGNORED,
    },
  ),
  xml(
    'only the first bare join column counts',
    '<many-to-one field="a" target-entity="SELF"><join-column name="one"/><join-column name="two"/></many-to-one>',
    { has: 'name: one', lacks: 'two', warns: IGNORED },
  ),
  xml(
    'a join column has no options',
    '<many-to-one field="a" target-entity="SELF"><join-column><options><option name="x">y</option></options></join-column></many-to-one>',
    { lacks: 'options', warns: IGNORED },
  ),
  xml('an association key needs its association', '<id name="a" association-key="true"/>', {
    lacks: 'associationKey',
    warns: IGNORED,
  }),
  xml('a discriminator needs an inheritance type', '<discriminator-column name="kind"/>', {
    lacks: 'kind',
    warns: IGNORED,
  }),
  xml(
    'the later of two indexes with one name wins',
    '<indexes><index name="i" columns="a"/><index name="i" columns="b"/></indexes>',
    {
      has: 'columns: [b]',
      lacks: '[a]',
      warns: IGNORED,
    },
  ),
  xml(
    'a cascade may go without its prefix',
    '<many-to-one field="a" target-entity="SELF"><cascade><persist/></cascade></many-to-one>',
    {
      has: 'cascade: [persist]',
    },
  ),
  xml(
    'cascade-all is not expanded',
    '<many-to-one field="a" target-entity="SELF"><cascade><cascade-all/></cascade></many-to-one>',
    {
      has: 'cascade: [all]',
    },
  ),
  xml(
    'the key is the id fields, then one-to-ones, then many-to-ones',
    '<id name="a" association-key="true"/><id name="b" association-key="true"/>' +
      '<many-to-one field="a" target-entity="SELF"/><one-to-one field="b" target-entity="SELF"/>',
    { has: /id: id: .* b: associationKey: true a: associationKey: true/ },
  ),

  yaml(
    'default join columns stay unwritten, with their ON DELETE CASCADE',
    'manyToMany: { a: { targetEntity: SELF, joinTable: { name: t } } }',
    {
      has: '<join-table name="t"',
      lacks: '<join-column ',
    },
  ),
  yaml('a false default is written as 0', 'fields: { a: { type: boolean, options: { default: false } } }', {
    has: '<option name="default">0</option>',
  }),
  yaml('a null default is none', 'fields: { a: { options: { default: null } } }', { lacks: 'option' }),
  yaml('version: false is not written', 'fields: { a: { type: integer, version: false } }', {
    lacks: / version="(?!1\.0)/,
  }),
  yaml('the text "no" is true', 'fields: { a: { nullable: no } }', { has: 'nullable="true"' }),
  yaml('a default outside options is ignored', 'fields: { a: { default: 5 } }', { lacks: 'default', warns: IGNORED }),
  yaml('nullable on an association is ignored', 'manyToOne: { a: { targetEntity: SELF, nullable: false } }', {
    lacks: 'nullable',
    warns: IGNORED,
  }),
  yaml('a length in the type wins', 'fields: { a: { type: string(50), length: 60 } }', {
    has: 'type="string" length="50"',
    warns: IGNORED,
  }),
  yaml('id: false makes a key, after the id block', 'fields: { a: { id: false } }', {
    has: /<id name="id".*<id name="a"/,
    warns: MISREAD,
  }),
  yaml('a generator needs an id', 'fields: { a: { generator: { strategy: AUTO } } }', {
    lacks: 'generator',
    warns: IGNORED,
  }),
  yaml('index columns are trimmed', "indexes: { i: { columns: 'a , b' } }", { has: 'columns="a,b"' }),
  yaml(
    'joinColumn wins over joinColumns',
    'manyToOne: { a: { targetEntity: SELF, joinColumn: { name: one }, joinColumns: { two: ~ } } }',
    {
      has: 'name="one"',
      lacks: 'two',
      warns: IGNORED,
    },
  ),
  yaml(
    'a join table has no options',
    'manyToMany: { a: { targetEntity: SELF, joinTable: { name: t, options: { x: y } } } }',
    {
      lacks: 'options',
      warns: IGNORED,
    },
  ),
  yaml(
    'on-delete and directions are upper case in XML',
    'manyToOne: { a: { targetEntity: SELF, joinColumn: { onDelete: set null } } }',
    {
      has: 'on-delete="SET NULL"',
    },
  ),
  yaml('false is no name', 'manyToOne: { a: { targetEntity: SELF, joinColumn: { name: false } } }', { lacks: 'false' }),
  xml(
    'an option given twice is read once',
    '<options><option name="x">y</option><option name="x">y</option></options>',
    {
      has: /x: ['"]?y/,
      warns: IGNORED,
    },
  ),
  yaml('readOnly has to be a boolean', 'readOnly: 1', { lacks: 'read-only', warns: IGNORED }),
  yaml('backticks and a dotted table stay', "table: 'shop.`order`'", { has: 'table="shop.`order`"' }),
  yaml('an omitted discriminator stays omitted', 'inheritanceType: single_table', {
    has: 'SINGLE_TABLE',
    lacks: 'discriminator',
  }),
  {
    from: 'yaml',
    title: 'the id block reads few keys',
    body: 'id: { id: { type: integer, nullable: true } }',
    lacks: 'nullable',
    warns: IGNORED,
  },
];
