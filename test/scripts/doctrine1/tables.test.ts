// The expected tables are those of Doctrine 1.2 on MySQL.
import { describe, expect, test } from 'vitest';
import { convert, lines } from '../../pipeline/translate/support.js';
import { ID_LINES, SCHEMA, tablesOf } from './support.js';

describe('columns', () => {
  test.each([
    ['string(30)', 'a VARCHAR(30)'],
    ['string(256)', 'a LONGVARCHAR'],
    ['string', 'a LONGVARCHAR'],
    ['{ type: string, default: x }', 'a VARCHAR(255) =x'],
    ['{ type: string, size: 4, fixed: true, notnull: true }', 'a CHAR(4) required'],
    ['integer', 'a BIGINT'],
    ['integer(4)', 'a INTEGER'],
    ['integer(1)', 'a TINYINT'],
    ['int', 'a INTEGER'],
    ['decimal', 'a DECIMAL(18,2)'],
    ['decimal(9,3)', 'a DECIMAL(9,3)'],
    ['timestamp', 'a DATETIME'],
    ['{ type: date, default: 2010-01-02 }', 'a DATE =2010-01-02'],
    ['{ type: timestamp, default: CURRENT_TIMESTAMP }', 'a DATETIME =CURRENT_TIMESTAMP'],
    ['{ type: boolean, default: no, notnull: on }', 'a BOOLEAN required =false'],
    ['{ type: string(5), default: no }', 'a VARCHAR(5) =no'],
    ['{ type: string(5), default: 1_0 }', 'a VARCHAR(5) =1_0'],
    ['{ type: string(5), default: "a\\tb" }', 'a VARCHAR(5) =a\\tb'],
    ['{ name: B as other, type: string(5) }', 'b VARCHAR(5)'],
  ])('a: %s is %s', async (column, line) => {
    expect((await tablesOf(`Note:\n  columns:\n    a: ${column}\n`)).tables.note).toEqual(lines(...ID_LINES, line));
  });

  test('an id that is no key becomes one', async () => {
    const { tables, warnings } = await tablesOf('Note:\n  columns:\n    id: integer(4)\n');
    expect([tables.note, warnings]).toEqual([['id INTEGER required', 'key id'], ['MISSING_KEY Note:']]);
  });

  test('a float that changes on MySQL is reported', async () => {
    const { warnings } = await convert({ [SCHEMA]: 'Note:\n  columns:\n    a: float\n' }, 'doctrine-xml');
    expect(warnings).toEqual(['APPROXIMATED_TYPE Note: field a / scale', 'APPROXIMATED_TYPE Note: field a / type']);
  });
});

describe('global keys', () => {
  const stamps = ['created_at DATETIME required', 'updated_at DATETIME required'];
  test.each([
    [SCHEMA, '', stamps],
    [SCHEMA, 'actAs: []', []],
    [SCHEMA, 'actAs: ~', []],
    [SCHEMA, 'actAs: { SoftDelete: ~ }', ['deleted_at DATETIME']],
    ['schema.yml', 'actAs: []', stamps],
    ['schema.yml', 'actAs: { SoftDelete: ~ }', [...stamps, 'deleted_at DATETIME']],
  ])('in %s, a class with "%s"', async (path, own, added) => {
    const { tables } = await tablesOf({ [path]: `actAs: [Timestampable]\nNote:\n  ${own}\n  columns:\n    a: date\n` });
    expect(tables.note).toEqual(lines(...ID_LINES, 'a DATE', ...added));
  });

  test("the application has the last word over a plugin's class", async () => {
    const { tables } = await tablesOf({
      [SCHEMA]: 'Note:\n  columns:\n    a: string(9)\n',
      [`plugins/zPlugin/${SCHEMA}`]: 'Note:\n  columns:\n    a: { type: string(5), notnull: true }\n    b: date\n',
    });
    expect(tables).toEqual({ note: lines(...ID_LINES, 'a VARCHAR(9) required', 'b DATE') });
  });
});

