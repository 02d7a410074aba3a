// Keeps Ctrl-C and similar signals from ending the process in the middle of a write.
import { setImmediate } from 'node:timers/promises';

type SignalHandler = (signal: NodeJS.Signals) => void;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Does what the signal would have done by itself. */
export const raise: SignalHandler = (signal) => void process.kill(process.pid, signal);

let afterWrite = raise;
let released: Promise<void> | undefined;

/** For the command line, which prints what it has written before it gives way to the signal. */
export function onSignalDuringWrite(handler: SignalHandler): void {
  afterWrite = handler;
}

/** Runs the synchronous `write` to its end. A signal that came before it takes effect first. */
export async function uninterrupted(write: () => void): Promise<void> {
  while (released) await released;
  try {
    holdSignals(write, afterWrite);
  } finally {
    await Promise.resolve(released);
  }
}

/**
 * Node hands a signal to a listener only between synchronous steps, so listening is all that it takes. A signal that
 * the host program listens for is safe already, and stays its own business.
 */
export function holdSignals<T>(work: () => T, handler = raise): T {
  const held = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  let received: NodeJS.Signals | undefined;
  const listener: SignalHandler = (signal) => void (received ??= signal);
  for (const signal of held) process.on(signal, listener);
  const release = async (): Promise<void> => {
    // Between two immediates the event loop polls once, which delivers what is pending.
    await setImmediate();
    await setImmediate();
    for (const signal of held) process.off(signal, listener);
    released = undefined;
    if (received && process.listenerCount(received) === 0) handler(received);
  };
  released = held.length > 0 ? release() : released;
  return work();
}
