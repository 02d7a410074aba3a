import { dirname } from 'node:path';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { portablePath } from '../../files/paths.js';
import { pathOf } from '../../model/entities.js';
import { byApplication, type Share } from '../../pipeline/run/applications.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { loadModel, modelsByOrm } from '../../pipeline/read/load-model.js';
import type { CommonOptions, Result, ScanOptions, WriteOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { keptIn, TABLES } from '../../pipeline/translate/stores.js';
import { aboutTables, databaseOf } from '../../pipeline/translate/database-of.js';
import { askForDialect, settingsOf, sourceDialectOf } from '../../pipeline/translate/database-settings.js';
import { dialectHeader, type DialectName } from '../../syntax/sql/dialects.js';
import { refuseNul } from '../../tables/clauses.js';
import { dialectNamed } from '../../tables/dialects.js';
import type { Database, Dialect } from '../../tables/schema.js';

export interface SqlOptions extends CommonOptions, ScanOptions, Pick<WriteOptions, 'dryRun'> {
  /** The default is the database of the application. */
  dialect?: DialectName;
  /** Write the statements to this file. */
  out?: string;
}

export interface SqlReport {
  sql: string;
  tables: number;
}

/** The statements that create the tables of a model: that under `paths`, or else that of the project file. */
export function generateSql(options: SqlOptions): Promise<Result & Partial<SqlReport>> {
  return Run.perform(options, async (run) => {
    const asked = options.dialect && dialectNamed(options.dialect);
    const out = options.out && run.resolve(options.out);
    if (out) recoverBatches(run, [dirname(out)]);

    const { modules } = await loadModel(run, options, (finding) => {
      // A target may be an interface that is resolved later. Those that still have no entity are reported then.
      if (finding.code !== 'UNKNOWN_TARGET' || finding.severity === 'error') run.report(finding);
    });
    if (out && modules.some((module) => pathOf(module) === out))
      throw new Refusal({ code: 'BAD_USAGE', file: out, message: '--out names a file that the model comes from.' });
    const shares = await byApplication(run, keptIn(run, modules, TABLES, 'SQL'));
    const dialect = asked ?? (await ownDialectOf(shares));
    const blocks = [dialectHeader(dialect.name)];
    let count = 0;
    for (const share of shares) {
      const models = await modelsByOrm(share.run, [...share.modules, ...share.borrowed], aboutTables(run.report));
      const database = await databaseOf(models, dialect, run.report, { keepsExpressions: true });
      run.log.haltOnErrors();
      const folder = portablePath(run.application.root, share.run.application.root);
      if (shares.length > 1) blocks.push(`-- The application in ${JSON.stringify(folder)}\n`);
      blocks.push(...print(database, dialect));
      count += database.tables.length;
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

async function ownDialectOf(shares: readonly Share[]): Promise<Dialect> {
  const names = new Set<DialectName>();
  for (const share of shares) {
    const name = sourceDialectOf(share.modules) ?? (await settingsOf(share)).find((it) => it.dialect)?.dialect;
    if (!name) throw askForDialect();
    names.add(name);
  }
  const [name, other] = names;
  if (other) throw askForDialect(`These applications use different databases: ${[...names].join(', ')}.`);
  if (!name) throw askForDialect();
  return dialectNamed(name);
}

function print({ tables, extensions }: Database, dialect: Dialect): string[] {
  const groups = dialect.statements(tables, extensions).filter((group) => group.length > 0);
  refuseNul(groups.flat());
  return groups.map((group) => group.map((statement) => `${statement};\n`).join(''));
}
