// The slow questions about a project: what has changed on which side, and what `validate` finds.
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { isInside } from '../../../files/paths.js';
import type { Project } from '../../../model/project/project.js';
import { isReadBetter } from '../../../pipeline/project/earlier-readings.js';
import { ProjectFile } from '../../../pipeline/project/project-file.js';
import { changedInDefinitions, changedInProject, lineUp } from '../../../pipeline/project/two-sides.js';
import { readDefinitions } from '../../../pipeline/read/read-definitions.js';
import { knownTo } from '../../../pipeline/read/set-aside.js';
import { Run } from '../../../pipeline/run/run.js';
import { errorsOnly } from '../../../pipeline/scripts/script-context.js';
import { findingsOf } from '../../validate/validate.js';
import { attempt, errorsAmong } from '../attempt.js';
import { forFirstImport, type SessionOptions, withoutScan } from '../options.js';
import type { Checks } from '../protocol.js';
import { StoredFile } from '../stored-file.js';
import { importedText, pretend } from '../version.js';
import { watch } from './watch.js';

export interface Inspection {
  /** The project file as it was on disk. */
  stored?: string;
  /** What an import would make of it, where the definitions have something new. */
  imported?: string;
  /** Whether the definitions could not be read, so that nothing is known of that. */
  isUnreadable: boolean;
  changed: Checks['changed'];
  /** Those of `imported`, or else of `stored`. */
  findings: Diagnostic[];
}

export async function inspect(options: SessionOptions): Promise<{ inspection: Inspection; isOutdated: () => boolean }> {
  const inspection: Inspection = {
    isUnreadable: true,
    changed: { project: [], definitions: [], both: [] },
    findings: [],
  };
  inspection.stored = new StoredFile(options).text;
  // Without a configuration there is no list of files to watch, so each look counts as a change.
  let isOutdated = (): boolean => true;
  const { diagnostics } = await Run.perform({ ...options, dryRun: true, createsProject: true }, async (run) => {
    const file = new ProjectFile(run, options.project);
    const sides = await attempt(run, async () => {
      if (inspection.stored !== undefined) pretend(run, inspection.stored);
      const project = await file.load();
      if (project) inspection.changed = await changesIn(run, project);
      const scan = project ? newScanIn(run, project, options) : forFirstImport(options);
      if (scan ?? (project?.scans.length && inspection.changed.definitions.length > 0))
        inspection.imported = await importedText(run, scan ?? withoutScan(options));
      inspection.isUnreadable = false;
    });
    const text = inspection.imported ?? inspection.stored;
    if (text !== undefined) pretend(run, text);
    const checked = await attempt(run, () => (text === undefined ? [] : findingsOf(run, withoutScan(options))));
    const errors = errorsAmong([...sides.diagnostics, ...checked.diagnostics]).filter(
      ({ code }) => code !== 'NOTHING_FOUND',
    );
    inspection.findings = [
      ...new Map(errors.map((one) => [JSON.stringify(one), one])).values(),
      ...(checked.value ?? []).filter((finding) => !awaitsExport(finding, inspection.changed)),
    ];
    await attempt(run, () => (isOutdated = watch(run, file.path)));
  });
  inspection.findings.push(...errorsAmong(diagnostics));
  return { inspection, isOutdated };
}

/** A new class or property is missing from the code only until the export, whose review says if it cannot add one. */
function awaitsExport({ code, entity = '' }: Diagnostic, { project, both }: Checks['changed']): boolean {
  return (code === 'MISSING_CLASS' || code === 'MISSING_PROPERTY') && [...project, ...both].includes(entity);
}

/** The options for an import, if they name a path that the project does not have yet. */
export function newScanIn(run: Run, { scans }: Project, options: SessionOptions): SessionOptions | undefined {
  const paths = options.paths?.filter((path) => !scans.some((scan) => isInside(scan.path, run.resolve(path))));
  return paths?.length ? { ...options, paths } : undefined;
}

async function changesIn(run: Run, project: Project): Promise<Checks['changed']> {
  const definitions = await readDefinitions(run, run.formatsToRead(undefined), errorsOnly(run.report), {
    keeps: knownTo(project),
  });
  const changed: Checks['changed'] = { project: [], definitions: [], both: [] };
  for (const row of await lineUp(run, project, definitions.modules)) {
    if ((row.differences.length === 0 && !row.project?.node.attributes._left) || isReadBetter(run, row)) continue;
    const side = !changedInDefinitions(row) ? 'project' : changedInProject(row) ? 'both' : 'definitions';
    changed[side].push(row.project?.name || row.label);
  }
  return changed;
}
