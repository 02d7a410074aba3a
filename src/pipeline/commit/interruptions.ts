// What a run does about the write of an earlier one that was killed.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DONE_JOURNAL, OPEN_JOURNAL } from '../../files/journal.js';
import { leftoversIn, warningsOf } from '../../files/leftovers.js';
import { portablePath } from '../../files/paths.js';
import { holdSignals } from '../../files/signals.js';
import { type NotUndone, recover } from '../../files/undo-batch.js';
import { DEFAULT_PROJECT_FILE } from '../../model/project/project.js';
import { groupBy } from '../../tree/group-by.js';
import type { Run } from '../run/run.js';

/** Undoes a batch that a killed run left in one of `folders`. Call it before anything is read. */
export function recoverBatches(run: Run, folders: readonly string[], { readOnly = run.options.dryRun } = {}): void {
  for (const folder of new Set(folders)) {
    for (const path of leftoversIn(folder)) run.scanNotes.leftovers.add(path);
    if (readOnly || ![OPEN_JOURNAL, DONE_JOURNAL].some((name) => existsSync(join(folder, name)))) continue;
    // An export keeps its journal beside the project file, and writes in the whole application.
    const bounds = [...folders, run.rootOf([{ path: folder, exclude: [] }])];
    const left = holdSignals(() => recover(folder, bounds));
    if (left) reportUndone(run, folder, left);
  }
}

function reportUndone(run: Run, file: string, left: readonly NotUndone[]): void {
  const message = `An interrupted write was undone${left.length > 0 ? ' as far as that was safe' : ''}.`;
  run.report({ severity: 'notice', code: 'INTERRUPTED', file, message });
  for (const [reason, group] of groupBy(left, ({ reason }) => reason)) {
    const names = group.map(({ path, backup }) => {
      const name = portablePath(run.cwd, path);
      return backup ? `${name} (its earlier text is in ${portablePath(run.cwd, backup)})` : name;
    });
    run.report({
      severity: 'warning',
      code: 'INTERRUPTED',
      file: group.length === 1 ? group[0]?.path : file,
      message: `${group.length === 1 ? 'This file' : 'Each of these files'} is not put back as it was, since ${reason}: ${names.join(', ')}.`,
      hint: 'Compare these files with your version control.',
    });
  }
}

/** For every command, once it has read what it needs. */
export function warnOfLeftovers(run: Run): void {
  if (run.log.diagnostics.some(({ code }) => code === 'BUSY')) return;
  const project = run.options.paths?.length ? [] : [dirname(run.resolve(run.options.project ?? DEFAULT_PROJECT_FILE))];
  const leftovers = [...run.scanNotes.leftovers, ...project.flatMap(leftoversIn)];
  warningsOf(leftovers).forEach(run.report);
}
