import { join, relative } from 'node:path';
import { cannotRead, type Disk } from './disk.js';
import { type Decoded, type Encoding, UTF8 } from './encoding.js';
import { isInside } from './paths.js';

export interface FileChange {
  path: string;
  /** `undefined` for a new file. */
  before: Decoded | undefined;
  /** `undefined` to delete the file. */
  after: string | undefined;
  encoding: Encoding;
  /** The file that a new one takes the place of, and whose permissions it gets. */
  movedFrom?: string;
  /** In PHP that is not UTF-8: whether a new word is written in Windows-1252 too. */
  isSingleByte?: (word: string) => boolean;
  /** The text that the new one was made from, also where that lies in another file. */
  original?: string;
}

/** The files as they would be once a run has written. Nothing here touches the disk. */
export class FilePlan {
  private readonly planned = new Map<string, Decoded | undefined>();
  private readonly origins = new Map<string, string>();
  private redirection: { from: string; to: string; known: Map<string, string> } | undefined;

  /** Without a disk, the plan starts from no files at all. */
  constructor(private readonly disk: Disk | undefined) {}

  get startsEmpty(): boolean {
    return this.disk === undefined;
  }

  get isEmpty(): boolean {
    return this.planned.size === 0;
  }

  /** Sends what is planned under `from` to the same place under `to`. Files already there are merged into. */
  redirect(from: string, to: string): void {
    this.redirection = { from, to, known: new Map() };
  }

  read(path: string): Decoded | undefined {
    if (this.planned.has(path)) return this.planned.get(path);
    return this.disk?.read(this.destinationOf(path)) ?? this.disk?.read(path);
  }

  write(path: string, text: string): void {
    this.planned.set(path, { text, encoding: this.readWhole(path)?.encoding ?? UTF8, guessed: false, isPlanned: true });
  }

  delete(path: string): void {
    this.readWhole(path);
    this.planned.set(path, undefined);
  }

  /** The file keeps its encoding and permissions. */
  move(from: string, to: string): void {
    const content = this.readWhole(from);
    if (!content) return;
    this.planned.set(to, { text: content.text, encoding: content.encoding, guessed: false, isPlanned: true });
    this.origins.set(to, this.origins.get(from) ?? from);
    this.delete(from);
  }

  plannedPaths(): string[] {
    return [...this.planned.keys()];
  }

  /** `files`, with the planned ones added and the deleted ones taken away. */
  appliedTo(files: readonly string[]): string[] {
    const all = new Set([...(this.disk ? files : []), ...this.planned.keys()]);
    return [...all].filter((path) => !this.planned.has(path) || this.planned.get(path));
  }

  /** What differs from the disk. */
  changes(): FileChange[] {
    return [...this.planned].flatMap(([source, planned]) => {
      const path = this.destinationOf(source);
      const before = this.disk?.read(path);
      if (before?.text === planned?.text) return [];
      const movedFrom = this.origins.get(source);
      const original = (before ?? this.disk?.read(movedFrom ?? source))?.text;
      return [{ path, before, after: planned?.text, encoding: planned?.encoding ?? UTF8, movedFrom, original }];
    });
  }

  private readWhole(path: string): Decoded | undefined {
    const content = this.read(path);
    if (content?.fault) throw cannotRead(path, content.fault);
    return content;
  }

  private destinationOf(path: string): string {
    const { redirection } = this;
    if (!redirection || !isInside(redirection.from, path)) return path;
    const destination = redirection.known.get(path) ?? join(redirection.to, relative(redirection.from, path));
    redirection.known.set(path, destination);
    return destination;
  }
}
