// Undoes an unfinished batch of writes. In doubt, a file stays as it is and its backup is kept.
import * as fs from 'node:fs';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { digestOf, DONE_JOURNAL, Journal, type JournalEntry, OPEN_JOURNAL, type WorkFiles } from './journal.js';
import { isInside, realLocation } from './paths.js';
import { create, isBetween, overwrite, succeeds } from './put-file.js';

/** A file that is not as it was before the batch. */
export interface NotUndone {
  path: string;
  /** Completes "This file is not put back as it was, since". */
  reason: string;
  /** Where its earlier text is. */
  backup?: string;
}

type IsAllowed = (path: string) => boolean;

/** Deleted files come back first, and new ones go last, so that a mapping is in some file at every moment. */
export const phaseOf = ({ isNew, digest }: JournalEntry): number => (isNew ? 0 : digest ? 1 : 2);

/** Settles what a killed run left in `folder`. Gives nothing if there was no batch to undo. */
export function recover(folder: string, writable: readonly string[]): NotUndone[] | undefined {
  // Anyone could have put a journal into the tree, so its paths must stay inside the writable folders too.
  const isAllowed: IsAllowed = (path) => writable.some((bound) => isInside(realLocation(bound), realLocation(path)));
  try {
    const done = Journal.leftIn(folder, DONE_JOURNAL);
    if (done) tidy(withOwnWorkFolder(done), [], isAllowed);
    const open = Journal.leftIn(folder, OPEN_JOURNAL);
    return open && undo(withOwnWorkFolder(open), isAllowed);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal({
      code: 'CANNOT_WRITE',
      file: folder,
      message: `An interrupted write cannot be undone: ${messageOf(error)}`,
      hint: `Run the command as the user who started that write, or delete ${OPEN_JOURNAL} to keep the files as they are.`,
    });
  }
}

function withOwnWorkFolder(journal: Journal): Journal {
  const { workFolder } = journal;
  if (!workFolder || !fs.existsSync(workFolder)) return journal;
  if (!fs.lstatSync(workFolder).isDirectory()) throw new Error(`${workFolder} is not a folder`);
  fs.accessSync(workFolder, fs.constants.R_OK | fs.constants.W_OK);
  return journal;
}

export function undo(journal: Journal, isAllowed: IsAllowed = () => true): NotUndone[] {
  const left: NotUndone[] = [];
  const begun = [...journal.entries.entries()].slice(0, journal.begun);
  for (const phase of [2, 1, 0]) {
    const isHeld = left.length > 0;
    for (const [index, entry] of begun.filter(([, it]) => phaseOf(it) === phase)) {
      const files = journal.workFilesOf(index);
      let reason: string | undefined;
      try {
        const step = stepBack(entry, files, index === journal.begun - 1);
        if (typeof step !== 'function') reason = step;
        else if (!isAllowed(entry.path)) reason = 'it lies outside the folders that this command writes to';
        else if (isHeld) reason = 'it may hold the mapping of another file that could not be put back';
        else step();
      } catch (error) {
        reason = `putting it back failed (${messageOf(error)})`;
      }
      if (reason) left.push({ path: entry.path, reason, backup: [files.backup, files.copy].find(isFile) });
    }
  }
  for (const folder of journal.folders.toReversed()) if (isAllowed(folder)) succeeds(() => fs.rmdirSync(folder));
  tidy(journal, left, isAllowed);
  return left;
}

/** The step that undoes one entry, or the reason why none can, or `undefined` if the file is unchanged. */
function stepBack(
  { path, digest, earlier, isNew }: JournalEntry,
  { staged, backup, copy }: WorkFiles,
  isLast: boolean,
): (() => void) | string | undefined {
  const now = fs.existsSync(path) ? fs.readFileSync(path) : undefined;
  const isAsWritten = (now && digestOf(now)) === digest;
  const EDITED = 'it was changed after the interruption';
  if (isNew) return now && (isAsWritten || (isLast && now.length === 0) ? () => fs.unlinkSync(path) : EDITED);

  const source = [backup, copy].find(isFile);
  const before = source === undefined ? undefined : fs.readFileSync(source);
  if (now && (earlier ? digestOf(now) === earlier : (before?.equals(now) ?? !isAsWritten))) return undefined;
  if (!before) return 'its backup is gone';
  if (earlier && digestOf(before) !== earlier) return 'its backup was changed';
  if (source === backup) return isAsWritten ? () => fs.renameSync(backup, path) : EDITED;
  if (!now) return isAsWritten ? () => create(path, before, fs.statSync(copy)) : EDITED;
  const isOurs = isAsWritten || (isFile(staged) && isBetween(now, before, fs.readFileSync(staged)));
  return isOurs ? () => overwrite(path, before) : EDITED;
}

/** Removes the journal and its work files, but for the backups of what is `left`. */
export function tidy(journal: Journal, left: readonly NotUndone[] = [], isAllowed: IsAllowed = () => true): void {
  const kept = new Set(left.map(({ backup }) => backup));
  const { workFolder } = journal;
  if (workFolder && left.every(({ backup }) => !backup)) {
    const isGone = succeeds(() => fs.rmSync(workFolder, { recursive: true, force: true }));
    // The journal of a finished batch blocks nothing. It is kept so that the next run tries to tidy up again.
    if (!isGone && journal.isDone) return;
  } else {
    for (const [index, { path, isNew }] of journal.entries.entries()) {
      if (!workFolder && !isAllowed(path)) continue;
      const { staged, backup, copy } = journal.workFilesOf(index);
      // Beside a file that version 0.1.0 never got to, a backup with another text is not from this batch.
      const isForeign = !workFolder && (isNew || (index >= journal.begun && !isCopyOf(path, backup)));
      for (const file of workFolder ? [staged, backup, copy] : isForeign ? [staged] : [staged, backup])
        if (!kept.has(file)) succeeds(() => fs.unlinkSync(file));
    }
  }
  journal.remove();
}

/** An incomplete copy counts as a copy too. */
function isCopyOf(path: string, copy: string): boolean {
  if (!isFile(path) || !isFile(copy)) return false;
  const bytes = fs.readFileSync(copy);
  return fs.readFileSync(path).subarray(0, bytes.length).equals(bytes);
}

function isFile(path: string): boolean {
  return fs.existsSync(path) && fs.lstatSync(path).isFile();
}
