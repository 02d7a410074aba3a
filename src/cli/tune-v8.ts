import { setFlagsFromString } from 'node:v8';

// V8 complains on stderr of a flag that it does not know, so a newer Node keeps its defaults.
const NEWEST_NODE_TRIED = 24;

const FLAGS = [
  // Left alone, the heap grows to four times what is in use.
  '--heap-growing-percent=50',
  // Most trees are dropped with their batch, so V8 should not allocate them among its long-lived objects.
  '--no-allocation-site-pretenuring',
  // A run is short and executes much code, so compiling quickly pays more than optimizing.
  '--no-turbo-inlining',
];

/** Only for the command line: a library must leave its host's settings alone. */
export function tuneV8(): void {
  if (Number.parseInt(process.versions.node) <= NEWEST_NODE_TRIED) setFlagsFromString(FLAGS.join(' '));
}
