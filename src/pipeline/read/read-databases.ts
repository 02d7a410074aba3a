import type { Format } from '../../config/configuration.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { isUrl } from '../../files/paths.js';
import type { Run } from '../run/run.js';

/** Asks each database that the run names for its schema, which from then on reads like a dump at its path. */
export async function readDatabases(run: Run, formats: readonly Format[], report: Report): Promise<void> {
  const readers = formats.filter(({ isDatabase }) => isDatabase);
  if (readers.length === 0) return;
  const named = new Set(readers.flatMap((format) => run.application.scannedFiles(format)));
  for (const scan of run.application.scans) {
    if (named.delete(scan.path)) {
      const { readDatabase } = await import('../../database/read-database.js');
      run.disk.provide(scan.path, await readDatabase(scan));
    } else if (isUrl(scan.path) && !scan.connection) {
      const message = 'A server is read only when a command names it, so its module stays as it is.';
      report({ severity: 'notice', code: 'NOT_READ', file: scan.path, message, hint: 'Run "ormshift import URL".' });
    }
  }
}
