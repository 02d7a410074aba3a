// Finds one format's definitions, each inside the application that it belongs to.
import { basename } from 'node:path';
import type { Format } from '../../config/configuration.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { applicationsFor, borrows } from '../run/applications.js';
import type { Run } from '../run/run.js';
import type { FoundModule, ScriptContext } from '../../kit/script-api.js';
import { openContext } from '../scripts/script-context.js';

export interface ApplicationScan {
  context: ScriptContext;
  found: FoundModule[];
  /** The modules of the packages that it shares, to which its own may refer. */
  borrowed: FoundModule[];
}

export async function scanApplications(run: Run, format: Format, report: Report): Promise<ApplicationScan[]> {
  const scans = new Map<Run, ApplicationScan>();
  for (const inside of await applicationsFor(run, format)) {
    if (inside.application.scannedFiles(format).length === 0) continue;
    const context = await openContext(inside, inside.format(format.name), new FilePlan(run.disk), report);
    const { root } = inside.application;
    const found = (await context.call('scan')).map((module) =>
      module.name === 'main' && root !== run.application.root ? { ...module, name: basename(root) } : module,
    );
    scans.set(inside, { context, found, borrowed: [] });
  }
  const all = [...scans.values()].flatMap(({ found }) => found);
  for (const [inside, scan] of scans)
    if (scan.found.length > 0) scan.borrowed = all.filter(({ files: [file = ''] }) => borrows(inside, file));
  return [...scans.values()];
}
