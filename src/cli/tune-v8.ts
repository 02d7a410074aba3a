import { setFlagsFromString } from 'node:v8';

// V8 complains on stderr of a flag that it does not know, so a newer Node keeps its defaults.
const NEWEST_NODE_TRIED = 24;

const FLAGS = [
  // Left alone, the heap grows to four times what is in use.
  '--heap-growing-percent=50',
  // Trees that outlive one collection are mostly dropped with their batch, so they should not be born old.
  '--no-allocation-site-pretenuring',
  // A run is short and passes through much code, which quick compilation serves better than thorough.
  '--always-sparkplug',
  '--no-turbo-inlining',
];

/** Only for the command line: a library must leave its host's settings alone. */
export function tuneV8(): void {
  if (Number.parseInt(process.versions.node) <= NEWEST_NODE_TRIED) setFlagsFromString(FLAGS.join(' '));
}
