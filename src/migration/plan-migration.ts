// From two sets of tables to the steps between them, in an order that each database accepts.
import type { Report } from '../diagnostics/diagnostic.js';
import type { Column, Dialect } from '../tables/schema.js';
import { groupBy } from '../tree/group-by.js';
import type { SameMeaning } from './column-changes.js';
import { Comparison } from './comparison.js';
import { keepCase } from './keep-case.js';
import { keepUnstated } from './keep-unstated.js';
import { doubtfulRenames, pairTables, reversed } from './pair-tables.js';
import { planColumns } from './plan-columns.js';
import { planEnumerations } from './plan-enumerations.js';
import { planForeignKeys } from './plan-foreign-keys.js';
import { planGenerators } from './plan-generators.js';
import { planIndexes } from './plan-indexes.js';
import { planTables } from './plan-tables.js';
import { withServerNames } from './server-names.js';
import { fillsOf } from './stated-fills.js';
import type { Action, Plan, Plans, Snapshot, Step } from './steps.js';
import { keepTypeNotes, warnOfEncodings } from './stored-values.js';

export interface PlanOptions {
  /** Each is `OLD_TABLE=NEW_TABLE` or `TABLE.OLD_COLUMN=NEW_COLUMN`. */
  rename?: readonly string[];
  /** Each is `TABLE.COLUMN=SQL`: the value for the existing rows that have none in a column. */
  fill?: readonly string[];
}

/** `requireColumn` is the place of the changes that follow a fill. */
const ORDER: (Action['kind'] | 'requireColumn')[] = [
  'createSchema',
  'createExtension',
  'dropForeignKey',
  'dropGenerator',
  'dropIndex',
  'dropPrimaryKey',
  'dropSequence',
  'renameSequence',
  'renameTable',
  'renameColumn',
  'renameIndex',
  'createEnumeration',
  'changeEnumeration',
  'createSequence',
  'changeSequence',
  'createTable',
  'changeTable',
  'addColumn',
  'changeColumn',
  'fillColumn',
  'requireColumn',
  'dropColumn',
  'dropTable',
  'dropEnumeration',
  'addPrimaryKey',
  'createIndex',
  'addGenerator',
  'addForeignKey',
];

export function planMigration(
  first: Snapshot,
  second: Snapshot,
  dialect: Dialect,
  options: PlanOptions & { sameMeaning?: SameMeaning },
  report: Report,
): Plans {
  const [before, after] = [withServerNames(first, dialect), withServerNames(second, dialect)];
  const pairing = pairTables(before, after, options.rename);
  for (const { subject, from, to, alternative } of doubtfulRenames(before, after, pairing)) {
    if (options.rename?.includes(`${from}=${to}`)) continue;
    report({
      severity: 'warning',
      code: 'DOUBTFUL_RENAME',
      at: subject.source.attributes._at,
      message: `${from} is renamed to ${to}, but one of the two names is also that of something that is added or dropped.`,
      hint: `If the data is to stay under its name, pass --rename ${alternative}.`,
    });
  }
  if (before.translation) {
    if (dialect.name !== 'postgresql') keepCase(pairing, after.tables, options.rename ?? []);
    const comparison = new Comparison(before, after, pairing, dialect, options.sameMeaning);
    keepUnstated(comparison, withServerNames(before.translation, dialect));
  }
  keepTypeNotes(pairing);
  warnOfEncodings(pairing);
  const fills = new Map((options.fill ?? []).flatMap((fill) => fillsOf(fill, before, after, pairing)));
  return {
    up: plan(new Comparison(before, after, pairing, dialect, options.sameMeaning), fills),
    down: plan(new Comparison(after, before, reversed(pairing), dialect, options.sameMeaning), fills),
  };
}

function plan(comparison: Comparison, fills: ReadonlyMap<Column, string>): Plan {
  const keys = planIndexes(comparison);
  const generators = planGenerators(comparison, keys);
  const waiting = new Set(generators.flatMap((step) => (step.kind === 'addGenerator' ? step.column : [])));
  const { steps: columns, requiring } = planColumns(comparison, { fills, waiting });
  const foreignKeys = planForeignKeys(comparison, [...keys, ...generators]);
  const all = [planTables(comparison), planEnumerations(comparison), keys, generators, columns, foreignKeys].flat();
  const byKind = groupBy<Step, string>(all, ({ kind }) => kind).set('requireColumn', requiring);
  return { steps: ORDER.flatMap((kind) => byKind.get(kind) ?? []), formerTables: comparison.back.tables };
}
