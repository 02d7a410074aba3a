import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { encode } from './encoding.js';
import type { FileChange } from './file-plan.js';
import { backupPath, digestOf, Journal, stagedPath } from './journal.js';
import { isInside, realLocation } from './paths.js';

export interface Write {
  /** With links followed. */
  path: string;
  before: Buffer | undefined;
  after: Buffer | undefined;
  movedFrom?: string;
}

/** Encodes changes, and refuses one that leaves the `writable` folders or would garble a file. */
export function prepareWrites(changes: readonly FileChange[], writable: readonly string[]): Write[] {
  const bounds = writable.map(realLocation);
  const realFolders = new Map<string, string>();
  const realPathOf = ({ path, before }: FileChange): string => {
    if (before) return realLocation(path);
    const folder = realFolders.get(dirname(path)) ?? realLocation(dirname(path));
    realFolders.set(dirname(path), folder);
    return join(folder, basename(path));
  };
  return changes.map((change) => {
    const path = realPathOf(change);
    if (!bounds.some((bound) => isInside(bound, path))) {
      const message = `Nothing is written outside ${[...new Set(writable)].join(' and ')}.`;
      throw new Refusal({ code: 'OUTSIDE_ROOT', file: change.path, message });
    }
    const after = change.after === undefined ? undefined : encode(change.after, change.encoding);
    if (change.after !== undefined && !after) {
      const message = `The new text has characters that the file's encoding, ${change.encoding.name}, cannot hold.`;
      throw new Refusal({ code: 'CANNOT_WRITE', file: change.path, message, hint: 'Save the file as UTF-8 first.' });
    }
    const before = change.before && encode(change.before.text, change.before.encoding);
    return { path, before, after, movedFrom: change.movedFrom };
  });
}

/** Writes all files or none. `folder` holds the journal meanwhile. */
export function writeBatch(writes: readonly Write[], folder: string): void {
  if (writes.length === 0) return;
  const createdFolders: string[] = [];
  let current = folder;
  let journal: Journal | undefined;
  const forEachWrite = (step: (write: Write) => void): void => {
    for (const write of writes) {
      current = write.path;
      step(write);
    }
  };
  try {
    makeFolder(folder, createdFolders);
    // Checked before the journal exists, so that undoing never takes another's file for ours.
    forEachWrite(assertUnchanged);
    journal = Journal.open(
      folder,
      writes.map(({ path, before, after }) => ({ path, digest: after && digestOf(after), isNew: !before })),
    );
    for (current of new Set(writes.map(({ path }) => dirname(path)))) makeFolder(current, createdFolders);
    forEachWrite(stage);
    forEachWrite(assertUnchanged);
    forEachWrite(({ path, after }) => (after ? fs.renameSync(stagedPath(path), path) : fs.rmSync(path)));
    journal.commit();
  } catch (error) {
    journal?.undo();
    for (const created of createdFolders.reverse()) if (fs.readdirSync(created).length === 0) fs.rmdirSync(created);
    if (error instanceof Refusal) throw error;
    throw new Refusal({ code: 'CANNOT_WRITE', file: current, message: `Nothing was written: ${messageOf(error)}` });
  }
  try {
    journal.tidy();
  } catch {
    // The batch stands. The next run removes what is left.
  }
}

function makeFolder(folder: string, created: string[]): void {
  if (fs.existsSync(folder)) return;
  makeFolder(dirname(folder), created);
  fs.mkdirSync(folder);
  created.push(folder);
}

function stage({ path, before, after, movedFrom }: Write): void {
  const original = before ? fs.statSync(path) : movedFrom && fs.statSync(movedFrom, { throwIfNoEntry: false });
  // A rename would replace it all the same.
  if (original && (original.mode & 0o222) === 0) throw new Error('the file is read-only');
  if (before) fs.copyFileSync(path, backupPath(path), fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
  if (!after) return;
  fs.writeFileSync(stagedPath(path), after, { flag: 'wx' });
  if (!original) return;
  fs.chmodSync(stagedPath(path), original.mode);
  if (process.getuid?.() !== 0) return;
  fs.chownSync(stagedPath(path), original.uid, original.gid);
  if (before) fs.chownSync(backupPath(path), original.uid, original.gid);
}

function assertUnchanged({ path, before }: Write): void {
  if (before ? fs.existsSync(path) && fs.readFileSync(path).equals(before) : !fs.existsSync(path)) return;
  throw new Refusal({
    code: 'CHANGED_MEANWHILE',
    file: path,
    message: 'The file changed while ormshift was running, so nothing was written.',
    hint: 'Run the command again.',
  });
}
