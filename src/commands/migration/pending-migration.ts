import type { PlanOptions } from '../../migration/plan-migration.js';
import { printScript } from '../../migration/sql/print-script.js';
import { formatOf } from '../../model/entities.js';
import type { Project } from '../../model/project/project.js';
import { ProjectFile } from '../../pipeline/project/project-file.js';
import { readDefinitions } from '../../pipeline/read/read-definitions.js';
import { knownTo } from '../../pipeline/read/set-aside.js';
import type { CommonOptions, Result } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { errorsOnly } from '../../pipeline/scripts/script-context.js';
import type { DialectName } from '../../syntax/sql/dialects.js';
import type { Module } from '../../tree/element.js';
import { reportSteps } from './report-steps.js';
import { type MigrationReport, workOut } from './work-out.js';

export interface PendingMigrationOptions extends CommonOptions, PlanOptions {
  /** The default is the application's, or else PostgreSQL. */
  dialect?: DialectName;
}

/**
 * The migration from the definitions as they are to the project file, which the next export will make necessary.
 * It writes nothing, and a loss does not stop it.
 */
export function pendingMigration(options: PendingMigrationOptions = {}): Promise<Result & Partial<MigrationReport>> {
  return Run.perform({ ...options, allowLoss: true }, (run) => migrationToProject(run, options));
}

/** `exported` gives the model after an export that leaves some of the definitions as they are. */
export async function migrationToProject(
  run: Run,
  options: PendingMigrationOptions,
  exported?: (project: Project, definitions: Module[]) => Promise<Module[]>,
): Promise<MigrationReport> {
  const project = await new ProjectFile(run, options.project).loadOrRefuse();
  run.summarize(project.modules);
  const formats = new Set([...project.modules.map(formatOf), ...project.synced.map(({ format }) => format)]);
  const { modules } = await readDefinitions(
    run,
    [...formats].map((name) => run.format(name)),
    errorsOnly(run.report),
    { keeps: knownTo(project), isStrict: true },
  );
  const common = { application: run.application, options: run.frameworkOptions };
  const sides = [
    { ...common, modules },
    { ...common, modules: (await exported?.(project, modules)) ?? project.modules, isProject: true },
  ] as const;
  const { dialect, plans, scripts } = await workOut(run, sides, {
    ...options,
    asked: options.dialect,
    fallback: 'postgresql',
  });
  reportSteps(plans.up, scripts.up, run.report, true);
  return { dialect, up: scripts.up.steps, down: scripts.down.steps, sql: printScript(scripts.up, dialect) };
}
