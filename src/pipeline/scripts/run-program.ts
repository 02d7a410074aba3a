import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import type { ProgramOptions, ProgramResult } from '../../kit/script-api.js';

const DEFAULT_TIMEOUT_SECONDS = 60;
const KEPT_OUTPUT_CHARACTERS = 1 << 24;

/** No shell is involved, so an argument reaches the program as it is. */
export function runProgram(
  root: string,
  program: string,
  args: readonly string[],
  options: ProgramOptions,
): Promise<ProgramResult> {
  if (!Array.isArray(args)) throw new Error('the arguments of a program must be a list of strings');
  const { cwd = '.', timeout = DEFAULT_TIMEOUT_SECONDS, wait = true, allowFailure = false } = options;
  const child = spawn(program, args, {
    cwd: resolve(root, cwd),
    stdio: wait ? ['ignore', 'pipe', 'pipe'] : 'ignore',
    detached: !wait,
  });
  // Made here, so that its stack shows the script's line.
  const failure = new Error();
  return new Promise((succeed, fail) => {
    const output = { stdout: '', stderr: '' };
    const giveUp = (reason: string): void => fail(Object.assign(failure, { message: `${program} ${reason}` }));
    child.on('error', (error) => giveUp(`cannot be started: ${error.message}`));
    if (!wait) return void child.on('spawn', () => succeed({ exitCode: undefined, ...output })).unref();
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]
        ?.setEncoding('utf8')
        .on('data', (text: string) => (output[name] = (output[name] + text).slice(-KEPT_OUTPUT_CHARACTERS)));
    }
    const timer = setTimeout(() => {
      child.kill('SIGKILL');
      // A grandchild may hold the pipes open.
      for (const stream of [child.stdout, child.stderr]) stream?.destroy();
      giveUp(`did not finish in ${timeout} s`);
    }, timeout * 1000);
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      const lastWords = (output.stderr || output.stdout).trim().split('\n').slice(-3).join(' ');
      if (code === 0 || (allowFailure && code !== null)) succeed({ exitCode: code, ...output });
      else giveUp(`ended with ${signal ?? `exit code ${code}`}${lastWords && `: ${lastWords}`}`);
    });
  });
}
