// Runs in a thread of its own, so that an edit never waits for the checks of the one before.
import { parentPort, workerData } from 'node:worker_threads';
import type { SessionOptions } from '../options.js';
import { inspect, type Inspection } from './inspect.js';

/** `undefined` if nothing has changed. */
export type Reply = (Inspection & { haveFilesChanged: boolean }) | undefined;

let isOutdated = (): boolean => false;

async function answer(isWanted: boolean): Promise<Reply> {
  const haveFilesChanged = isOutdated();
  if (!haveFilesChanged && !isWanted) return undefined;
  const result = await inspect(workerData as SessionOptions);
  isOutdated = result.isOutdated;
  return { ...result.inspection, haveFilesChanged };
}

parentPort?.on('message', (isWanted: boolean) => void answer(isWanted).then((reply) => parentPort?.postMessage(reply)));
