import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** @param {string} path */
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** @param {string[]} args */
export const ormshift = (...args) => [process.execPath, beside('../dist/cli/main.js'), ...args];

/** @param {string[]} args */
export const doctrine = (...args) => ['php', beside('convert-mapping.php'), ...args];

/**
 * Runs a whole process, which must succeed.
 * @param {string[]} command
 * @param {string} cwd
 * @returns {number} The seconds that it took.
 */
export function timed([program = '', ...args], cwd) {
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed: ${error ?? String(stderr).slice(-2000)}`);
  return (performance.now() - start) / 1000;
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
