import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { loadSql } from './support/doctrine.js';
import { lacks } from './support/needs.js';

const RUN = `$db = new PDO('sqlite::memory:');
$db->exec(stream_get_contents(STDIN));
echo json_encode($db->query("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY 1")->fetchAll(PDO::FETCH_COLUMN));`;

/** Converts to attributes, and gives the warnings and the tables that Doctrine then creates in SQLite. */
async function created(app, ...flags) {
  const { diagnostics } = await app.json(
    'convert',
    '.',
    '--to',
    'doctrine-attributes',
    '--out',
    'out',
    '--allow-loss',
    ...flags,
  );
  const input = await loadSql('attributes', app.path('out'), { dialect: 'sqlite' });
  return {
    tables: JSON.parse(execFileSync('php', ['-r', RUN], { input, encoding: 'utf8' })).join(' '),
    warnings: new Set(diagnostics.filter(({ severity }) => severity === 'warning').map(({ code }) => code)),
  };
}

describe.skipIf(lacks('doctrine', 'sqlite'))('a schema of an older ORM, converted to attributes', () => {
  test.each([
    [
      'doctrine1/shop',
      [],
      'aisle article article_index article_label article_translation card customer invoice_version invoices label review',
    ],
    ['propel-yaml/tables', [], 'hall hall_i18n lender loan work'],
    ['propel-yaml/classes', [], 'school_pupil school_report school_report_i18n term'],
    ['behaviors/doctrine1', ['--reshape'], 'contract contract_version page task topic'],
  ])('%s %j creates its tables', async (fixture, flags, tables) => {
    expect((await created(fixtureWorkspace(fixture), ...flags)).tables).toBe(tables);
  });

  test('survives a missing key, a reserved name and clashes of names', async () => {
    const schema = `List:
  columns: { id: integer(4), name: { type: string(9), unique: true }, group: date, group_id: integer }
  relations: { Group: ~ }
Group:
  columns: { name: { type: string(9), unique: true } }
`;
    expect(await created(workspace({ 'schema.yml': schema }))).toEqual({
      tables: 'group list',
      warnings: new Set(['MISSING_KEY', 'RESERVED_NAME', 'NAME_CLASH']),
    });
  });
});
