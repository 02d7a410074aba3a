import { dirname } from 'node:path';
import { changedMeanwhile } from '../../files/disk.js';
import { type FileChange, FilePlan } from '../../files/file-plan.js';
import { portablePath } from '../../files/paths.js';
import { uninterrupted } from '../../files/signals.js';
import { prepareWrites, writeBatch } from '../../files/write-batch.js';
import { checkOutput } from '../verify/check-output.js';
import { keepBytes } from '../verify/keep-bytes.js';
import type { FileSummary } from '../../files/file-summary.js';
import type { Run } from '../run/run.js';

export { recoverBatches } from './interruptions.js';

/** Writes the plan, unless something stands against it. The first of the `writable` folders holds the journal. */
export async function commit(
  run: Run,
  plan: FilePlan,
  writable: readonly [string, ...string[]],
  { isSourceCode = true } = {},
): Promise<void> {
  const changes = plan.changes().sort((a, b) => (a.path < b.path ? -1 : 1));
  run.log.haltOnErrors();
  if (isSourceCode) await checkOutput(run, changes);
  const writes = prepareWrites(keepBytes(run, changes), writable);
  if (run.options.dryRun) {
    run.files = await Promise.all(
      changes.map(async (change) => ({ ...summaryOf(change), diff: await diffOf(change, run.cwd) })),
    );
    return;
  }
  run.log.haltUnlessFine();
  run.options.onProgress?.('Writing');
  await uninterrupted(() => writeBatch(writes, writable[0], () => assertSourcesUnchanged(run)));
  run.files = changes.map(summaryOf);
}

/** Writes the planned files one after another into `path`, each under a line with its name. */
export async function commitAsOneFile(run: Run, plan: FilePlan, path: string): Promise<void> {
  await checkOutput(run, plan.changes());
  const parts = plan
    .plannedPaths()
    .sort()
    .map((file) => `==> ${portablePath(run.application.root, file)} <==\n${plan.read(file)?.text ?? ''}`);
  const single = new FilePlan(run.disk);
  single.write(path, parts.join('\n'));
  await commit(run, single, [dirname(path)], { isSourceCode: false });
}

/** An XML file that was read only to find that it is no definition may change: editors rewrite theirs all the time. */
function assertSourcesUnchanged({ disk, documents }: Run): void {
  const changed = disk.changed().find((path) => !path.endsWith('.xml') || documents.parsedPaths().includes(path));
  if (changed) throw changedMeanwhile(changed);
}

function summaryOf({ path, before, after }: FileChange): FileSummary {
  if (after === undefined) return { path, action: 'delete' };
  return { path, action: before ? 'update' : 'create' };
}

async function diffOf({ path, before, after }: FileChange, cwd: string): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY, formatPatch } = await import('diff');
  const name = portablePath(cwd, path);
  const [from, to] = [before ? `a/${name}` : '/dev/null', after === undefined ? '/dev/null' : `b/${name}`];
  if (!before && after?.endsWith('\n')) {
    // A new file has nothing to be compared with, and the search for common lines is slow.
    const lines = after
      .slice(0, -1)
      .split('\n')
      .map((line) => `+${line}`);
    const hunks = [{ oldStart: 1, oldLines: 0, newStart: 1, newLines: lines.length, lines }];
    const patch = { oldFileName: from, newFileName: to, oldHeader: undefined, newHeader: undefined, hunks };
    return formatPatch(patch, FILE_HEADERS_ONLY);
  }
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(from, to, before?.text ?? '', after ?? '', undefined, undefined, options);
}
