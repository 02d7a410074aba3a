#!/usr/bin/env node
import { onSignalDuringWrite, raise } from '../files/signals.js';
import { runCli } from './run-cli.js';
import { StandardOutput } from './standard-output.js';
import { tuneV8 } from './tune-v8.js';

async function main(): Promise<void> {
  const [stdout, stderr] = [new StandardOutput(process.stdout), new StandardOutput(process.stderr)];
  let signal: NodeJS.Signals | undefined;
  onSignalDuringWrite((received) => (signal = received));

  const exitCode = await runCli(process.argv.slice(2), {
    cwd: process.cwd(),
    stdout: stdout.write,
    // Once stdout has failed, the summary is left out, because it would claim that the output is complete.
    stderr: (text) => stdout.failure ?? stderr.write(text),
    columns: process.stderr.isTTY && process.env.TERM !== 'dumb' ? process.stderr.columns || 80 : undefined,
  });

  await stdout.flushed();
  if (stdout.failure)
    stderr.write(`ormshift: error CANNOT_WRITE: The standard output is incomplete: ${stdout.failure.message}\n`);
  if (signal)
    stderr.write(`ormshift: notice INTERRUPTED: ${signal} came during the write, which ran to its end first.\n`);
  await stderr.flushed();
  process.exitCode = (stdout.failure ?? stderr.failure) ? 2 : exitCode;
  if (signal) raise(signal);
}

tuneV8();
// Node's own code for a wait that never ends, as for a script's promise. It must not look like success.
process.exitCode = 13;
void main();
