import { chmodSync, constants, copyFileSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import driver from 'node-sqlite3-wasm';

/**
 * Reads a copy of the file. On the original, the driver would create a lock that other programs ignore, and would write
 * to the file to apply its journal.
 */
export function readSqlite(path: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'ormshift-'));
  try {
    const [original, copy] = [realpathSync(path), join(folder, 'copy')];
    for (const suffix of ['', '-wal', '-journal'].filter((suffix) => existsSync(original + suffix))) {
      copyFileSync(original + suffix, copy + suffix, constants.COPYFILE_FICLONE);
      chmodSync(copy + suffix, 0o600);
    }
    const database = new driver.Database(copy, { fileMustExist: true });
    try {
      // Without shared memory, this is the only mode in which a write-ahead log can be read.
      database.exec('PRAGMA locking_mode = EXCLUSIVE');
      const rows = database.all(`SELECT sql FROM sqlite_master WHERE sql IS NOT NULL
        ORDER BY type <> 'table', sql NOT LIKE 'CREATE VIRTUAL%', rowid`);
      return rows.map(({ sql }) => sql as string);
    } finally {
      database.close();
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
