// What an export would write.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { exportProject, type ExportOptions } from '../export/export-project.js';
import { forPage, shownPath } from './attempt.js';
import type { Desk } from './desk.js';
import { input } from './forms/actions.js';
import { withoutScan } from './options.js';
import type { ExportChoices, Review } from './protocol.js';

export interface Reviewed {
  review: Review;
  /** The export that was reviewed. */
  options: ExportOptions;
}

/** It has an `id` only if it can be written. Any other outcome of the same export has another id. */
export async function reviewExport(desk: Desk, given: ExportChoices): Promise<Reviewed> {
  const { definitions = [], both = [] } = desk.checks?.changed ?? {};
  const force = given.force === true;
  // What changed only in the definitions is shown in the picture already, so leaving it alone is what the user expects.
  const skipChanged = !force && (given.skipChanged ?? (both.length === 0 && definitions.length > 0));
  const choices = { force, skipChanged, prune: given.prune !== false, allowLoss: given.allowLoss === true };
  const options = { ...withoutScan(desk.options), ...choices };
  const { exitCode, files, diagnostics } = await exportProject({ ...options, dryRun: true });

  const ids = new Set(desk.version?.draft.entities.map(({ attributes }) => attributes.id ?? attributes.name));
  const written = desk.version?.project.synced.flatMap(({ entities }) => entities) ?? [];
  const isContested = force || diagnostics.some(({ code }) => code === 'DEFINITION_CHANGED');
  const offered: [keyof ExportChoices, boolean, string][] = [
    ['skipChanged', isContested, 'Leave the definitions that were changed on disk as they are'],
    ['force', isContested, 'Overwrite what was changed on disk'],
    [
      'prune',
      written.some(({ ref, name }) => !ids.has(ref) && !ids.has(name)),
      'Delete the mapping of removed entities',
    ],
    ['allowLoss', diagnostics.some(({ severity }) => severity === 'loss'), 'Write despite the losses'],
  ];
  const review: Review = {
    id: exitCode === 0 && files.length > 0 ? idOf(choices, files) : undefined,
    files: files.map((file) => ({ ...file, path: shownPath(desk.cwd, file.path) })),
    diagnostics: forPage(desk.cwd, diagnostics),
    choices: offered.flatMap(([key, bears, label]) =>
      bears ? input(key, 'flag', { label, value: choices[key] }) : [],
    ),
  };
  return { review, options };
}

const TIME = /\d{4}_?\d\d_?\d\d_?\d{6}/;

/** A new migration has the time in its name, and that moves on while the user reads the review. */
function idOf(choices: ExportChoices, files: readonly { path: string }[]): string {
  let text = JSON.stringify([choices, files]);
  for (const name of files.map(({ path }) => basename(path)))
    text = text.replaceAll(name, () => name.replace(TIME, ''));
  return createHash('sha256').update(text).digest('hex');
}
