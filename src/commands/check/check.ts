import type { Format } from '../../config/configuration.js';
import { FilePlan } from '../../files/file-plan.js';
import { formatOf, withoutMarkers } from '../../model/entities.js';
import type { Scan } from '../../model/project/project.js';
import type { Element, Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { accountForInput } from '../../pipeline/verify/account-for-input.js';
import { scansFor } from '../../pipeline/run/application.js';
import { byApplication } from '../../pipeline/run/applications.js';
import { recoverBatches } from '../../pipeline/commit/commit.js';
import { planWrites } from '../../pipeline/plan/plan-writes.js';
import { isReadBetter, READ_BETTER_HINT } from '../../pipeline/project/earlier-readings.js';
import { givenNames } from '../../pipeline/project/given-names.js';
import { ProjectFile } from '../../pipeline/project/project-file.js';
import { readDefinitions, refuseIfEmpty, reportLeftBehind } from '../../pipeline/read/read-definitions.js';
import type { CommonOptions, Result, ScanOptions } from '../../pipeline/run/result.js';
import { retarget } from '../../pipeline/translate/retarget.js';
import { Run } from '../../pipeline/run/run.js';
import { knownTo } from '../../pipeline/read/set-aside.js';
import { convertibleTo, isConvertedTo } from '../../pipeline/translate/stores.js';
import {
  changedInDefinitions,
  changedInProject,
  lineUp,
  reportRow,
  type Row,
} from '../../pipeline/project/two-sides.js';

export interface CheckOptions extends CommonOptions, ScanOptions {
  /** Also take the definitions through this format and back. */
  via?: string;
}

/**
 * Checks that the definitions round-trip, and writes nothing. Without `paths` it checks those of the
 * project, and also that they agree with the project file.
 */
export function check(options: CheckOptions = {}): Promise<Result> {
  return Run.perform(options, async (run) => {
    const asked = scansFor(options, (path) => run.resolve(path));
    const file = new ProjectFile(run, options.project);
    const project = asked.length === 0 ? await file.loadOrRefuse() : undefined;
    const excluding = (scan: Scan): Scan => ({ ...scan, exclude: [...scan.exclude, ...(options.exclude ?? [])] });
    if (project) file.enter({ ...project, scans: project.scans.map(excluding) });
    else run.enter(run.rootOf(asked), asked);
    recoverBatches(run, [project ? file.folder : run.application.root], { readOnly: true });

    const via = options.via ? run.formatThatIs('writable', run.formatThatIs('readable', options.via).name) : undefined;
    const imported = project && new Set([...project.modules.map(formatOf), ...project.synced.map((it) => it.format)]);
    const formats = run
      .formatsToRead(options.from)
      .filter(({ name, needsImport }) => !needsImport || options.from || (imported?.has(name) ?? true));
    const definitions = await readDefinitions(run, formats, run.report, { keeps: project && knownTo(project) });
    if (!project) refuseIfEmpty(run, definitions);
    run.summarize(definitions.modules);
    reportLeftBehind(run, definitions, (format) => isConvertedTo(run, format, via));
    if (via) convertibleTo(run, definitions.modules, via);
    for (const share of await byApplication(run, definitions.modules))
      await roundTrip(share.run, share.modules, via && share.run.format(via.name));
    const names = await givenNames(run, project?.modules ?? [], definitions.modules);
    for (const row of project ? await lineUp(run, project, definitions.modules) : []) {
      if (!formats.some(({ name }) => name === row.format)) continue;
      if (names.isOnlyRenamed(row) && !changedInDefinitions(row)) continue;
      if (isReadBetter(run, row)) reportRow(run, row, 'warning', 'OUT_OF_STEP', READ_BETTER_HINT);
      else reportRow(run, row, 'difference', 'OUT_OF_STEP', adviceFor(row));
    }
  });
}

async function roundTrip(run: Run, all: readonly Element[], via: Format | undefined): Promise<void> {
  await accountForInput(run, all);
  for (const [name, modules] of groupBy(all, formatOf)) {
    const own = run.format(name);
    if (own.writable && run.ormOf(own).settings.get('Check/Regenerates') !== 'false')
      await regenerate(run, modules, own);
    const there = via && isConvertedTo(run, name, via) ? await regenerate(run, modules, via) : [];
    if (own.writable && there.length > 0) await regenerate(run, there, own);
  }
}

/** Writes `modules` from the model alone into files that exist only in memory, and gives what those files mean. */
async function regenerate(run: Run, modules: readonly Module[], format: Format): Promise<Element[]> {
  const plan = new FilePlan(undefined);
  // `_read-from` is kept: it proves that the application's ORM has a setting, which Composer's files may not show.
  const bare = modules.map((module) => withoutMarkers(module, ['_at', '_file', '_read-from']));
  const wanted = await retarget(run, bare, format, new FilePlan(run.disk));
  const { written } = await planWrites(run, wanted, plan);
  return wanted.flatMap((module) => written.get(module) ?? []);
}

function adviceFor(row: Row): string {
  if (!changedInProject(row) && changedInDefinitions(row)) return 'The definitions changed. Run "ormshift import".';
  if (changedInDefinitions(row)) return 'Both sides changed. Make them agree, or choose one with --force.';
  return `The project file changed. Run "ormshift export${row.project ? '' : ' --prune'}".`;
}
