// Which paths name a database. This module loads no driver.
import { closeSync, openSync, readSync, statSync } from 'node:fs';

const SQLITE_HEADER = Buffer.from('SQLite format 3\0');

/** Looks at the content, because SQLite files have no fixed extension. */
export function isSqliteFile(path: string): boolean {
  let descriptor: number | undefined;
  try {
    if (!statSync(path).isFile()) return false;
    descriptor = openSync(path, 'r');
    const start = Buffer.alloc(SQLITE_HEADER.length);
    readSync(descriptor, start);
    return start.equals(SQLITE_HEADER);
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function isDatabaseFile(path: string): boolean {
  return /\.(sql|sql\.gz|ddl|dump|sqlite3?|db3?)$/i.test(path)
    ? statSync(path, { throwIfNoEntry: false })?.isFile() === true
    : isSqliteFile(path);
}
