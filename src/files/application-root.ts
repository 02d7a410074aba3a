import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { commonAncestor, folderOf, isDirectory, isUrl } from './paths.js';

const SOURCE_FOLDERS = ['src', 'lib', 'library'];

/**
 * The root of the application that holds `paths`: the nearest folder with a composer.json or one of a
 * framework's `markers`, or else the one that the usual layouts suggest. The working folder plays no part, since it may hold
 * several copies of an application. Only where all `paths` are URLs does the search start from `here`.
 */
export function applicationRoot(
  paths: readonly string[],
  here = process.cwd(),
  markers: readonly string[] = [],
): string {
  const local = paths.filter((path) => !isUrl(path));
  const start = local.length > 0 ? commonAncestor(local.map(folderOf)) : here;
  const folders = [start];
  for (let folder = start; !existsSync(join(folder, '.git')) && dirname(dirname(folder)) !== dirname(folder);) {
    folder = dirname(folder);
    folders.push(folder);
  }
  const hasSources = (folder: string): boolean => SOURCE_FOLDERS.some((name) => isDirectory(join(folder, name)));
  const leadsToStart = (index: number): boolean =>
    index === 0 || [...SOURCE_FOLDERS, 'config', 'app'].includes(basename(folders[index - 1] ?? ''));
  const isMarked = (folder: string | undefined): boolean =>
    folder !== undefined && markers.some((marker) => existsSync(join(folder, marker)));
  // CakePHP's app/ folder looks like an application's root, even where it is only part of an application.
  const isRoot = (folder: string, index: number): boolean =>
    existsSync(join(folder, 'composer.json')) || (isMarked(folder) && !isMarked(folders[index + 1]));
  return folders.find(isRoot) ?? folders.find((folder, index) => hasSources(folder) && leadsToStart(index)) ?? start;
}
