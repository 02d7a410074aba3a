// What an export will mean for the database.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { formatOf, withEntities } from '../../model/entities.js';
import type { Project } from '../../model/project/project.js';
import { lineUp } from '../../pipeline/project/two-sides.js';
import { Run } from '../../pipeline/run/run.js';
import type { Module } from '../../tree/element.js';
import type { ExportOptions } from '../export/export-project.js';
import { holdChangedDefinitions, wantedModules } from '../export/export-rows.js';
import { migrationToProject } from '../migration/pending-migration.js';
import type { Review } from './protocol.js';

/** A migration that cannot be made does not stand in the way of the export, so all its diagnostics are warnings. */
export async function migrationOfExport(
  options: ExportOptions,
): Promise<Pick<Review, 'migration'> & { diagnostics: Diagnostic[] }> {
  const {
    dialect,
    sql = '',
    up = [],
    diagnostics,
  } = await Run.perform({ ...options, allowLoss: true }, (run) =>
    migrationToProject(run, options, (project, definitions) => afterExport(run, project, definitions, options)),
  );
  if (!dialect) {
    const reasons = diagnostics.filter(({ severity }) => severity === 'error');
    return {
      diagnostics: reasons.map((one) => ({
        ...one,
        severity: 'warning',
        message: `There is no migration to show. ${one.message}`,
      })),
    };
  }
  return {
    migration: { dialect, sql, dataLoss: up.flatMap(({ loss }) => loss ?? []) },
    diagnostics: diagnostics.flatMap((one) =>
      ['RISKY_STEP', 'UNFILLED_COLUMN'].includes(one.code) ? { ...one, hint: undefined } : [],
    ),
  };
}

/** The project's model, with the definitions that the export leaves as they are. */
async function afterExport(
  run: Run,
  project: Project,
  definitions: Module[],
  options: ExportOptions,
): Promise<Module[]> {
  const rows = await lineUp(run, project, definitions);
  const held = holdChangedDefinitions(run, rows, { ...options, skipChanged: true });
  const modules = wantedModules(run, project, rows, held);
  for (const row of rows) {
    const { definition } = row;
    if (!definition || definition.isModule || row.project || (options.prune && row.synced && !held.has(row))) continue;
    const home = modules.find(
      (module) => formatOf(module) === definition.format && module.attributes.path === definition.path,
    );
    if (home) home.children.push(definition.node);
    else modules.push(withEntities(definition.module, [definition.node]));
  }
  return modules;
}
