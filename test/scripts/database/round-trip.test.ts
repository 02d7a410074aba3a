import { expect, test } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { shopIn, sqlOf } from './support/commands.js';
import { catalogOf, DIALECTS } from './support/databases.js';
import { describeEachDatabase, scratchDatabase } from './support/describe.js';

const ROWS = {
  sqlite: `INSERT INTO customers (email) VALUES ('a''; DROP TABLE customers; --\\');
    INSERT INTO profiles (customer_id, photo) VALUES (1, x'ff00fe27');`,
  postgresql: `INSERT INTO customers (email) VALUES (E'a''; DROP TABLE customers;\\n\\\\.\\n');
    INSERT INTO profiles (customer_id, photo) VALUES (1, '\\xff00fe27');`,
  mysql: `INSERT INTO customers (email) VALUES ('é''; DROP TABLE customers; --\\\\');
    INSERT INTO profiles (customer_id, photo) VALUES (1, x'ff00fe27');`,
};

const DUMPS = {
  sqlite: [['.dump'], ['.schema --indent']],
  postgresql: [[], ['--schema-only', '--quote-all-identifiers'], ['--clean', '--if-exists', '--create', '--inserts']],
  mysql: [
    [],
    ['--no-data', '--compact'],
    ['--skip-extended-insert', '--replace', '--add-drop-database', '--databases'],
  ],
};

const tableCount = (catalog) => catalog.filter((line) => line.startsWith('["table"')).length;

describeEachDatabase('a round trip', (dialect) => {
  test('from a database through the project file gives the same schema', async () => {
    const database = scratchDatabase(dialect, shopIn(dialect));
    const app = workspace();
    expect(await app.run('import', database.source)).toMatchObject({ exitCode: 0 });
    const catalog = database.catalog();
    expect(tableCount(catalog)).toBe(7);
    expect(catalogOf(dialect, await sqlOf(app, dialect))).toEqual(catalog);
  });

  test("from the database's own dumps gives the same as from the database", async () => {
    const database = scratchDatabase(dialect, shopIn(dialect) + ROWS[dialect]);
    const app = workspace();
    const expected = await sqlOf(app, dialect, database.source);
    for (const flags of DUMPS[dialect]) {
      app.write('dump.sql', database.dump(...flags));
      expect(await sqlOf(app, dialect, 'dump.sql'), flags.join(' ')).toBe(expected);
    }
  });

  test.each([
    ['database/doctrine', 8],
    ['translation/propel-library', 6],
  ])('from the model %s through a database gives the same schema', async (fixture, tables) => {
    const app = fixtureWorkspace(fixture);
    const database = scratchDatabase(dialect, await sqlOf(app, dialect, '.'));
    const catalog = database.catalog();
    expect(tableCount(catalog)).toBe(tables);
    expect(catalogOf(dialect, await sqlOf(app, dialect, database.source))).toEqual(catalog);
  });

  test.each(DIALECTS.filter((other) => other !== dialect))('from a schema of %s creates its tables', async (other) => {
    // A schema of PostgreSQL would be a database of its own in MySQL.
    const app = workspace({ 'shop.sql': shopIn(other).replaceAll('billing.', '') });
    expect(tableCount(catalogOf(dialect, await sqlOf(app, dialect, 'shop.sql')))).toBe(7);
  });
});
