import { expect, test } from 'vitest';
import { shopIn, sqlOf } from '../scripts/database/support/commands.js';
import { catalogOf } from '../scripts/database/support/databases.js';
import { describeEachDatabase, scratchDatabase } from '../scripts/database/support/describe.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { describeEachDoctrine, describeWithDoctrine, loadSql } from './support/doctrine.js';

/** Doctrine names foreign keys itself, and has its own words for SQLite's types and counters. */
function factsOf(dialect, catalog) {
  return catalog.flatMap((line) => {
    const [kind, table, name, ...settings] = JSON.parse(
      line.replace('CLOB', 'TEXT').replace('"REAL', '"DOUBLE PRECISION'),
    );
    if (dialect === 'sqlite' && kind === 'table') return [];
    const isNamed = kind !== 'key' || dialect === 'sqlite';
    return { subject: `${kind} ${table} ${isNamed ? name : ''}`.trim().replace(/ +/g, ' '), settings };
  });
}

/** What Doctrine makes of the classes that `convert` writes for a database. `before` is run first. */
async function throughDoctrine(dialect, database, before = '') {
  const app = workspace();
  const flags = ['--to', 'doctrine-attributes', '--doctrine', '2', '--allow-loss', '--out', 'out'];
  const { diagnostics } = await app.json('convert', database.source, ...flags);
  const sql = await loadSql('attributes', app.path('out'), { dialect, naming: 'underscore-number-aware' });
  return { app, diagnostics, catalog: catalogOf(dialect, before + sql) };
}

const IN_EVERY_SHOP = ['association user / on-update', 'association user / constraint'];

/** What Doctrine does not make again of each shop, and the losses that say so. */
const DEPARTURES = {
  sqlite: {
    changed: [
      'column customers anything',
      'index customers active_customers',
      'index customers sqlite_autoindex_customers_1',
      'key order user',
    ],
    lost: [...IN_EVERY_SHOP, 'index active_customers / where'],
  },
  postgresql: {
    // DBAL 3 makes an identity column as a serial one.
    changed: [
      'column billing.invoices id',
      'column log_lines position',
      'column products id',
      'index favourites favourites_product',
      'key "Order"',
      'sequence log_lines_position_seq',
    ],
    lost: [
      ...IN_EVERY_SHOP,
      'field id / generator',
      'field mood / enum-value',
      'field position / generator',
      'index favourites_product / name',
    ],
  },
  mysql: {
    changed: ['index favourites product_id', 'key order', 'table favourites'],
    lost: [...IN_EVERY_SHOP, 'index product_id / name'],
  },
};

describeEachDoctrine("Doctrine's schema tool", (orm) => {
  describeEachDatabase('and ormshift', (dialect) => {
    test.each(['default', 'underscore-number-aware'])(
      'make the same schema under the naming strategy %s',
      async (naming) => {
        const app = fixtureWorkspace('database/doctrine');
        const theirs = catalogOf(dialect, await loadSql('attributes', app.root, { dialect, naming, orm }));
        const ours = catalogOf(dialect, await sqlOf(app, dialect, '.', '--doctrine', orm, '--naming-strategy', naming));
        expect(theirs.length).toBeGreaterThan(50);
        // The newest DBAL leaves out the display width of a boolean, which changes nothing that is stored.
        const withWidth = (line) => (orm === '3' ? line.replace('"tinyint(4)"', '"tinyint(1)"') : line);
        expect(ours).toEqual(theirs.map(withWidth));
      },
    );
  });
});

describeWithDoctrine("Doctrine's schema tool", () => {
  describeEachDatabase('and ormshift', (dialect) => {
    test("turn Doctrine's database into classes that make it again, with their types", async () => {
      const sql = await loadSql('attributes', fixtureWorkspace('database/doctrine').root, {
        dialect,
        naming: 'underscore',
      });
      const database = scratchDatabase(dialect, sql);
      const { app, diagnostics, catalog } = await throughDoctrine(dialect, database);
      expect(catalog).toEqual(database.catalog());
      expect(diagnostics.filter(({ severity }) => severity === 'loss')).toEqual([]);
      expect(app.read('out/User.php')).toContain('private \\DateTimeImmutable $created');
      expect(app.read('out/User.php')).not.toContain('DC2Type');
    });

    test('turn another database into classes that make all of it that Doctrine can', async () => {
      const database = scratchDatabase(dialect, shopIn(dialect));
      const { diagnostics, catalog } = await throughDoctrine(
        dialect,
        database,
        shopIn(dialect)
          .match(/^CREATE (TYPE|EXTENSION).*/gm)
          ?.join(''),
      );
      const remade = new Set(factsOf(dialect, catalog).map((fact) => JSON.stringify(fact)));
      const changed = factsOf(dialect, database.catalog()).filter((fact) => !remade.has(JSON.stringify(fact)));
      expect(changed.map(({ subject }) => subject)).toEqual(DEPARTURES[dialect].changed);
      const losses = diagnostics.filter(({ severity }) => severity === 'loss');
      expect(losses.map(({ setting, code }) => setting ?? code).sort()).toEqual(DEPARTURES[dialect].lost.toSorted());
    });
  });
});
