import { once } from 'node:events';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { installedPath } from '../../../files/installation.js';
import type { SessionOptions } from '../options.js';
import type { Reply } from './worker.js';

/** The main thread's end of ./worker.ts. */
export class Inspector {
  private worker: Worker | undefined;
  private readonly closing = new AbortController();

  constructor(private readonly options: SessionOptions) {}

  /** Inspects the project if that `isWanted`, or if a file has changed. Ask one question at a time. */
  async ask(isWanted: boolean): Promise<Reply> {
    const { signal } = this.closing;
    signal.throwIfAborted();
    this.worker ??= startWorker(this.options);
    this.worker.postMessage(isWanted);
    try {
      return ((await once(this.worker, 'message', { signal })) as [Reply])[0];
    } catch (error) {
      if (!signal.aborted) this.worker = undefined;
      throw error;
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.worker?.terminate();
  }
}

function startWorker(workerData: SessionOptions): Worker {
  const entry = new URL(`worker${extname(import.meta.url)}`, import.meta.url);
  // The flags of the host process may not suit a thread.
  const options = { workerData, execArgv: [] };
  if (!entry.pathname.endsWith('.ts')) return new Worker(entry, options);
  const [loader, source] = [pathToFileURL(installedPath('build/dev-thread.js')), entry].map((url) =>
    JSON.stringify(url),
  );
  return new Worker(`import(${loader}).then(() => import(${source}));`, { ...options, eval: true });
}
