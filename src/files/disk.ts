import { closeSync, openSync, readFileSync, readSync, type Stats, statSync } from 'node:fs';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { decode, type Decoded, isPlainUtf8, UTF8 } from './encoding.js';

export const MAX_FILE_BYTES = 128 * 1024 * 1024;

/** Enough of a file to tell its kind by. */
const START_BYTES = 64 * 1024;

const PHP_NAME = /\.(php\d?|inc|phtml)$/i;
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'];

type Stamp = [inode: number, size: number, modified: number, changed: number];

/** Reads each file once, so that a run has one view of it and can tell later whether it changed. */
export class Disk {
  private readonly files = new Map<string, Decoded | undefined>();
  private readonly stamps = new Map<string, Stamp>();

  /** If a file that `mayBeUnrelated` cannot be read, that is no error yet: what was read comes with a `fault`. */
  constructor(private readonly mayBeUnrelated: (path: string) => boolean = () => false) {}

  /** `undefined` when there is no such file. */
  read(path: string): Decoded | undefined {
    const known = this.files.get(path);
    if (known || this.files.has(path)) return known;
    const content = this.readFile(path);
    if (content?.fault && !this.mayBeUnrelated(path)) throw cannotRead(path, content.fault);
    this.files.set(path, content);
    return content;
  }

  /** Lets `content` stand for what is at `path`. */
  provide(path: string, content: Decoded): void {
    this.files.set(path, content);
    // A live database's file changes with every row, which says nothing about its schema, so it is not watched.
    if (!content.isDerived) this.stamps.set(path, currentStampOf(path));
  }

  /** The files that could not be read whole. */
  faulty(): [path: string, content: Decoded][] {
    return [...this.files].flatMap(([path, content]) => (content?.fault ? [[path, content]] : []));
  }

  /** The files that are no longer as they were read. One that was only saved again is not among them. */
  changed(): string[] {
    return [...this.stamps]
      .filter(([path, stamp]) => !currentStampOf(path).every((part, index) => part === stamp[index]))
      .map(([path]) => path)
      .filter((path) => new Disk().readFile(path)?.text !== this.files.get(path)?.text);
  }

  /** For changes that the run has caused itself, as through a hook. The files are read anew when asked for. */
  forgetChanged(): void {
    for (const path of this.changed()) {
      this.files.delete(path);
      this.stamps.delete(path);
    }
  }

  private readFile(path: string): Decoded | undefined {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      this.stamps.set(path, stampOf(stats));
      if (!stats) return undefined;
      if (!stats.isFile()) throw new Error('it is not a regular file');
      if (stats.size <= MAX_FILE_BYTES) return contentOf(path);
      return { ...decode(startOf(path)), fault: `it is larger than the limit of ${MAX_FILE_BYTES >> 20} MB` };
    } catch (error) {
      if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      return { text: '', encoding: UTF8, guessed: false, fault: reasonOf(error) };
    }
  }
}

/** Node reads a file as UTF-8 much faster than into a buffer, and few files are anything else. */
function contentOf(path: string): Decoded {
  const text = readFileSync(path, 'utf8');
  if (isPlainUtf8(text)) return { text, encoding: UTF8, guessed: false };
  return decode(readFileSync(path), { isPhp: PHP_NAME.test(path) });
}

/** The error's message, without the code and the path that Node puts around it. */
export function reasonOf(error: unknown): string {
  return messageOf(error).replace(/^E[A-Z]+: (.*?), \w+( '.*)?$/s, '$1');
}

export function cannotRead(path: string, fault: string): Refusal {
  return new Refusal({ code: 'CANNOT_READ', file: path, message: `The file cannot be read: ${fault}.` });
}

export function changedMeanwhile(path: string): Refusal {
  return new Refusal({
    code: 'CHANGED_MEANWHILE',
    file: path,
    message: 'The file changed while ormshift was running, so nothing was written.',
    hint: 'Run the command again.',
  });
}

function stampOf(stats: Stats | undefined): Stamp {
  return stats ? [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs] : [0, -1, 0, 0];
}

function currentStampOf(path: string): Stamp {
  try {
    return stampOf(statSync(path, { throwIfNoEntry: false }));
  } catch {
    return stampOf(undefined);
  }
}

function startOf(path: string): Buffer {
  const [file, bytes] = [openSync(path, 'r'), Buffer.alloc(START_BYTES)];
  try {
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
