import { describe, expect, test } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { convert, ID_LINES, lines, throughDoctrine } from '../../pipeline/translate/support.js';

const SCHEMA = 'config/schema.yml';
const schema = (tables) => ({ [SCHEMA]: `propel:\n${tables.replace(/^/gm, '  ')}\n` });

describe.each(['tables', 'classes'])('the syntax of %s', (syntax) => {
  test.each(['libxslt', 'js'])('passes check and is exported unchanged on %s', async (engine) => {
    const app = fixtureWorkspace(`propel-yaml/${syntax}`);
    const before = app.read(SCHEMA);
    for (const command of [['import', '.'], ['check'], ['export']]) {
      expect(await app.json(...command, '--xslt-engine', engine)).toMatchObject({ exitCode: 0, diagnostics: [] });
    }
    expect(app.read(SCHEMA)).toBe(before);
  });
});

test.each([
  ['tables', 'length="40"', 'length="50"', 'varchar(40)', 'varchar(50)'],
  ['tables', 'length="200"', 'length="210"', 'size: 200', 'size: 210'],
  ['tables', 'on-delete="SET NULL"', 'on-delete="CASCADE"', 'onDelete: setnull', 'onDelete: cascade'],
  ['classes', 'table="school_pupil"', 'table="child"', 'school_pupil', 'child'],
  ['classes', 'length="60"', 'length="61"', 'varchar(60)', 'varchar(61)'],
])('in %s, changing %s to %s changes that value', async (syntax, from, to, before, after) => {
  const app = fixtureWorkspace(`propel-yaml/${syntax}`);
  const expected = app.read(SCHEMA).replace(before, after);
  await app.run('import', '.');
  app.edit('ormshift.xml', from, to);
  expect(await app.json('export')).toMatchObject({ exitCode: 0 });
  expect(app.read(SCHEMA).toLowerCase()).toBe(expected.toLowerCase());
});

describe('to Doctrine', () => {
  test('the conventions give their columns', async () => {
    const { tables, text } = await throughDoctrine(
      schema(
        'blog:\n  id: ~\n  fee: { type: decimal, scale: 2 }\npost:\n  blog_id: ~\n  created_at: ~\npost_i18n:\n  title: varchar(9)',
      ),
    );
    expect(tables).toEqual({
      blog: lines(...ID_LINES, 'fee DECIMAL(10,0)'),
      post: lines(...ID_LINES, 'blog_id INTEGER', 'blog_id -> blog(id)', 'created_at DATETIME'),
      post_i18n: lines(
        'id INTEGER required',
        'culture VARCHAR(7) required',
        'key id,culture',
        'id -> post(id) CASCADE',
        'title VARCHAR(9)',
      ),
    });
    expect(text).toMatch(/column="created_at"[^>]*>\s*<gedmo:timestampable on="create"/);
  });

  test('a key that Propel ignores is no loss', async () => {
    const result = await convert(schema('post:\n  a: { type: date, descrition: x, lazyLoad: true }'), 'doctrine-xml');
    expect(result).toMatchObject({
      warnings: ['IGNORED_KEY Post: field a / descrition'],
      losses: ['LOST_SETTING Post: field a / lazyLoad'],
    });
  });
});

describe('to Propel 2', () => {
  const upgraded = async (tables, ...flags) => {
    const result = await convert(schema(tables), 'propel-xml', ...flags);
    return { ...result, text: result.text.replace(/>\s+</g, '><') };
  };

  test('timestamps and translations become behaviors', async () => {
    const { text, losses } = await upgraded('post:\n  created_at: ~\n  updated_at: ~\npost_i18n:\n  title: varchar(9)');
    expect(text).toContain(
      '<behavior name="timestampable"/><behavior name="i18n"><parameter name="locale_column" value="culture"/>',
    );
    expect(text).not.toMatch(/isI18N|i18nTable|isCulture/);
    expect(losses).toEqual([]);
  });

  test('two foreign keys to one table get the names that Propel 1 gave them', async () => {
    const key = '{ type: integer, foreignTable: person, foreignReference: id }';
    const { text } = await upgraded(`person:\n  id: ~\npost:\n  author: ${key}\n  editor: ${key}`);
    expect(text.match(/(?<=phpName=")\w+/g)).toEqual(['PersonRelatedByAuthor', 'PersonRelatedByEditor']);
  });

  test.each([
    ['_propel_behaviors: { soft_delete: ~ }', 'soft_delete', 'archivable', 'deleted_at'],
    ['l: integer\n  r: integer\n  _nestedSet: { left: l, right: r }', 'nested_set', 'nested_set', 'l'],
  ])('%j needs --reshape', async (body, lost, becomes, column) => {
    const kept = await upgraded(`post:\n  ${body}`);
    expect(kept.losses).toEqual([`LOST_SETTING Post: behavior ${lost}`]);
    expect(kept.text).toContain(`<column name="${column}"`);
    expect(kept.text).not.toContain('<behavior');
    expect(await upgraded(`post:\n  ${body}`, '--reshape')).toMatchObject({
      losses: [],
      text: expect.stringContaining(`<behavior name="${becomes}"`),
    });
  });

  test("symfony's own behaviors are losses", async () => {
    const { text, losses } = await upgraded(
      'post:\n  _behaviors: [paranoid]\n  _propel_behaviors: { symfony: { form: false } }',
    );
    expect(losses).toEqual(['LOST_SETTING Post: behaviors', 'LOST_SETTING Post: behavior symfony']);
    expect(text).not.toContain('behavior');
  });
});

test.each([
  ['post:\n  title: ~', 3],
  ['post_i18n:\n  title: varchar(9)', 2],
  ['post:\n  a: { type: integer, foreignTable: post }', 3],
])('refuses %j', async (tables, line) => {
  const { exitCode, diagnostics } = await workspace(schema(tables)).json('import', '.');
  expect([exitCode, diagnostics[0]]).toMatchObject([2, { code: 'BAD_DEFINITION', line }]);
});
