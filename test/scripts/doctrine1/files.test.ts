import { expect, test } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { SCHEMA } from './support.js';

test.each(['libxslt', 'js'])('a schema passes check and is exported unchanged on %s', async (engine) => {
  const app = fixtureWorkspace('doctrine1/shop');
  const before = app.snapshot();
  for (const command of [['import', '.'], ['check'], ['export']]) {
    expect(await app.json(...command, '--xslt-engine', engine)).toMatchObject({ exitCode: 0, diagnostics: [] });
  }
  expect(app.snapshot()).toEqual({ ...before, 'ormshift.xml': expect.any(String) });
});

test.each([
  ['length="30"', 'length="45"', 'nick: string(30) ', 'nick: string(45) '],
  ['length="80"', 'length="81"', 'length: 80', 'length: 81'],
  ['column="family_name"', 'column="last_name"', 'family_name as', 'last_name as'],
  ['length="2" unsigned', 'length="4" unsigned', 'size: 2', 'size: 4'],
  ['table="invoices"', 'table="bills"', 'tableName: invoices', 'tableName: bills'],
  ['scale="3"', 'scale="4"', 'decimal(10,3)', 'decimal(10,4)'],
  ['>issued_at<', '>made_at<', 'issued_at', 'made_at'],
  ['comment="One for each order"', 'comment="no"', 'One for each order', "'no'"],
])('changing %s to %s changes that value alone', async (from, to, before, after) => {
  const app = fixtureWorkspace('doctrine1/shop');
  const expected = app.read(SCHEMA).replace(before, after);
  await app.run('import', '.');
  app.edit('ormshift.xml', from, to);
  expect(await app.json('export')).toMatchObject({ exitCode: 0 });
  expect(app.read(SCHEMA)).toBe(expected);
});

test('a sloppy file keeps its faults through an edit', async () => {
  const text = `actAs: [Timestampable]\r\nNote:\r\n  actAs: []\r\n  columns:\r\n    a: date\r\n    a: { type: string(5), regexp: "/\\d/",, comment:'x, y' }}\r\n`;
  const app = workspace({ [SCHEMA]: text });
  const { diagnostics } = await app.json('import', '.');
  expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['NONSTANDARD_YAML', 'REPEATED_KEY']));
  app.edit('ormshift.xml', 'length="5"', 'length="6"');
  expect(await app.json('export')).toMatchObject({ exitCode: 0 });
  expect(app.read(SCHEMA)).toBe(text.replace('(5)', '(6)'));
});

test.each([
  ['Note:\n  columns:\n    a: string(x)\n', 'BAD_DEFINITION', 3],
  ['Note:\n  columns: [a]\n', 'BAD_DEFINITION', 2],
  ['Note:\n  columns:\n    a: { type: decimal(5,2) }\n', 'SYNTAX_ERROR', 3],
])('refuses %j', async (text, code, line) => {
  expect(await workspace({ [SCHEMA]: text }).json('import', '.')).toMatchObject({
    exitCode: 2,
    diagnostics: [{ code, line }],
  });
});

test.each([
  ['Note:\n  columns:\n    a: { type: date, lenght: 3 }\n', 'UNKNOWN_KEY'],
  ['Note:\n  relations:\n    Missing: ~\n', 'UNKNOWN_TARGET'],
  ['Note:\n  tableName: <?php echo 1 ?>\n', 'PHP_IN_YAML'],
])('warns of %j', async (text, code) => {
  const expected = { exitCode: 0, diagnostics: [{ severity: 'warning', code }] };
  expect(await workspace({ [SCHEMA]: text }).json('import', '.')).toMatchObject(expected);
});

test("an application's other YAML is no schema", async () => {
  const app = workspace({
    'apps/front/modules/note/config/generator.yml':
      'generator:\n  class: sfDoctrineGenerator\n  param:\n    columns: [a]\n',
    'data/fixtures/notes.yml': 'Note:\n  first:\n    columns: 3\n',
    'config/databases.yml': 'all:\n  doctrine:\n    class: sfDoctrineDatabase\n',
  });
  expect((await app.json('import', '.')).diagnostics).toMatchObject([{ code: 'NOTHING_FOUND' }]);
});
