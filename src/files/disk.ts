import { readFileSync, statSync } from 'node:fs';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { decode, type Decoded } from './encoding.js';

export const MAX_FILE_BYTES = 128 * 1024 * 1024;

/** Reads each file once, so that a run has one view of it and can tell later whether it changed. */
export class Disk {
  private readonly files = new Map<string, Decoded | undefined>();

  /** `undefined` when there is no such file. */
  read(path: string): Decoded | undefined {
    if (!this.files.has(path)) this.files.set(path, readFile(path));
    return this.files.get(path);
  }

  /** Lets `content` stand for what is at `path`. */
  provide(path: string, content: Decoded): void {
    this.files.set(path, content);
  }
}

function readFile(path: string): Decoded | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > MAX_FILE_BYTES) throw new Error(`it is larger than the limit of ${MAX_FILE_BYTES >> 20} MB`);
    return decode(readFileSync(path));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw new Refusal({ code: 'CANNOT_READ', file: path, message: `The file cannot be read: ${messageOf(error)}` });
  }
}
