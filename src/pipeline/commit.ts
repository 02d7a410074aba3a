import { dirname } from 'node:path';
import { type FileChange, FilePlan } from '../files/file-plan.js';
import { Journal } from '../files/journal.js';
import { portablePath } from '../files/paths.js';
import { prepareWrites, writeBatch } from '../files/write-batch.js';
import { checkOutput } from './check-output.js';
import type { FileSummary } from './result.js';
import type { Run } from './run.js';

/** Undoes a batch that a killed run left in one of `folders`. Call it before anything is read. */
export function recoverBatches(run: Run, folders: readonly string[], { readOnly = run.options.dryRun } = {}): void {
  for (const file of new Set(folders)) {
    if (!readOnly && Journal.recover(file, folders)) {
      run.report({ severity: 'notice', code: 'INTERRUPTED', file, message: 'An interrupted write was undone.' });
    } else if (Journal.isLeftIn(file)) {
      const message = 'A write was interrupted here, or is under way. The next command that writes will undo it.';
      run.report({ severity: 'warning', code: 'INTERRUPTED', file, message });
    }
  }
}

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
  const writes = prepareWrites(changes, writable);
  if (run.options.dryRun) {
    run.files = await Promise.all(
      changes.map(async (change) => ({ ...summaryOf(change), diff: await diffOf(change, run.cwd) })),
    );
    return;
  }
  run.log.haltUnlessFine();
  run.options.onProgress?.('Writing');
  writeBatch(writes, writable[0]);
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

function summaryOf({ path, before, after }: FileChange): FileSummary {
  if (after === undefined) return { path, action: 'delete' };
  return { path, action: before ? 'update' : 'create' };
}

async function diffOf({ path, before, after }: FileChange, cwd: string): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  const name = portablePath(cwd, path);
  const [from, to] = [before ? `a/${name}` : '/dev/null', after === undefined ? '/dev/null' : `b/${name}`];
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(from, to, before?.text ?? '', after ?? '', undefined, undefined, options);
}
