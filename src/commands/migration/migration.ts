import { Refusal } from '../../diagnostics/diagnostic.js';
import type { PlanOptions } from '../../migration/plan-migration.js';
import { printScript } from '../../migration/sql/print-script.js';
import type { Result, WriteOptions } from '../../pipeline/run/result.js';
import type { DialectName } from '../../syntax/sql/dialects.js';
import { performOnSides, type SidesOptions } from '../diff/two-sides.js';
import { reportSteps } from './report-steps.js';
import { UnheldParts } from './unheld-parts.js';
import { type MigrationReport, workOut } from './work-out.js';
import { writeClass, writerOf, writeSql } from './write-class.js';

export interface MigrationOptions extends SidesOptions, PlanOptions, WriteOptions {
  /** The default is that of a side which is a database, or else the application's. */
  dialect?: DialectName;
  /** `sql`, which is the default, or a framework that has migration files, such as `doctrine` or `propel`. */
  format?: string;
  /** Give the SQL of the way back. */
  down?: boolean;
  /** The file for SQL, or the folder for a framework's file. */
  out?: string;
  /** The namespace of a class. */
  namespace?: string;
  description?: string;
  /** Only report each step as a difference, so that the exit code is 1 if a migration is needed. */
  check?: boolean;
}

/** The migration from one model to another. It never changes a database. */
export function migration(options: MigrationOptions): Promise<Result & Partial<MigrationReport>> {
  return performOnSides(options, async (run, sides): Promise<Partial<MigrationReport>> => {
    const { format = 'sql', check, namespace, description } = options;
    const writer = format === 'sql' ? undefined : writerOf(run, format);
    if (writer && options.down) {
      const message = `--down is for SQL. A migration in the format ${format} holds both directions.`;
      throw new Refusal({ code: 'BAD_USAGE', message });
    }
    const unheld = new UnheldParts();
    const loaded = await sides.load(unheld.watch(run.report), { mayStartEmpty: true });
    const worked = await workOut(run, loaded, { ...options, asked: options.dialect }, unheld);
    const { dialect, plans, scripts } = worked;
    const way = options.down ? 'down' : 'up';
    const steps = { dialect, up: scripts.up.steps, down: scripts.down.steps };
    if (check) {
      for (const { description } of scripts[way].steps.filter(({ kind }) => kind !== 'rebuildTables'))
        run.report({ severity: 'difference', code: 'MIGRATION_NEEDED', message: `${description}.` });
      return steps;
    }

    reportSteps(plans[way], scripts[way], run.report, options.allowLoss);
    run.log.haltUnlessFine();
    const sql = printScript(scripts[way], dialect);
    const out = options.out && run.resolve(options.out);
    if (sql && writer)
      await writeClass(
        run,
        writer,
        { ...worked, root: sides.inWorkingTree({ file: worked.root }).file ?? worked.root },
        { folder: out, namespace, description },
      );
    else if (sql && out) await writeSql(run, out, sql);
    return { ...steps, sql };
  });
}
