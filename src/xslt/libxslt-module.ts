// libxslt-wasm's own API needs WebAssembly promise integration, which Node 20 lacks. It uses that only to
// fetch files, so this loads the module with a synchronous stand-in and exposes the C functions.
import type { MainModule } from 'libxslt-wasm/output/libxslt';

type Synchronous<Member> = Member extends (...args: infer Args) => Promise<infer Result>
  ? (...args: Args) => Result
  : Member;
type CFunctions = { [Name in keyof MainModule]: Synchronous<MainModule[Name]> };

export interface LibxsltModule {
  c: CFunctions;
  /** Copies text into the module's memory. The caller frees it. */
  allocate(text: string): { pointer: number; length: number };
  readText(pointer: number, length: number): string;
  /** What libxslt has printed since the last call. */
  takeLog(): string;
}

interface Imports {
  env: { memory: { buffer: ArrayBufferLike }; __asyncjs__fetchBytes: unknown };
  wasi_snapshot_preview1: { fd_write: unknown };
}

interface WebAssemblyGlobal {
  instantiate: (binary: unknown, imports: Imports) => unknown;
  Suspending?: unknown;
  promising?: unknown;
}

const NOT_FOUND = 404;

// The stand-ins are global while a module loads, so two must not load at once.
let lastLoad: Promise<unknown> = Promise.resolve();

export function loadLibxslt(fetchText: (url: string) => string | undefined): Promise<LibxsltModule> {
  const load = lastLoad.then(() => instantiate(fetchText));
  lastLoad = load.catch(() => undefined);
  return load;
}

async function instantiate(fetchText: (url: string) => string | undefined): Promise<LibxsltModule> {
  let memory: Imports['env']['memory'];
  let log = '';
  // The buffer is replaced whenever the memory grows, so no view of it is kept.
  const bytes = (): Buffer => Buffer.from(memory.buffer);
  const readText = (pointer: number, length: number): string => bytes().toString('utf8', pointer, pointer + length);

  function allocate(text: string): { pointer: number; length: number } {
    const length = Buffer.byteLength(text);
    const pointer = c._malloc(length + 1);
    if (pointer === 0) throw new Error('libxslt is out of memory');
    bytes().write(text, pointer);
    bytes()[pointer + length] = 0;
    return { pointer, length };
  }

  function fetchBytes(url: number, bufferOut: number, lengthOut: number, errorOut: number): void {
    const text = fetchText(readText(url, bytes().indexOf(0, url) - url));
    const { pointer, length } = text === undefined ? { pointer: 0, length: 0 } : allocate(text);
    bytes().writeUInt32LE(pointer, bufferOut);
    bytes().writeUInt32LE(length, lengthOut);
    bytes().writeUInt32LE(text === undefined ? NOT_FOUND : 0, errorOut);
  }

  function writeLog(_descriptor: number, vectors: number, count: number, writtenOut: number): number {
    let written = 0;
    for (let vector = vectors; vector < vectors + count * 8; vector += 8) {
      const length = bytes().readUInt32LE(vector + 4);
      log += readText(bytes().readUInt32LE(vector), length);
      written += length;
    }
    bytes().writeUInt32LE(written, writtenOut);
    return 0;
  }

  const c = await withSynchronousImports((imports) => {
    memory = imports.env.memory;
    imports.env.__asyncjs__fetchBytes = fetchBytes;
    imports.wasi_snapshot_preview1.fd_write = writeLog;
  });
  c._exsltCommonRegister();
  c._exsltFuncRegister();
  c._exsltStrRegister();

  function takeLog(): string {
    const taken = log;
    log = '';
    return taken;
  }
  return { c, allocate, readText, takeLog };
}

async function withSynchronousImports(replaceImports: (imports: Imports) => void): Promise<CFunctions> {
  const wasm = (globalThis as unknown as { WebAssembly?: WebAssemblyGlobal }).WebAssembly;
  if (!wasm) throw new Error('WebAssembly is switched off');
  // The package is an ES module, which the bundle can only import this way.
  const { default: createModule } = await import('libxslt-wasm/output/libxslt');
  const { instantiate, Suspending, promising } = wasm;
  // A function, since it is called with `new`.
  wasm.Suspending = function (imported: unknown): unknown {
    return imported;
  };
  wasm.promising = (exported: unknown): unknown => exported;
  wasm.instantiate = (binary, imports): unknown => {
    if ('__asyncjs__fetchBytes' in (imports.env ?? {})) replaceImports(imports);
    return instantiate(binary, imports);
  };
  try {
    return (await createModule()) as unknown as CFunctions;
  } finally {
    Object.assign(wasm, { instantiate, Suspending, promising });
    if (!Suspending) delete wasm.Suspending;
    if (!promising) delete wasm.promising;
  }
}
