// The ways to give a file new bytes, so that it keeps its owner, its group and its mode.
import * as fs from 'node:fs';

const SPACE = 0x20;

/** Says whether `step` worked. For steps that have an alternative, or that only tidy up. */
export function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Copies the owner, group and mode of `original` to `path` as far as permitted. Returns whether all were copied. */
export function likenTo(original: fs.Stats, path: string): boolean {
  const { uid, gid } = fs.statSync(path);
  const isOwned =
    (uid === original.uid && gid === original.gid) || succeeds(() => fs.chownSync(path, original.uid, original.gid));
  if (!isOwned) succeeds(() => fs.chownSync(path, uid, original.gid));
  return succeeds(() => fs.chmodSync(path, original.mode)) && isOwned;
}

/** A new file is made where it belongs, so that it gets the group and access rules of its folder. */
export function create(path: string, bytes: Buffer, original?: fs.Stats): void {
  try {
    fs.writeFileSync(path, bytes, { flag: 'wx', mode: original?.mode });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') succeeds(() => fs.unlinkSync(path));
    throw error;
  }
  if (original) likenTo(original, path);
}

/** The file is never emptied first: a shorter text is padded with spaces, which are then cut off. */
export function overwrite(path: string, bytes: Buffer): void {
  const padding = Buffer.alloc(Math.max(0, fs.statSync(path).size - bytes.length), SPACE);
  fs.writeFileSync(path, Buffer.concat([bytes, padding]), { flag: 'r+' });
  if (padding.length > 0) fs.truncateSync(path, bytes.length);
}

/** Whether `bytes` is what an `overwrite` of one text with the other leaves when it is cut short. */
export function isBetween(bytes: Buffer, one: Buffer, other: Buffer): boolean {
  if (bytes.length < Math.min(one.length, other.length) || bytes.length > Math.max(one.length, other.length))
    return false;
  return bytes.every((byte, index) => byte === (one[index] ?? SPACE) || byte === (other[index] ?? SPACE));
}
