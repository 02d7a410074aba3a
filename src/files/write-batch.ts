import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { changedMeanwhile } from './disk.js';
import { encode } from './encoding.js';
import type { FileChange } from './file-plan.js';
import { digestOf, Journal, type WorkFiles } from './journal.js';
import { isInside, realLocation } from './paths.js';
import { create, likenTo, overwrite, succeeds } from './put-file.js';
import { phaseOf, tidy, undo } from './undo-batch.js';

const NO_PERMISSION = 'Make it writable, run the command as its owner, or write to another folder with --out.';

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
    const after = change.after === undefined ? undefined : encode(change.after, change.encoding, change.isSingleByte);
    if (change.after !== undefined && !after) {
      const message = `The new text has characters that the file's encoding, ${change.encoding.name}, cannot hold.`;
      throw new Refusal({ code: 'CANNOT_WRITE', file: change.path, message, hint: 'Save the file as UTF-8 first.' });
    }
    const before = change.before && encode(change.before.text, change.before.encoding);
    return { path, before, after, movedFrom: change.movedFrom };
  });
}

/**
 * Writes all files or none. `folder` holds the journal and the backups meanwhile. `assertCurrent` is called at the last
 * moment before the first file changes, and may throw.
 */
export function writeBatch(writes: readonly Write[], folder: string, assertCurrent = (): void => {}): void {
  if (writes.length === 0) return;
  const entries = writes
    .map((write) => {
      const { path, before, after } = write;
      return {
        write,
        entry: { path, digest: after && digestOf(after), earlier: before && digestOf(before), isNew: !before },
      };
    })
    .sort((a, b) => phaseOf(a.entry) - phaseOf(b.entry));
  const ownFolders = missingFolders([folder]);
  let current = folder;
  let journal: Journal | undefined;
  try {
    fs.mkdirSync(folder, { recursive: true });
    const folders = missingFolders(writes.map(({ path }) => dirname(path)));
    const opened = Journal.open(
      folder,
      entries.map(({ entry }) => entry),
      folders,
    );
    journal = opened;
    makeWorkFolder(opened.workFolder as string);
    const steps = entries.map(({ write }, index) => {
      current = write.path;
      opened.touch();
      return { path: write.path, apply: stage(write, opened.workFilesOf(index)) };
    });
    for (const write of writes) {
      current = write.path;
      assertUnchanged(write);
    }
    assertCurrent();
    for (current of folders) fs.mkdirSync(current);
    for (const { path, apply } of steps) {
      current = path;
      opened.beginNext();
      apply();
    }
    opened.commit();
  } catch (error) {
    // A file that another program has just made is not ours to remove.
    if (journal?.begun && (error as NodeJS.ErrnoException).code === 'EEXIST') journal.begun--;
    const outcome = journal ? takeBack(journal) : 'Nothing was written';
    for (const made of ownFolders.reverse()) succeeds(() => fs.rmdirSync(made));
    if (error instanceof Refusal) throw error;
    throw new Refusal({
      code: 'CANNOT_WRITE',
      file: current,
      message: `${outcome}: ${messageOf(error)}`,
      hint: hintFor(error),
    });
  }
  // The batch stands. If this fails, the next run removes what is left.
  succeeds(() => tidy(journal));
}

/** Undoes the batch, and says how the files are now. */
function takeBack(journal: Journal): string {
  try {
    const left = undo(journal).map(({ path, backup }) =>
      backup ? `${path} (its earlier text is in ${backup})` : path,
    );
    return left.length === 0 ? 'Nothing was written' : `The write failed, and was undone except for ${left.join(', ')}`;
  } catch {
    return 'The write failed, and the next command that writes will undo it';
  }
}

function hintFor(error: unknown): string | undefined {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENAMETOOLONG')
    return 'The name of the file is too long for this file system. Shorten the name of its class.';
  if (code === 'ENOSPC' || code === 'EDQUOT') return 'Free some space on the disk, and run the command again.';
  if (code === 'EACCES' || code === 'EPERM' || code === 'EROFS') return NO_PERMISSION;
  return undefined;
}

/** Parents come first. */
function missingFolders(folders: readonly string[]): string[] {
  const missing = (folder: string): string[] =>
    fs.existsSync(folder) || dirname(folder) === folder ? [] : [...missing(dirname(folder)), folder];
  return [...new Set([...new Set(folders)].flatMap(missing))];
}

/** The folder is private, because it may hold copies of private files. Git is told to ignore it. */
function makeWorkFolder(folder: string): void {
  fs.mkdirSync(folder, { mode: 0o700 });
  fs.writeFileSync(join(folder, '.gitignore'), '*\n');
}

/** Makes the backup and stages the new text. Gives the step that changes the file itself. */
function stage({ path, before, after, movedFrom }: Write, { staged, backup, copy }: WorkFiles): () => void {
  if (!before) {
    const moved = movedFrom === undefined ? undefined : fs.statSync(movedFrom, { throwIfNoEntry: false });
    return () => after && create(path, after, moved);
  }
  const original = fs.statSync(path, { throwIfNoEntry: false });
  if (!original) throw changedMeanwhile(path);
  // Read-only files are checked for here, because neither a rename nor the root user would be stopped by them.
  if ((original.mode & 0o222) === 0) {
    const message = 'Nothing was written: the file is read-only';
    throw new Refusal({ code: 'CANNOT_WRITE', file: path, message, hint: NO_PERMISSION });
  }
  fs.accessSync(path, fs.constants.W_OK);
  if (after) fs.writeFileSync(staged, after, { flag: 'wx' });

  // A rename is atomic, and so the first choice. But it would break the file's hard links, and it needs the right to
  // set the new file's owner. Like a hard link, it also cannot cross file systems.
  const canRename =
    !after ||
    (original.nlink === 1 &&
      likenTo(original, staged) &&
      succeeds(() => fs.accessSync(dirname(path), fs.constants.W_OK)));
  const isLinked = canRename && succeeds(() => fs.linkSync(path, backup));
  if (!isLinked) create(copy, before, original);
  if (!after) return () => fs.unlinkSync(path);
  if (isLinked) return () => fs.renameSync(staged, path);
  return () => {
    // Through a hard link, the batch itself may have written the file already.
    const now = fs.readFileSync(path);
    if (now.equals(before)) overwrite(path, after);
    else if (!now.equals(after)) throw changedMeanwhile(path);
  };
}

function assertUnchanged({ path, before }: Write): void {
  if (before ? !fs.existsSync(path) || !fs.readFileSync(path).equals(before) : fs.existsSync(path))
    throw changedMeanwhile(path);
  if (!before && fs.lstatSync(path, { throwIfNoEntry: false })) throw new Error('it is a link that leads nowhere');
}
