// A batch of writes keeps a journal beside them. It is the lock against a second run, and lets the
// next run undo a batch that was killed.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { Refusal } from '../diagnostics/diagnostic.js';
import { isInside, realLocation } from './paths.js';

export interface JournalEntry {
  path: string;
  /** The digest of what is written. Absent for a deletion. */
  digest?: string;
  /** There was no such file, so there is no backup. */
  isNew?: boolean;
}

interface JournalFile {
  pid: number;
  entries: JournalEntry[];
}

// A journal is created and filled in two steps. One that is unreadable and this young may be between them.
const FILLING_MS = 5000;

export const stagedPath = (path: string): string => `${path}.ormshift-new`;
export const backupPath = (path: string): string => `${path}.ormshift-old`;
export const digestOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

const openJournalIn = (folder: string): string => join(folder, '.ormshift-journal');
const doneJournalIn = (folder: string): string => join(folder, '.ormshift-journal-done');

export class Journal {
  private constructor(
    private readonly folder: string,
    private readonly entries: JournalEntry[],
  ) {}

  static open(folder: string, entries: JournalEntry[]): Journal {
    const base = realLocation(folder);
    const stored = entries.map((entry) => ({ ...entry, path: relative(base, entry.path) }));
    try {
      writeFileSync(openJournalIn(folder), JSON.stringify({ pid: process.pid, entries: stored }), { flag: 'wx' });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') throw busy(folder);
      rmSync(openJournalIn(folder), { force: true });
      throw error;
    }
    return new Journal(folder, entries);
  }

  static isLeftIn(folder: string): boolean {
    return existsSync(openJournalIn(folder));
  }

  /** Settles what a killed run left in `folder`, and says whether its writes were undone. */
  static recover(folder: string, writable: readonly string[]): boolean {
    if (existsSync(doneJournalIn(folder))) Journal.load(folder, doneJournalIn(folder), writable).tidy();
    if (!Journal.isLeftIn(folder)) return false;
    Journal.load(folder, openJournalIn(folder), writable).undo();
    return true;
  }

  private static load(folder: string, path: string, writable: readonly string[]): Journal {
    const stored = parse(readFileSync(path, 'utf8'));
    if (stored ? isRunning(stored.pid) : Date.now() - statSync(path).mtimeMs < FILLING_MS) throw busy(folder);
    // The journal came with the tree, so its paths are held to the same bounds as any other write.
    const entries = (stored?.entries ?? [])
      .map((entry) => ({ ...entry, path: resolve(realLocation(folder), String(entry.path)) }))
      .filter((entry) => writable.some((bound) => isInside(realLocation(bound), realLocation(entry.path))));
    return new Journal(folder, entries);
  }

  /** From here on the batch stands, even if the process dies before it has tidied up. */
  commit(): void {
    renameSync(openJournalIn(this.folder), doneJournalIn(this.folder));
  }

  tidy(): void {
    for (const { path, isNew } of this.entries) if (!isNew) rmSync(backupPath(path), { force: true });
    rmSync(doneJournalIn(this.folder), { force: true });
  }

  /** A file that is not as the batch left it was never replaced, or has been edited since, and stays. */
  undo(): void {
    for (const { path, digest } of this.entries) {
      const wasApplied = existsSync(path) ? digestOf(readFileSync(path)) === digest : digest === undefined;
      if (wasApplied && existsSync(backupPath(path))) renameSync(backupPath(path), path);
      else if (wasApplied) rmSync(path, { force: true });
      rmSync(backupPath(path), { force: true });
      rmSync(stagedPath(path), { force: true });
    }
    rmSync(openJournalIn(this.folder), { force: true });
  }
}

function parse(text: string): JournalFile | undefined {
  try {
    const stored = JSON.parse(text) as JournalFile;
    return Number.isInteger(stored.pid) && stored.pid > 0 && Array.isArray(stored.entries) ? stored : undefined;
  } catch {
    return undefined;
  }
}

function isRunning(pid: number): boolean {
  try {
    // A batch is synchronous, so one with our own number is from an earlier process, as happens in containers.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function busy(folder: string): Refusal {
  return new Refusal({
    code: 'BUSY',
    file: openJournalIn(folder),
    message: 'Another ormshift is writing here.',
    hint: 'Run the command again when it has finished.',
  });
}