describe('relations', () => {
  const BLOG = 'Blog:\n  columns:\n    title: string(9)\n';
  const toBlog = lines(...ID_LINES, 'blog_id BIGINT', 'blog_id -> blog(id)');

  test.each([
    ['its defaults', `${BLOG}Post:\n  columns: { blog_id: integer }\n  relations: { Blog: ~ }\n`],
    ['detect_relations', `detect_relations: true\n${BLOG}Post:\n  columns: { blog_id: integer(4) }\n`],
    [
      'the other side alone',
      `${BLOG}  relations:\n    Posts: { class: Post, type: many, local: id, foreign: blog_id }\nPost:\n  columns: { blog_id: integer }\n`,
    ],
  ])('a foreign key follows from %s', async (_, schema) => {
    expect((await tablesOf(schema)).tables.post).toEqual(toBlog);
  });

  test('a refClass becomes a many-to-many', async () => {
    const link = `BlogTag:
  columns: { blog_id: { type: integer, primary: true }, tag_id: { type: integer, primary: true } }
  relations: { Blog: { autoComplete: false }, Tag: { autoComplete: false } }\n`;
    const schema = `${BLOG}  relations:\n    Tags: { class: Tag, refClass: BlogTag, foreignAlias: Blogs }\nTag:\n  columns: { a: date }\n${link}`;
    const { text, losses } = await convert({ [SCHEMA]: schema }, 'doctrine-xml');
    expect(text).toMatch(
      /<many-to-many field="tags" target-entity="Tag" inversed-by="blogs">\s*<join-table name="blog_tag"/,
    );
    expect(losses).toEqual([]);
  });

  test.each([
    ['written_on DESC, id', ['writtenOn DESC', 'id ASC'], []],
    ['RAND()', [], ['LOST_SETTING Blog: association posts / orderBy']],
  ])('orderBy: %s', async (orderBy, order, losses) => {
    const relation = `{ class: Post, type: many, local: id, foreign: blog_id, orderBy: '${orderBy}' }`;
    const schema = `${BLOG}  relations:\n    Posts: ${relation}\nPost:\n  columns: { blog_id: integer, written_on: date }\n`;
    const result = await convert({ [SCHEMA]: schema }, 'doctrine-xml');
    const written = [...result.text.matchAll(/<order-by-field name="(\w+)" direction="(\w+)"/g)];
    expect([written.map(([, field, way]) => `${field} ${way}`), result.losses]).toEqual([order, losses]);
  });

  test('cascade: [delete] reaches Doctrine', async () => {
    const schema = `${BLOG}  relations:\n    Posts: { class: Post, type: many, local: id, foreign: blog_id, cascade: [delete] }\nPost:\n  columns: { blog_id: integer }\n`;
    const { text, losses } = await convert({ [SCHEMA]: schema }, 'doctrine-xml');
    expect(text).toMatch(/<one-to-many field="posts"[^>]*>\s*<cascade>\s*<cascade-remove/);
    expect(losses).toEqual([]);
  });
});

describe('inheritance', () => {
  const family = (type) =>
    `Pet:\n  columns: { a: date }\nCat:\n  inheritance: { extends: Pet, type: ${type} }\n  columns: { b: time }\n`;
  const both = [...ID_LINES, 'a DATE', 'b TIME'];
  test.each([
    ['simple', { pet: lines(...both) }, ['LOST_SETTING Cat: inheritance']],
    ['column_aggregation', { pet: lines(...both, 'type VARCHAR(255)', 'index type') }, []],
    ['concrete', { pet: lines(...ID_LINES, 'a DATE'), cat: lines(...both) }, ['LOST_SETTING Cat: extends']],
  ])('%s', async (type, tables, losses) => {
    expect(await tablesOf(family(type))).toMatchObject({ tables, losses });
  });
});

test('an index name that two tables share is made unique', async () => {
  const body = '  columns:\n    a: date\n  indexes:\n    by_a: { fields: [a] }\n';
  const { written, warnings } = await convert({ [SCHEMA]: `One:\n${body}Two:\n${body}` }, 'doctrine-xml');
  expect(Object.values(written).map((text) => /<index name="(\w+)"/.exec(text)[1])).toEqual([
    'by_a_idx',
    'two_by_a_idx',
  ]);
  expect(warnings).toEqual(['NAME_CLASH Two: index by_a_idx']);
});
