// Loads what the build put into dist/chunks/. Node cannot cache the bytecode of ES modules in every version that we
// support, so a chunk is a plain script whose value is a function.
import { isAscii } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { CodeCache } from './code-cache.js';

/** What the code of a chunk has in place of `import()` and `import.meta.url`, which a script lacks. */
interface ChunkHost {
  import(specifier: string): Promise<unknown>;
  urlOf(pathInDist: string): string;
}

type Chunk = (module: { exports: unknown }, require: (name: string) => unknown, chunkHost: ChunkHost) => void;

/** The chunk with ormshift's own code. It has a function for each module that can be loaded from outside. */
export const MAIN_CHUNK = 'ormshift';

const ALWAYS_NEEDED = ['child_process', 'crypto', 'module', 'net', 'os', 'timers/promises'];

export class Chunks implements ChunkHost {
  private readonly loaded = new Map<string, unknown>();
  private readonly distUrl: string;
  private cache: CodeCache | undefined;
  private command = '';

  /** `digests` names all chunks. `requireOther` loads Node's modules and the packages that are not bundled. */
  constructor(
    private readonly dist: string,
    private readonly digests: Readonly<Record<string, string>>,
    private readonly requireOther: (name: string) => unknown,
  ) {
    this.distUrl = `${pathToFileURL(dist).href}/`;
  }

  /** Only the command line uses the code cache: a library must not leave files behind. */
  runCommand(command: string, tuneV8: () => void): void {
    // Cached bytecode holds only under the flags that it was made with. Node's own was made without ours, so what
    // every run needs of Node comes first, and our chunks come after.
    for (const name of ALWAYS_NEEDED) this.requireOther(`node:${name}`);
    tuneV8();
    const cache = (this.cache = new CodeCache(join(this.dist, 'cache')));
    this.command = /^[a-z]+$/.test(command) ? command : 'other';
    // A run that was refused has executed too little to be worth keeping.
    process.once('exit', (code) => code < 2 && cache.save());
    this.module('cli/main.js');
  }

  /** The exports of the module that would be at this path without bundling. */
  module(pathInDist: string): unknown {
    return (this.require(MAIN_CHUNK) as Record<string, (() => unknown) | undefined>)[pathInDist]?.();
  }

  async import(specifier: string): Promise<unknown> {
    if (Object.hasOwn(this.digests, specifier)) return this.require(specifier);
    const bundled = specifier.startsWith(this.distUrl) && this.module(specifier.slice(this.distUrl.length));
    return bundled || ((await import(specifier)) as unknown);
  }

  urlOf(pathInDist: string): string {
    return this.distUrl + pathInDist;
  }

  private readonly require = (name: string): unknown => {
    const digest = this.digests[name];
    if (digest === undefined) return this.requireOther(name);
    if (!this.loaded.has(name)) this.loaded.set(name, this.load(name, digest));
    return this.loaded.get(name);
  };

  private load(name: string, digest: string): unknown {
    // Cached bytecode keeps this name for stack traces, so it must not depend on where the installation lies.
    const filename = `ormshift/dist/chunks/${name}.js`;
    const bytes = readFileSync(join(this.dist, 'chunks', `${name}.js`));
    // Node keeps a long Latin-1 text outside V8's heap, and need not decode it.
    const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    // Each command runs other parts of the main chunk.
    const entry = name === MAIN_CHUNK ? `${name}-${this.command}` : name;
    const script = this.cache?.compile(source, filename, entry, digest) ?? new Script(source, { filename });
    const module = { exports: {} };
    (script.runInThisContext() as Chunk)(module, this.require, this);
    return module.exports;
  }
}
