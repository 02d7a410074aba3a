// Migrates filled databases between random models, up and down. ORMSHIFT_TEST_SEEDS=1-500 tries more of them.
import { describe, expect, it, onTestFinished } from 'vitest';
import { migration } from '../../../src/commands/migration/migration.js';
import { generateSql } from '../../../src/commands/sql/generate-sql.js';
import { catalogOf, createDatabase, DIALECTS, isAvailable } from '../../scripts/database/support/databases.js';
import { workspace } from '../../support/workspace.js';
import { columnsOf, edited, filesOf, NUMBER_LIKE, randomFrom, randomModel, tablesOf } from './random-model.js';

const [first, last] = (process.env.ORMSHIFT_TEST_SEEDS ?? '1-12').split('-').map(Number);
const SEEDS = Array.from({ length: (last ?? first) - first + 1 }, (_, offset) => first + offset);
const ROWS = [1, 2, 3];
const LINK_COLUMNS = [
  { serial: 'owner', column: 'owner_id', property: 'id' },
  { serial: 'item', column: 'item_id', target: true },
];

const UNCHECKED = {
  sqlite: '',
  postgresql: 'SET session_replication_role = replica;',
  mysql: 'SET foreign_key_checks = 0;',
};

const quote = (dialect, name) => (dialect === 'mysql' ? `\`${name}\`` : `"${name}"`);
const partsOf = (table) => (table.id ? columnsOf(table) : LINK_COLUMNS);

/** As text. Each column has values of its own, so that two which are mixed up show. */
function valueOf(part, row) {
  if (part.property === 'id') return String(row);
  if (part.nullable && row === 3) return null;
  if (part.target) return String((row % 3) + 1);
  if (part.type === 'boolean') return String(row % 2);
  return NUMBER_LIKE.includes(part.type) ? String(part.serial * 10 + row) : `${2000 + part.serial}-01-0${row}`;
}

function insertRows(dialect, model) {
  const inserts = tablesOf(model).map((table) => {
    const rows = ROWS.map(
      (row) => `(${partsOf(table).map((part) => valueOf(part, row)?.replace(/.+/, "'$&'") ?? 'NULL')})`,
    );
    return `INSERT INTO ${quote(dialect, table.table)} (${partsOf(table).map(({ column }) => quote(dialect, column))}) VALUES ${rows};`;
  });
  return UNCHECKED[dialect] + inserts.join('\n');
}

/** Completes each TODO as a user would. A required relation may lead to new tables, which get their rows first. */
function completed(sql, dialect, model) {
  return sql.replace(/^-- (UPDATE .(.+?). SET .(.+?). = )\.\.\.( WHERE .*)$/gm, (_, start, table, column, end) => {
    const entity = model.find((it) => it.table === table);
    const part = columnsOf(entity).find((it) => it.column === column);
    const id = quote(dialect, entity.id.column);
    if (!part.target)
      return (
        start +
        (part.type === 'boolean' ? "'1'" : NUMBER_LIKE.includes(part.type) ? `${id} + 9000` : "'1999-01-01'") +
        end
      );
    const empty = model.filter(({ isEmpty }) => isEmpty).map((it) => ({ ...it, collections: [] }));
    const seeded =
      empty.length > 0
        ? `${insertRows(dialect, empty)}
`
        : '';
    for (const it of model) it.isEmpty = false;
    return `${seeded}${start}${id} % 3 + 1${end}`;
  });
}

