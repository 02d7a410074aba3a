// Scans leave out what git ignores. Where the application loads definitions from there, the user has to know.
import { existsSync } from 'node:fs';
import type { Report } from '../../diagnostics/diagnostic.js';
import { listFiles } from '../../files/list-files.js';
import { isInside } from '../../files/paths.js';
import type { Run } from '../run/run.js';
import type { ScriptContext } from '../../kit/script-api.js';

export async function reportIgnoredDefinitions(
  run: Run,
  contexts: readonly ScriptContext[],
  report: Report,
): Promise<void> {
  const { scans } = run.application;
  const ignored = [...run.scanNotes.ignored].filter((entry) => scans.some(({ path }) => isInside(path, entry)));
  if (ignored.length === 0) return;
  const listings = new Map<string, string[]>();
  const list = (path: string): string[] => {
    if (!listings.has(path)) listings.set(path, existsSync(path) ? listFiles({ path, exclude: [] }) : []);
    return listings.get(path) ?? [];
  };
  const ignoredIn = (folder: string): string[] =>
    ignored.flatMap((entry) => (isInside(folder, entry) ? list(entry) : isInside(entry, folder) ? list(folder) : []));
  const found = new Set<string>();
  for (const context of contexts.filter((it) => it.has('ignoredDefinitions')))
    for (const file of await context.call('ignoredDefinitions', ignoredIn)) found.add(file);
  // A trait or parent is read with the class that uses it, wherever it lies.
  const scanned = new Set(found.size > 0 ? scans.flatMap((scan) => run.application.list(scan)) : []);
  const [file, ...others] = [...found].filter((path) => !scanned.has(path) && !run.documents.isParsed(path, 'php'));
  if (!file) return;
  const [subject, them] =
    others.length === 0 ? ['This file is', 'it'] : [`This file and ${others.length} more are`, 'them'];
  report({
    severity: 'warning',
    code: 'SKIPPED_FILE',
    file,
    places: [file, ...others].map((path) => ({ file: path })),
    message: `${subject} skipped because git ignores ${them}, although your application can load mappings from ${them}.`,
    hint: 'To read an ignored file or folder, name it as a further path. To silence this, leave it out with --exclude.',
  });
}
