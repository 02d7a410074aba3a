// Polls, because a file system's events are not to be had everywhere, as in a container or on a network drive.
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { isInside } from '../../../files/paths.js';
import type { Run } from '../../../pipeline/run/run.js';

/** Gives a function that tells whether any file that `run` has read has changed, or another has come beside them. */
export function watch(run: Run, except: string): () => boolean {
  const { root } = run.application;
  const folders = new Set([root, dirname(except)]);
  for (const file of run.application.allFiles().filter((path) => run.mayBeDefinition(path)))
    for (let folder = dirname(file); !folders.has(folder); folder = isInside(root, folder) ? dirname(folder) : root)
      folders.add(folder);
  for (const file of run.scopes.files) run.disk.read(file);
  const listings = [...folders].map((folder) => ({ folder, names: namesIn(folder) }));
  const { disk } = run;
  return () =>
    disk.changed().some((path) => path !== except) || listings.some(({ folder, names }) => namesIn(folder) !== names);
}

/** Editors and ormshift itself keep their temporary files under names that start with a dot. */
function namesIn(folder: string): string {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .join('/');
  } catch {
    return '';
  }
}
