import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** A database's URL stands where a path would. It is inside nothing, and relative to nothing. */
export function isUrl(path: string): boolean {
  return /\w\w:\/\//.test(path);
}

export function isInside(folder: string, path: string): boolean {
  // `relative` is slow enough to show when it runs several times for each file.
  if (isNormal(folder) && isNormal(path))
    return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === sep);
  if (isUrl(folder) || isUrl(path)) return folder === path;
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** An absolute POSIX path with no part that is empty, `.` or `..`. Windows also ignores case, so it has none. */
function isNormal(path: string): boolean {
  return sep === '/' && path[0] === '/' && !/\/\.{0,2}(?:\/|$)/.test(path);
}

export function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The deepest folder that holds all of `folders`. */
export function commonAncestor(folders: readonly string[]): string {
  return [...new Set(folders)].reduce((ancestor, folder) => {
    while (!isInside(ancestor, folder) && dirname(ancestor) !== ancestor) ancestor = dirname(ancestor);
    return ancestor;
  });
}

export function folderOf(path: string): string {
  return isDirectory(path) ? path : dirname(path);
}

/** With forward slashes, as it is stored and shown on every platform. */
export function portablePath(from: string, path: string): string {
  if (isUrl(path)) return path === from ? '.' : path;
  return relative(from, path).split(sep).join('/') || '.';
}

/** Where a write to `path` would land once links are followed. The path need not exist. */
export function realLocation(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realLocation(dirname(path)), basename(path));
}
