// What a killed run leaves in a folder, for the commands that only warn of it.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Finding } from '../diagnostics/diagnostic.js';
import { isInside } from './paths.js';
import { DONE_JOURNAL, OPEN_JOURNAL, WORK_FOLDER } from './journal.js';

/** Version 0.1.0 kept its staged files and backups beside each file. */
const BESIDE_FILE = /\.ormshift-(old|new)$/;

export function isLeftover(name: string): boolean {
  return name.includes('.ormshift-') && (name === OPEN_JOURNAL || WORK_FOLDER.test(name) || BESIDE_FILE.test(name));
}

export function leftoversIn(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) => (isLeftover(name) ? join(folder, name) : []));
  } catch {
    return [];
  }
}

/** One warning for each journal, and one for all that no journal accounts for. */
export function warningsOf(leftovers: Iterable<string>): Finding[] {
  const present = [...new Set(leftovers)].filter((path) => existsSync(path)).sort();
  const journaled = present.filter((path) => basename(path) === OPEN_JOURNAL).map((path) => dirname(path));
  const warnings = journaled.map((file): Finding => ({
    severity: 'warning',
    code: 'INTERRUPTED',
    file,
    message: 'A write was interrupted here, or is under way, so some files may be converted and others not.',
    hint: 'Run the interrupted command again. It first undoes the unfinished write.',
  }));
  const [file, ...others] = present.filter(
    (path) => !journaled.some((folder) => isInside(folder, path)) && !existsSync(join(dirname(path), DONE_JOURNAL)),
  );
  if (file === undefined) return warnings;
  const subject = others.length > 0 ? `This and ${others.length} more like it are` : 'This is';
  const message = `${subject} left from an interrupted write of ormshift, and may hold the earlier text of your files.`;
  const hint = 'Check that your files are as you want them, and then delete it. ormshift never does.';
  const all = others.length > 0 ? { places: [file, ...others].map((path) => ({ file: path })) } : {};
  return [...warnings, { severity: 'warning', code: 'INTERRUPTED', file, message, hint, ...all }];
}