/** Expects the rows of `original` in the columns that each of `models` has. The last model is the database's. */
function expectRows(database, dialect, original, models) {
  const find = (list, { serial }) => list.find((it) => it.serial === serial);
  const [queries, expected] = [[], []];
  for (const table of tablesOf(original)) {
    const heirs = models.map((model) => find(tablesOf(model), table));
    for (const part of heirs.every(Boolean) ? partsOf(table) : []) {
      const parts = heirs.map((heir) => find(partsOf(heir), part));
      if (!parts.every(Boolean)) continue;
      const [name, column, key] = [heirs.at(-1).table, parts.at(-1).column, partsOf(heirs.at(-1))[0].column].map((it) =>
        quote(dialect, it),
      );
      // A NULL is filled where the column becomes required.
      const rows = ROWS.filter((row) => valueOf(part, row) !== null || parts.every(({ nullable }) => nullable));
      queries.push(
        `SELECT coalesce(CAST(${column} AS CHAR(40)), 'null') FROM ${name} WHERE ${key} IN (${rows}) ORDER BY ${key};`,
      );
      expected.push(...rows.map((row) => String(valueOf(part, row))));
    }
  }
  const plain = (line) =>
    line
      .trim()
      .replace(/\.00$| 00:00:00$/, '')
      .replace('true', '1')
      .replace('false', '0');
  expect(database.execute(queries.join('\n')).split('\n').filter(Boolean).map(plain)).toEqual(expected);
}

/** A database knows no classes, so all its renames are stated. Otherwise only those of a property with its column are. */
function renamesFor(before, after, isLive) {
  return tablesOf(before).flatMap((table) => {
    const heir = tablesOf(after).find(({ serial }) => serial === table.serial);
    const columns = partsOf(table).flatMap((part) => {
      const now = heir && partsOf(heir).find(({ serial }) => serial === part.serial);
      return now && (isLive || now.property !== part.property) ? `${table.table}.${part.column}=${now.column}` : [];
    });
    return heir && isLive ? [`${table.table}=${heir.table}`, ...columns] : columns;
  });
}

/** Something new that takes the name of something dropped is the same thing to a migration, and rightly so. */
function reusesName(before, after) {
  const isReused = (was, now, key) =>
    was.some(
      (old) =>
        !now.some(({ serial }) => serial === old.serial) &&
        now.some((it) => it[key] === old[key] && !was.some(({ serial }) => serial === it.serial)),
    );
  const pairs = before.flatMap((was) => after.filter(({ serial }) => serial === was.serial).map((now) => [was, now]));
  return (
    isReused(tablesOf(before), tablesOf(after), 'table') ||
    pairs.some(([was, now]) => isReused(columnsOf(was), columnsOf(now), 'column'))
  );
}

describe.each(DIALECTS)('random edits on %s', (dialect) => {
  it.skipIf(!isAvailable(dialect)).each(SEEDS)(
    'keep the rows and give the tables of a fresh `sql`, with seed %i',
    async (seed) => {
      const random = randomFrom(seed);
      const isLive = seed % 3 === 0;
      const before = randomModel(random);
      let after;
      // A database's own way of counting is left as it is, so it would not equal that of a fresh `sql`.
      do after = edited(random, before, isLive ? ['changeStrategy'] : []);
      while (reusesName(before, after));

      const app = workspace({ ...filesOf(before, 'before'), ...filesOf(after, 'after') });
      const common = { cwd: app.root, dialect, doctrine: seed % 2 ? '2' : '3', namingStrategy: 'default' };
      const fresh = async (folder) => (await generateSql({ ...common, paths: [folder] })).sql;
      const database = createDatabase(dialect, await fresh('before'));
      onTestFinished(database.drop);
      const original = database.catalog();
      database.execute(insertRows(dialect, before));

      const options = {
        ...common,
        before: isLive ? database.source : 'before',
        after: 'after',
        allowLoss: true,
        rename: renamesFor(before, after, isLive),
      };
      const [up, down] = [await migration(options), await migration({ ...options, down: true })];
      expect(up.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      const run = ({ sql }, from, to) => {
        const model = to.map((entity) => ({
          ...entity,
          isEmpty: !from.some(({ serial }) => serial === entity.serial),
        }));
        database.execute(`${dialect === 'sqlite' ? 'PRAGMA foreign_keys = ON;' : ''}${completed(sql, dialect, model)}`);
      };

      run(up, before, after);
      expect(database.catalog(), up.sql).toEqual(catalogOf(dialect, await fresh('after')));
      expectRows(database, dialect, before, [after]);
      run(down, after, before);
      expect(database.catalog(), down.sql).toEqual(original);
      expectRows(database, dialect, before, [after, before]);
    },
  );
});
