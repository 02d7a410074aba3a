import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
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
    const entry = new URL(`worker${extname(import.meta.url)}`, import.meta.url);
    // The sources need the loader that this process was started with. Other flags of a host may not suit a thread.
    const execArgv = entry.pathname.endsWith('.ts') ? undefined : [];
    this.worker ??= new Worker(entry, { workerData: this.options, execArgv });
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
