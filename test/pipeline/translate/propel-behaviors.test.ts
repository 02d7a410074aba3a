import { expect, test } from 'vitest';
import { behavior, database, pointer, table } from '../../scripts/propel/support.js';
import { convert, ID_LINES, lines, throughDoctrine } from './support.js';

const TITLE = '<column name="title" size="40" required="true"/>';
const TITLE_LINE = 'title VARCHAR(40) required';

test.each([
  ['timestampable', { disable_updated_at: 'true', create_column: 'born' }, ['born DATETIME'], []],
  ['sluggable', { slug_pattern: '{Title}', scope_column: 'title' }, ['slug VARCHAR(255)', 'unique slug,title'], []],
  ['sluggable', { slug_pattern: '{Title}/{Id}' }, ['slug VARCHAR(255)', 'unique slug'], ['behavior sluggable']],
  ['sortable', { use_scope: 'true', scope_column: 'list' }, ['sortable_rank INTEGER', 'list INTEGER'], []],
  ['soft_delete', {}, ['deleted_at DATETIME'], []],
  [
    'nested_set',
    { level_column: 'depth' },
    ['tree_left INTEGER', 'tree_right INTEGER', 'depth INTEGER'],
    ['behavior nested_set'],
  ],
  ['aggregate_column', { name: 'total' }, ['total INTEGER'], ['behavior aggregate_column']],
  ['homemade', {}, [], ['behavior homemade']],
])('%s %j adds its columns', async (name, parameters, added, lost) => {
  const { tables, losses } = await throughDoctrine(database(table('post', TITLE + behavior(name, parameters))));
  expect(tables).toEqual({ post: lines(...ID_LINES, TITLE_LINE, ...added) });
  expect(losses).toEqual(lost.map((setting) => `LOST_SETTING Post: ${setting}`));
});

test('logic with a counterpart in Gedmo goes there and comes back', async () => {
  const behaviors = [
    behavior('timestampable', { update_column: 'changed' }),
    behavior('sluggable', { slug_pattern: 'p-{Title}-{Id}', permanent: 'true' }),
    behavior('sortable', { use_scope: 'true', scope_column: 'parent_id' }),
  ];
  const { text, back, warnings } = await throughDoctrine(
    database(table('post', TITLE + pointer('parent_id', 'post') + behaviors.join(''))),
  );
  expect(text).toMatch(/name="changed"[^]*?<gedmo:timestampable on="update"/);
  expect(text).toMatch(/<gedmo:slug fields="title,id" updatable="false" prefix="p-"/);
  expect(text).toMatch(/<many-to-one[^]*<gedmo:sortable-group[^]*<\/many-to-one>/);
  expect(warnings).toEqual(['DATA_MIGRATION Post: behavior sortable']);
  const compact = back.text.replace(/>\s+</g, '><');
  for (const written of behaviors) expect(compact).toContain(written);
  expect(back.losses).toEqual([]);
});

test('i18n moves columns, and versionable copies those that stay', async () => {
  const content = `${TITLE}<column name="stock" type="SMALLINT"/>${behavior('versionable', { log_comment: 'true' })}
    ${behavior('i18n', { i18n_columns: 'title' })}`;
  const { tables } = await throughDoctrine(
    database(behavior('i18n', { default_locale: 'fr_FR' }) + table('post', content), 'tablePrefix="x_"'),
  );
  const owned = ['id INTEGER required', 'id -> x_post(id) CASCADE'];
  const versioned = ['stock SMALLINT', 'version_comment VARCHAR(255)'];
  expect(tables).toEqual({
    x_post: lines(...ID_LINES, ...versioned, 'version INTEGER =0'),
    x_post_i18n: lines(...owned, TITLE_LINE, 'locale VARCHAR(5) required =fr_FR', 'key id,locale'),
    x_post_version: lines(...owned, ...versioned, 'version INTEGER required =0', 'key id,version'),
  });
});

test('related versionable tables record the versions of each other', async () => {
  const { tables } = await throughDoctrine(
    database(behavior('versionable') + table('blog') + table('post', pointer('blog_id', 'blog'))),
  );
  expect(Object.keys(tables)).toEqual(['blog', 'blog_version', 'post', 'post_version']);
  expect(tables.post_version).toContain('blog_id_version INTEGER =0');
  expect(tables.blog_version).toEqual(expect.arrayContaining(['post_ids LONGVARCHAR', 'post_versions LONGVARCHAR']));
});

test('an archive has the columns and indexes, none of them unique', async () => {
  const unique = '<unique name="u"><unique-column name="title"/></unique>';
  const { tables } = await throughDoctrine(database(table('post', TITLE + unique + behavior('archivable'))));
  expect(tables.post_archive).toEqual(
    lines('id INTEGER required', 'key id', TITLE_LINE, 'archived_at DATETIME', 'index title'),
  );
});

test('concrete inheritance copies columns and behaviors down', async () => {
  const child = `<table name="news">${behavior('concrete_inheritance', { extends: 'post' })}</table>`;
  const { tables } = await throughDoctrine(database(table('post', TITLE + behavior('soft_delete')) + child));
  expect(tables).toEqual({
    post: lines(...ID_LINES, TITLE_LINE, 'deleted_at DATETIME', 'descendant_class VARCHAR(100)'),
    news: lines('id INTEGER required', 'key id', TITLE_LINE, 'deleted_at DATETIME', 'id -> post(id) CASCADE'),
  });
});

test('a delegate gets the key of its owner, and auto_add_pk leaves no trace', async () => {
  const content = `<table name="post">${behavior('auto_add_pk')}${behavior('delegate', { to: 'body' })}</table><table name="body">${TITLE}</table>`;
  const { tables, losses } = await throughDoctrine(database(content));
  expect(tables.body).toEqual(lines(TITLE_LINE, 'id INTEGER required', 'key id', 'id -> post(id) CASCADE'));
  expect(losses).toEqual(['LOST_SETTING Post: behavior delegate']);
});

test("a database's behavior reaches the tables of its other files", async () => {
  const files = {
    'a.schema.xml': database(behavior('timestampable') + table('a')),
    'b.schema.xml': database(table('b')),
  };
  expect((await convert(files, 'doctrine-xml')).written['App.B.dcm.xml']).toContain('column="updated_at"');
});
