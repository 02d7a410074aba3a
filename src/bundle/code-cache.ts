// Keeps V8's bytecode of each chunk between runs. It only saves time, so whatever goes wrong here is passed over.
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

function userCacheFolder({ ORMSHIFT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env): string | undefined {
  const parent = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'));
  return ORMSHIFT_CACHE || (parent && join(parent, 'ormshift')) || undefined;
}

export class CodeCache {
  private readonly unsaved = new Map<string, { script: Script; stamp: Buffer }>();

  /** `builtFolder` has what the build left for its own version of Node. Only `userFolder` is written. */
  constructor(
    private readonly builtFolder: string,
    private readonly userFolder = userCacheFolder(),
  ) {}

  /** V8 tells sources apart by their length alone, so an entry starts with the `digest` of its source. */
  compile(source: string, filename: string, entry: string, digest: string): Script {
    const stamp = Buffer.from(`${digest} ${process.version} ${process.platform} ${process.arch}`.padEnd(128));
    for (const folder of [this.builtFolder, this.userFolder]) {
      const cachedData = folder && this.read(folder, entry, stamp);
      const script = cachedData && new Script(source, { filename, cachedData });
      if (script && !script.cachedDataRejected) return script;
    }
    const script = new Script(source, { filename });
    this.unsaved.set(entry, { script, stamp });
    return script;
  }

  /** To be called after the work, so that the entries hold every function that it needed. */
  save(): void {
    if (!this.userFolder) return;
    for (const [entry, { script, stamp }] of this.unsaved) {
      const path = join(this.userFolder, entry);
      const draft = `${path}.${process.pid}`;
      try {
        mkdirSync(this.userFolder, { recursive: true });
        try {
          const content = Buffer.concat([stamp, script.createCachedData()]);
          // Flushed and then renamed, because V8 does not check the bytes, and half an entry could crash it.
          writeFileSync(draft, content, { flag: 'wx', mode: 0o644, flush: true });
          renameSync(draft, path);
        } finally {
          rmSync(draft, { force: true });
        }
      } catch {
        return;
      }
    }
  }

  private read(folder: string, entry: string, stamp: Buffer): Buffer | undefined {
    try {
      const path = join(folder, entry);
      const owner = statSync(path, { throwIfNoEntry: false })?.uid;
      // An entry is code, so another user's must not run, as it would under sudo or in a shared folder.
      const isTrusted = folder === this.builtFolder || owner === (process.getuid?.() ?? owner);
      if (owner === undefined || !isTrusted) return undefined;
      const content = readFileSync(path);
      return stamp.equals(content.subarray(0, stamp.length)) ? content.subarray(stamp.length) : undefined;
    } catch {
      return undefined;
    }
  }
}
