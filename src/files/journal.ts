// A batch of writes keeps a journal. It is the lock against a second run, and lets the next run undo a batch that
// was killed. It holds one line of JSON, and then a dot for each file whose turn has come.
import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { Refusal } from '../diagnostics/diagnostic.js';
import { realLocation } from './paths.js';
import { isAtWork, SILENCE_MS, thisWriter, type Writer } from './writer.js';

export interface JournalEntry {
  path: string;
  /** The digest of what is written. Absent for a deletion. */
  digest?: string;
  /** The digest of what was there. Version 0.1.0 did not record it. */
  earlier?: string;
  /** There was no such file, so there is no backup. */
  isNew?: boolean;
}

/** Where the batch keeps the two texts of a file meanwhile. */
export interface WorkFiles {
  staged: string;
  /** The file itself under a second name, to be renamed back. */
  backup: string;
  /** A copy, for a file that is overwritten where it is. */
  copy: string;
}

interface JournalFile extends Writer {
  /** Version 0.1.0 lists its files here. It would misread ours, which are therefore under `files`. */
  entries: JournalEntry[];
  files?: JournalEntry[];
  folders?: string[];
  work?: string;
}

export const OPEN_JOURNAL = '.ormshift-journal';
export const DONE_JOURNAL = '.ormshift-journal-done';
export const WORK_FOLDER = /^\.ormshift-[\da-f]{8}$/;

// A journal is created and filled in two steps. One that is unreadable and this young may be between them.
const FILLING_MS = 5000;

export const digestOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

export class Journal {
  /** How many of the entries have had their turn. */
  begun = 0;
  private touchedAt = Date.now();

  private constructor(
    private path: string,
    readonly entries: JournalEntry[],
    /** The folders that the batch makes, parents first. */
    readonly folders: string[],
    /** Holds the staged files and backups. Version 0.1.0 had none, and kept them beside each file. */
    readonly workFolder: string | undefined,
  ) {}

  static open(folder: string, entries: JournalEntry[], folders: string[]): Journal {
    const [base, path] = [realLocation(folder), join(folder, OPEN_JOURNAL)];
    const work = `.ormshift-${randomBytes(4).toString('hex')}`;
    const stored: JournalFile = {
      ...thisWriter(),
      entries: [],
      files: entries.map((entry) => ({ ...entry, path: relative(base, entry.path) })),
      folders: folders.map((made) => relative(base, made)),
      work,
    };
    try {
      fs.writeFileSync(path, `${JSON.stringify(stored)}\n`, { flag: 'wx' });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') throw busy(path, read(path).stored?.pid);
      fs.rmSync(path, { force: true });
      throw error;
    }
    return new Journal(path, entries, folders, join(folder, work));
  }

  /** The journal `name` that an earlier run left in `folder`. Refuses if that run is still at work. */
  static leftIn(folder: string, name: string): Journal | undefined {
    const path = join(folder, name);
    if (!fs.existsSync(path)) return undefined;
    const { stored, begun } = read(path);
    const silentFor = Math.abs(Date.now() - fs.statSync(path).mtimeMs);
    if (stored ? isAtWork(stored, silentFor) : silentFor < FILLING_MS) throw busy(path, stored?.pid);
    const absolute = (way: unknown): string => resolve(realLocation(folder), String(way));
    const entries = (stored?.files ?? stored?.entries ?? []).map((entry) => ({ ...entry, path: absolute(entry.path) }));
    const work = stored?.work && join(folder, stored.work);
    const journal = new Journal(path, entries, (stored?.folders ?? []).map(absolute), work);
    // Version 0.1.0 renamed in order, so it never got past a file that is still staged.
    const waiting = work ? begun : entries.findIndex((_, index) => fs.existsSync(journal.workFilesOf(index).staged));
    journal.begun = waiting < 0 ? entries.length : waiting;
    return journal;
  }

  get isDone(): boolean {
    return this.path.endsWith(DONE_JOURNAL);
  }

  workFilesOf(index: number): WorkFiles {
    const stem = this.workFolder ? join(this.workFolder, `${index}.`) : `${this.entries[index]?.path}.ormshift-`;
    return { staged: `${stem}new`, backup: `${stem}old`, copy: `${stem}copy` };
  }

  /** Updates the journal's time, so that a run in another container can tell that this process is still at work. */
  touch(): void {
    if (Date.now() - this.touchedAt < SILENCE_MS / 10) return;
    this.touchedAt = Date.now();
    fs.utimesSync(this.path, new Date(), new Date());
  }

  beginNext(): void {
    fs.appendFileSync(this.path, '.');
    this.begun++;
  }

  /** From here on the batch stands, even if the process dies before it has tidied up. */
  commit(): void {
    const done = join(this.path, '..', DONE_JOURNAL);
    fs.renameSync(this.path, done);
    this.path = done;
  }

  remove(): void {
    fs.rmSync(this.path, { force: true });
  }
}

function read(path: string): { stored?: JournalFile; begun: number } {
  const [header = '', dots = ''] = fs.readFileSync(path, 'utf8').split(/\n(?=\.*$)/);
  try {
    const stored = JSON.parse(header) as JournalFile;
    const { pid, entries, files = entries, folders = [], work } = stored;
    const isSound = Number.isInteger(pid) && pid > 0 && files.every(Boolean) && Array.isArray(folders);
    return {
      stored: isSound && (work === undefined || WORK_FOLDER.test(work)) ? stored : undefined,
      begun: dots.length,
    };
  } catch {
    return { begun: 0 };
  }
}

function busy(path: string, pid: number | undefined): Refusal {
  return new Refusal({
    code: 'BUSY',
    file: path,
    message: `Another ormshift${pid ? ` (process ${pid})` : ''} seems to be writing here.`,
    hint: `Run the command again when it has finished. If no ormshift is running, try again in a minute, which undoes the unfinished write, or delete ${OPEN_JOURNAL} to keep the files as they are.`,
  });
}
