import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const ormshift = (...args: string[]): string[] => [process.execPath, beside('../dist/cli/main.js'), ...args];

export const EXAMPLE = beside('../fixtures/example');

export const doctrine = (...args: string[]): string[] => ['php', beside('convert-mapping.php'), ...args];

/**
 * For `node --import`: leaves the peak memory of the process, in kilobytes, in the file that PEAK_MEMORY_FILE names.
 * It is plain JavaScript, since a loader for TypeScript would add to the time and memory that are measured.
 */
export const MEMORY_HOOK = `data:text/javascript,${encodeURIComponent(`
  import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync(process.env.PEAK_MEMORY_FILE, String(process.resourceUsage().maxRSS)));
`)}`;

/**
 * Runs a whole process, which must succeed.
 * @returns The seconds that it took.
 */
export function timed([program = '', ...args]: string[], cwd: string, { mayDiffer = false } = {}): number {
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && !(mayDiffer && status === 1))
    throw new Error(`${[program, ...args].join(' ')} failed: ${error ?? String(stderr).slice(-2000)}`);
  return (performance.now() - start) / 1000;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
