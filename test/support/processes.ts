import { spawnSync } from 'node:child_process';
import { installedPath } from '../../src/files/installation.js';

const STOP = new URL('stop-at-step.js', import.meta.url).href;

export const IS_POSIX = process.platform !== 'win32';

/** The JavaScript that was built for this run of the tests, for other processes to load. */
export const DIST = installedPath('dist');

/** Runs Node in `app`. With a `signal`, the process sends it to itself at that `step` of the `calls` that change the disk. */
export function runNode(app, args, { signal, step = -1, calls } = {}) {
  const stop = { STOP_SIGNAL: signal, STOP_STEP: step, STOP_CALLS: calls };
  // Node reads extra certificates as it starts, which takes longer than all that these processes do.
  const env = { ...process.env, ...stop, NODE_EXTRA_CA_CERTS: undefined };
  return spawnSync(process.execPath, ['--import', STOP, ...args], { cwd: app.root, env, encoding: 'utf8' });
}
