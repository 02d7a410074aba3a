// The tables that models make in one dialect, for `sql` and for migrations.
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { fitForeignTable } from '../../tables/cross-dialect.js';
import { fitNames } from '../../tables/fit-names.js';
import type { Database, Dialect, Table } from '../../tables/schema.js';
import { extensionsOf, toTables } from '../../tables/to-tables.js';
import { type Model, type Module, walk } from '../../tree/element.js';
import type { OrmModel } from '../read/load-model.js';
import { neutralForm } from './translate.js';

/** These are about classes, and have no bearing on the tables. */
const UNRELATED = new Set(['NAME_CLASH', 'RESERVED_NAME', 'DATA_MIGRATION', 'MOVED_MEMBERS']);
const UNRELATED_LOSS = /^(extends|inheritance|association \S+ \/ kind)$/;

/** Passes on what bears on the tables. The definitions stay as they are, so nothing is lost. */
export function aboutTables(report: Report): Report {
  return (finding) => {
    const isOfClasses = finding.code === 'LOST_SETTING' && UNRELATED_LOSS.test(finding.setting ?? '');
    if (!UNRELATED.has(finding.code) && !isOfClasses)
      report(finding.severity === 'loss' ? { ...finding, severity: 'warning' } : finding);
  };
}

/**
 * The models are used up. `report` is told what the dialect cannot hold. Indexes on expressions are left out unless they are
 * asked for: a database rewrites their SQL, so no migration could tell whether one has changed.
 */
export async function databaseOf(
  models: readonly OrmModel[],
  dialect: Dialect,
  report: Report,
  { keepsExpressions = false } = {},
): Promise<Database> {
  const modules: Module[] = [];
  for (const model of models) modules.push(...(await modulesFor(model, dialect)));
  const tables = toTables(modules, dialect, report).filter(hasColumns);
  if (!keepsExpressions) for (const table of tables) dropExpressions(table);
  for (const table of tables) fitForeignTable(table, dialect);
  fitNames(tables, dialect);
  return { tables, extensions: extensionsOf(modules) };
}

/** The modules in the neutral form, with what their ORM and its configured types mean in one dialect. */
async function modulesFor({ context, model }: OrmModel, dialect: Dialect): Promise<Module[]> {
  if (!context.has('spellOut')) {
    const message = `${context.orm.caption} does not say what tables its definitions make.`;
    throw new Refusal({ code: 'UNSUPPORTED', message, hint: 'Choose other definitions with --from or --exclude.' });
  }
  return inDialect(await neutralForm(model, context), context, dialect);
}

/** The modules of a model that is in the neutral form already. */
export async function inDialect(neutral: Model, context: OrmModel['context'], dialect: Dialect): Promise<Module[]> {
  const fitted = context.has('forDialect') ? await context.call('forDialect', neutral, dialect.name) : neutral;
  const configured = new Map(context.orm.dataTypes.map(({ name, sqlTypes }) => [name, sqlTypes[dialect.name]]));
  walk(fitted, ({ attributes }) => {
    const type = attributes['_written-type'] && configured.get(attributes['_written-type']);
    if (type) attributes['_configured-type'] = type;
  });
  return fitted.children;
}

function dropExpressions(table: Table): void {
  for (const { expression, warn } of table.indexes)
    if (expression) warn('LEFT_OUT', 'A migration cannot compare an index on an expression, so it is left out.');
  table.indexes = table.indexes.filter(({ expression }) => !expression);
}

function hasColumns({ columns, warn }: Table): boolean {
  if (columns.length === 0) warn('LEFT_OUT', 'The table has no columns, so it is left out.');
  return columns.length > 0;
}
