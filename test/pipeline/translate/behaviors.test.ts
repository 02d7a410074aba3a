import { describe, expect, test } from 'vitest';
import { behavior, database, pointer, table } from '../../scripts/propel/support.js';
import { fixtureWorkspace } from '../../support/workspace.js';
import { convert, tablesIn } from './support.js';

const fixture = (name) => fixtureWorkspace(`behaviors/${name}`).snapshot();

/** The behaviors that each target's files name, beside the parts of a tree and the fields of a log. */
const MARKS = {
  'doctrine-attributes':
    /(?<=#\[Gedmo\\)(Tree|Translatable|Loggable|Slug|SortablePosition|SoftDeleteable|Timestampable)\b/g,
  'propel-xml': /(?<=<behavior name=")\w+/g,
  'doctrine1-yaml': /\b(NestedSet|I18n|Versionable|Sluggable|Sortable|SoftDelete|Timestampable)\b/g,
};

describe.each([
  [
    'doctrine1',
    'doctrine-attributes',
    'Loggable Slug SoftDeleteable SortablePosition Timestampable',
    'Translatable Tree',
    'NestedSet I18n',
  ],
  [
    'doctrine1',
    'propel-xml',
    'i18n nested_set sluggable sortable timestampable versionable',
    'archivable',
    'SoftDelete',
  ],
  [
    'propel',
    'doctrine-attributes',
    'Loggable Slug SortablePosition Timestampable',
    'Translatable Tree',
    'nested_set i18n',
  ],
  ['propel', 'doctrine1-yaml', 'I18n Sluggable Sortable Timestampable Versionable', 'NestedSet', 'nested_set'],
  [
    'gedmo',
    'propel-xml',
    'nested_set sluggable sortable timestampable',
    'archivable i18n versionable',
    'soft-deleteable translatable loggable',
  ],
  [
    'gedmo',
    'doctrine1-yaml',
    'NestedSet Sluggable SoftDelete Sortable Timestampable',
    'I18n Versionable',
    'translatable loggable',
  ],
])('from %s to %s', (source, to, plain, reshaped, lost) => {
  async function converted(...flags) {
    const { text, losses } = await convert(fixture(source), to, ...flags);
    return {
      marks: new Set(text.match(MARKS[to])),
      lost: new Set(losses.flatMap((loss) => /: behavior (\S+)$/.exec(loss)?.[1] ?? [])),
    };
  }
  const setOf = (words) => new Set(words.split(' '));

  test('a behavior that needs other tables is a loss', async () => {
    expect(await converted()).toEqual({ marks: setOf(plain), lost: setOf(lost) });
  });

  test('--reshape keeps them all', async () => {
    expect(await converted('--reshape')).toEqual({ marks: setOf(`${plain} ${reshaped}`), lost: new Set() });
  });
});

test('without --reshape, the tables are the same by every road', async () => {
  const direct = await convert(fixture('doctrine1'), 'propel-xml');
  const doctrine = await convert(fixture('doctrine1'), 'doctrine-attributes');
  const indirect = await convert(doctrine.written, 'propel-xml');
  expect(tablesIn(indirect.text)).toEqual(tablesIn(direct.text));
  expect(indirect.text).toContain('<behavior name="versionable"');
});

test("Gedmo's translated columns move with their slug and its index", async () => {
  const tables = tablesIn((await convert(fixture('gedmo'), 'propel-xml', '--reshape')).text);
  expect(tables.page).toEqual(['id INTEGER required auto', 'key id', 'views INTEGER']);
  expect(tables.page_translation).toEqual([
    'id -> page(id) CASCADE',
    'id INTEGER required',
    'key id,locale',
    'locale VARCHAR(8) required',
    'slug VARCHAR(90) required',
    'title VARCHAR(80) required',
    'unique slug,locale',
  ]);
});

test("a relation gives way to the methods of Propel's nested set", async () => {
  expect((await convert(fixture('gedmo'), 'propel-xml')).text).toContain('phpName="ParentNode" refPhpName="ChildNode"');
});

test('a parent column that is there serves Gedmo', async () => {
  const files = { 'schema.xml': database(table('node', pointer('parent_id', 'node') + behavior('nested_set'))) };
  const { text, losses, warnings } = await convert(files, 'doctrine-xml');
  expect(text).toMatch(/<join-column name="parent_id"[^>]*>\s*<gedmo:tree-parent/);
  expect([losses, warnings]).toEqual([[], ['DATA_MIGRATION Node: behavior nested_set']]);
});

test.each([
  [
    'a scope that Gedmo would overwrite',
    table('site') +
      table(
        'node',
        pointer('site_id', 'site') + behavior('nested_set', { use_scope: 'true', scope_column: 'site_id' }),
      ),
    'Node: behavior nested_set',
  ],
  [
    'translations with a foreign key of their own',
    `${table('site')}${table('node', behavior('i18n'))}<table name="node_i18n">${pointer('site_id', 'site')}</table>`,
    'Node: behavior i18n',
  ],
  [
    'the columns of a log',
    table('node', `<column name="a"/>${behavior('versionable', { log_comment: 'true' })}`),
    'Node: behavior versionable / log',
  ],
])('even with --reshape, %s is a loss', async (_, tables, lost) => {
  expect((await convert({ 'schema.xml': database(tables) }, 'doctrine-xml', '--reshape')).losses).toEqual([
    `LOST_SETTING ${lost}`,
  ]);
});
