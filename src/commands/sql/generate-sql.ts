import { dirname } from 'node:path';
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { portablePath } from '../../files/paths.js';
import { pathOf } from '../../model/entities.js';
import { byApplication } from '../../pipeline/run/applications.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { loadModel, modelsByOrm } from '../../pipeline/read/load-model.js';
import type { CommonOptions, Result, ScanOptions, WriteOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { keptIn, TABLES } from '../../pipeline/translate/stores.js';
import { neutralForm } from '../../pipeline/translate/translate.js';
import { DIALECT_NAMES, dialectHeader, type DialectName } from '../../syntax/sql/dialects.js';
import { type Element, type Module, walk } from '../../tree/element.js';
import { fitForeignTable } from '../../tables/cross-dialect.js';
import { fitNames } from '../../tables/fit-names.js';
import { mysql } from '../../tables/mysql.js';
import { postgresql } from '../../tables/postgresql.js';
import type { Dialect, QualifiedName, Table } from '../../tables/schema.js';
import { sqlite } from '../../tables/sqlite.js';
import { extensionsOf, toTables } from '../../tables/to-tables.js';

export interface SqlOptions extends CommonOptions, ScanOptions, Pick<WriteOptions, 'dryRun'> {
  dialect: DialectName;
  /** Write the statements to this file. */
  out?: string;
}

export interface SqlReport {
  sql: string;
  tables: number;
}

/** These are about classes, and have no bearing on the tables. */
const UNRELATED = new Set(['NAME_CLASH', 'RESERVED_NAME', 'DATA_MIGRATION', 'MOVED_MEMBERS']);
const UNRELATED_LOSS = /^(extends|inheritance|association \S+ \/ kind)$/;

/** The statements that create the tables of a model: that under `paths`, or else that of the project file. */
export function generateSql(options: SqlOptions): Promise<Result & Partial<SqlReport>> {
  return Run.perform(options, async (run) => {
    const dialect = [sqlite, postgresql, mysql].find(({ name }) => name === options.dialect);
    if (!dialect)
      throw new Refusal({ code: 'BAD_USAGE', message: `The dialect is one of ${DIALECT_NAMES.join(', ')}.` });
    const out = options.out && run.resolve(options.out);
    if (out) recoverBatches(run, [dirname(out)]);

    const { modules } = await loadModel(run, options, (finding) => {
      // A target may be an interface that is resolved later. Those that still have no entity are reported then.
      if (finding.code !== 'UNKNOWN_TARGET' || finding.severity === 'error') run.report(finding);
    });
    if (out && modules.some((module) => pathOf(module) === out))
      throw new Refusal({ code: 'BAD_USAGE', file: out, message: '--out names a file that the model comes from.' });
    const shares = await byApplication(run, keptIn(run, modules, TABLES, 'SQL'));
    const blocks = [dialectHeader(dialect.name)];
    let count = 0;
    for (const share of shares) {
      const neutral = await modulesFor(share.run, [...share.modules, ...share.borrowed], dialect);
      const tables = toTables(neutral, dialect, run.report).filter(hasColumns);
      run.log.haltOnErrors();
      const folder = portablePath(run.application.root, share.run.application.root);
      if (shares.length > 1) blocks.push(`-- The application in ${JSON.stringify(folder)}\n`);
      blocks.push(...print(tables, extensionsOf(neutral), dialect));
      count += tables.length;
    }
    const sql = blocks.join('\n');
    if (out) {
      const plan = new FilePlan(run.disk);
      plan.write(out, sql);
      await commit(run, plan, [dirname(out)], { isSourceCode: false });
    }
    return { sql, tables: count };
  });
}

/** `modules` in the neutral form, with what their ORMs and their configured types mean in one dialect. */
async function modulesFor(run: Run, modules: readonly Module[], dialect: Dialect): Promise<Element[]> {
  // The definitions stay as they are, so nothing is lost.
  const report: Report = (finding) => {
    const isOfClasses = finding.code === 'LOST_SETTING' && UNRELATED_LOSS.test(finding.setting ?? '');
    if (!UNRELATED.has(finding.code) && !isOfClasses)
      run.report(finding.severity === 'loss' ? { ...finding, severity: 'warning' } : finding);
  };
  const result: Element[] = [];
  for (const { context, model } of await modelsByOrm(run, modules, report)) {
    if (!context.has('spellOut')) {
      const message = `${context.orm.caption} does not say what tables its definitions make.`;
      throw new Refusal({ code: 'UNSUPPORTED', message, hint: 'Choose other definitions with --from or --exclude.' });
    }
    const neutral = await neutralForm(model, context);
    const fitted = context.has('forDialect') ? await context.call('forDialect', neutral, dialect.name) : neutral;
    const configured = new Map(context.orm.dataTypes.map(({ name, sqlTypes }) => [name, sqlTypes[dialect.name]]));
    walk(fitted, ({ attributes }) => {
      const type = attributes['_written-type'] && configured.get(attributes['_written-type']);
      if (type) attributes['_configured-type'] = type;
    });
    result.push(...fitted.children);
  }
  return result;
}

function hasColumns({ columns, warn }: Table): boolean {
  if (columns.length === 0) warn('LEFT_OUT', 'The table has no columns, so it is left out.');
  return columns.length > 0;
}

function print(tables: readonly Table[], extensions: readonly QualifiedName[], dialect: Dialect): string[] {
  for (const table of tables) fitForeignTable(table, dialect);
  fitNames(tables, dialect);
  const groups = dialect.statements(tables, extensions).filter((group) => group.length > 0);
  // A database client stops reading a string at this character, and would run the rest as SQL.
  const broken = groups.flat().find((statement) => statement.includes('\0'));
  if (broken) {
    const message = `SQL cannot hold the character U+0000, which is in: ${broken
      .split('\n')
      .find((line) => line.includes('\0'))
      ?.trim()}`;
    throw new Refusal({ code: 'BAD_OUTPUT', message });
  }
  return groups.map((group) => group.map((statement) => `${statement};\n`).join(''));
}
