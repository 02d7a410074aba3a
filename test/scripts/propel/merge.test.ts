import { diffLines } from 'diff';
import { expect, test } from 'vitest';
import { fixtureWorkspace } from '../../support/workspace.js';

/** The lines that an edit of the project file removes from the schema and adds to it. */
async function linesChangedBy(from, to) {
  const app = fixtureWorkspace('propel/every-setting');
  await app.run('import', 'harbour.schema.xml');
  const before = app.read('harbour.schema.xml');
  app.edit('ormshift.xml', from, to);
  expect(await app.json('export')).toMatchObject({ exitCode: 0, diagnostics: [] });
  return diffLines(before, app.read('harbour.schema.xml'))
    .filter((part) => part.added || part.removed)
    .flatMap((part) =>
      part.value
        .trimEnd()
        .split('\n')
        .map((line) => (part.added ? '+' : '-') + line.trim()),
    );
}

test.each([
  ['length="80"', 'length="90"', 'size="80"', 'size="90"'],
  ['length="80" nullable="false"', 'length="80" nullable="true"', 'required="yes"', 'required="false"'],
  ['default="0000000"', 'default="1"', 'default="0000000"', 'default="1"'],
  [
    'name="id" type="INTEGER" primary="true"',
    'name="id" type="BIGINT" primary="true"',
    'type="integer"',
    'type="BIGINT"',
  ],
  ['on-delete="SET NULL"', 'on-delete="CASCADE"', 'onDelete="setnull"', 'onDelete="CASCADE"'],
  ['value="ketch"', 'value="yawl"', 'sloop,ketch', 'sloop,yawl'],
  ['>InnoDB<', '>Aria<', 'InnoDB', 'Aria'],
  ['>SUM(fee)<', '>SUM(fee &lt; 0)<', 'SUM(fee)', 'SUM(fee &lt; 0)'],
  ['>Too short<', '>Longer, please<', 'Too short', 'Longer, please'],
  ['>fee<', '>to_id<', 'value="fee"', 'value="to_id"'],
  ['inversed-by="Ship"', 'inversed-by="Boat"', 'refPhpName="Ship"', 'refPhpName="Boat"'],
])('changing %s changes one value', async (from, to, old, wanted) => {
  const [removed, ...added] = await linesChangedBy(from, to);
  expect(removed).toContain(old);
  expect(added).toEqual([`+${removed.slice(1).replace(old, wanted)}`]);
});

test('a new field is one new line', async () => {
  const field = '<field name="berth" type="SMALLINT" nullable="false"/>';
  expect(await linesChangedBy('<field name="from_id"', `${field}<field name="from_id"`)).toEqual([
    '+<column name="berth" type="SMALLINT" required="true"/>',
  ]);
});

test('a new entity needs only its class, and a relation only its target', async () => {
  const entity = `<entity name="Port\\Crew\\DeckHand"><field name="vessel_id" type="INTEGER"/>
    <association name="Vessel" kind="many-to-one" target="Port\\Vessel"><join-column name="vessel_id" references="id"/></association>
    </entity>`;
  const lines = await linesChangedBy('<entity name="Port\\Billing', `${entity}<entity name="Port\\Billing`);
  expect(lines.filter((line) => line !== '+')).toEqual(
    expect.arrayContaining(['+<table name="deck_hand" namespace="Crew">', '+<foreign-key foreignTable="vessel">']),
  );
});

test('what a schema cannot say is a loss, and nothing is written', async () => {
  const app = fixtureWorkspace('propel/every-setting');
  await app.run('import', 'harbour.schema.xml');
  app.edit('ormshift.xml', 'length="80"', 'length="90" version="true"');
  const before = app.snapshot();
  expect(await app.json('export')).toMatchObject({
    exitCode: 1,
    diagnostics: [{ code: 'LOST_SETTING', entity: 'Port\\Vessel', setting: 'field name / version' }],
  });
  expect(app.snapshot()).toEqual(before);
});

test('a setting whose name XML cannot hold is refused where it stands', async () => {
  const app = fixtureWorkspace('propel/every-setting');
  await app.run('import', 'harbour.schema.xml');
  app.edit('ormshift.xml', '"basePeer"', '"base peer"');
  expect(await app.json('export')).toMatchObject({
    exitCode: 2,
    diagnostics: [{ code: 'BAD_DEFINITION', file: 'ormshift.xml' }],
  });
});
