import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { entityFile, EXTENSION } from './mapping.js';

/** Edits the project file, exports, and gives the mapping file before and after. */
async function exportEdit(format, body, from, to) {
  const file = `map/App.Thing.dcm.${EXTENSION[format]}`;
  const before = entityFile(format, body);
  const app = workspace({ [file]: before });
  await app.run('import', 'map');
  app.edit('ormshift.xml', from, to);
  expect(await app.run('export')).toMatchObject({ exitCode: 0 });
  return { before, after: app.read(file) };
}

const manyToOne = (joins) => `manyToOne:\n  a:\n    targetEntity: Thing\n${joins.replace(/^/gm, '    ')}`;

describe('a changed value changes only its own text', () => {
  it.each([
    ['xml', `<!-- why -->\n<field   length='77' name="a" nullable="1"/>`],
    ['xml', '<id name="a" length="77" unique="true"/>'],
    [
      'xml',
      '<attribute-overrides><attribute-override name="a"><field name="a" length="77"/></attribute-override></attribute-overrides>',
    ],
    ['xml', '<many-to-one field="a" target-entity="Thing"><join-column name="x77" on-delete="cascade"/></many-to-one>'],
    [
      'xml',
      '<many-to-one field="a" target-entity="Thing"><join-columns><join-column name="x77"/></join-columns></many-to-one>',
    ],
    [
      'xml',
      '<many-to-many field="a" target-entity="Thing"><join-table name="x77"><join-columns/></join-table></many-to-many>',
    ],
    ['xml', '<options><option name="list"><option>77</option></option></options>'],
    ['xml', '<field name="a"><gedmo:slug fields="b, c" prefix="77"/></field>'],
    [
      'xml',
      '<entity-listeners><entity-listener class="Audit"><lifecycle-callback type="postLoad" method="x77"/></entity-listener></entity-listeners>',
    ],
    ['yaml', 'fields:\n  # why\n  a:\n    length: 77 # so\n    mappedBy: ~'],
    ['yaml', 'fields: { a: { type: string, length: 77 } }'],
    ['yaml', 'fields:\n  a:\n    type: string(77)'],
    ['yaml', 'id:\n  a:\n    length: 77\n    id: true'],
    ['yaml', 'fields:\n  a:\n    id: true\n    length: 77'],
    ['yaml', 'indexes:\n  i:\n    columns: a, x77'],
    ['yaml', 'indexes:\n  - columns: [a, x77]'],
    ['yaml', 'uniqueConstraints:\n  key:\n    name: i\n    columns:\n      - x77'],
    ['yaml', manyToOne('joinColumn:\n  name: x77\n  onDelete: cascade')],
    ['yaml', manyToOne('joinColumns:\n  x77:\n    onDelete: cascade # so')],
    ['yaml', manyToOne('joinColumns:\n  key:\n    name: x77')],
    ['yaml', manyToOne('joinColumns:\n  - name: x77')],
    ['yaml', 'entityListeners:\n  Audit:\n    postLoad: [x77]'],
    ['yaml', 'fields:\n  a:\n    gedmo:\n      0: versioned\n      slug: { fields: [b], prefix: x77 }'],
  ])('%s: %s', async (format, body) => {
    const { before, after } = await exportEdit(format, body, /77(?=["<])/, '88');

    expect(after).toBe(before.replace('77', '88'));
  });
});

describe('a new setting', () => {
  it.each([
    ['xml', '<field name="a"/>', '<field name="a" length="9"/>'],
    ['yaml', 'fields:\n  a:\n    length: ~\n    type: string', 'fields:\n  a:\n    length: 9\n    type: string'],
    ['yaml', 'fields:\n  a: ~', 'fields:\n  a:\n    length: 9'],
  ])('goes where the file has room for it: %s %s', async (format, body, expected) => {
    const { after } = await exportEdit(format, body, '<field name="a"', '<field name="a" length="9"');

    expect(after).toBe(entityFile(format, expected));
  });

  it.each([
    ['xml', '<field name="a"><options/></field>'],
    ['yaml', 'fields:\n  a:\n    options: {}'],
  ])('fills a section that was empty: %s', async (format, body) => {
    const { after } = await exportEdit(format, body, '<field name="a"', '<field name="a" default="x"');

    expect(after.match(/<options|options:/g)).toHaveLength(1);
    expect(after).toMatch(/"default">x<|default: x/);
  });

  it('leaves the other files of the example alone', async () => {
    const app = fixtureWorkspace('example');
    await app.run('import', '.');
    const before = app.snapshot('config');

    app.edit('ormshift.xml', 'length="120"', 'length="150"');
    await app.run('export');

    const post = before['doctrine/Post.orm.yml'].replace('length: 120 #', 'length: 150 #');
    expect(app.snapshot('config')).toEqual({ ...before, 'doctrine/Post.orm.yml': post });
  });
});
