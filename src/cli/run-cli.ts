import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { installedPath } from '../files/installation.js';
import { type CommandDefinition, type CommandGroup, withCommonOptions } from './command.js';
import { COMMANDS } from './commands/index.js';
import { printGithub } from './print-github.js';
import { printDiagnostics, printJson, printResult } from './print-result.js';
import { ProgressLine } from './progress-line.js';
import type { Terminal } from './terminal.js';

/** Runs a command line, and gives its exit code. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode = 0;
  const program = createProgram(terminal);
  const register = (parent: Command, entry: CommandDefinition | CommandGroup): void => {
    const command = new Command().copyInheritedSettings(program);
    const examples = 'commands' in entry ? entry.commands.flatMap((one) => one.examples.slice(0, 1)) : entry.examples;
    command.addHelpText('after', `\nExamples:\n${examples.map((line) => `  ${line}`).join('\n')}`);
    if ('commands' in entry) {
      command.name(entry.name).description(entry.description);
      for (const one of entry.commands) register(command, one);
    } else {
      entry.declare(command).action(async () => void (exitCode = await perform(entry, command, terminal)));
    }
    parent.addCommand(command);
  };
  for (const entry of COMMANDS) register(program, entry);
  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.code.match(/help|version/i)) return error.exitCode === 0 ? 0 : 2;
    const diagnostics = [diagnosticFor(error)];
    if (/ --(json|format[ =]json) /.test(` ${args.join(' ')} `))
      printJson({ exitCode: 2, diagnostics, modules: [], files: [] }, terminal);
    printDiagnostics(diagnostics, terminal);
    return 2;
  }
}

function createProgram({ stdout, stderr }: Terminal): Command {
  const { version } = JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string };
  return withCommonOptions(new Command('ormshift'))
    .description('Converts, merges and checks the ORM definitions of a PHP project.')
    .version(version)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: stdout, writeErr: stderr, outputError: () => {} })
    .exitOverride();
}

async function perform(definition: CommandDefinition, command: Command, terminal: Terminal): Promise<number> {
  const progress = terminal.columns ? new ProgressLine(terminal.stderr, terminal.columns) : undefined;
  const options = {
    ...command.optsWithGlobals<{ json?: boolean; format?: string; dryRun?: boolean; verbose?: boolean }>(),
    ...(definition.fromArguments?.(command.args) ?? { paths: command.args }),
    cwd: terminal.cwd,
    onProgress: progress?.show,
  };
  const result = await definition.perform(options).finally(() => progress?.clear());
  const style = options.json ? 'json' : options.format;
  if (style === 'github') printGithub([...result.diagnostics, ...(definition.annotations?.(result) ?? [])], terminal);
  else
    printDiagnostics(result.diagnostics, terminal, {
      verbose: options.verbose,
      isConversion: ['convert', 'upgrade'].includes(command.name()),
    });
  if (style === 'json') printJson(result, terminal);
  else if (result.exitCode !== 2) {
    const output = style === 'github' ? undefined : definition.output?.(result, options);
    const isPiped = options.dryRun || definition.printsOnlyOutput?.(options);
    printResult(result, { output, summary: definition.summarize?.(result, options), isPiped }, terminal);
  }
  return result.exitCode;
}

function diagnosticFor(error: unknown): Diagnostic {
  if (error instanceof CommanderError) {
    // A URL may contain a password, so the message must not repeat all of it.
    const message = error.message
      .replace(/^error: /, '')
      .replaceAll('\n', ' ')
      .replace(/:\/\/.*/, '://…');

    return { severity: 'error', code: 'BAD_USAGE', message, hint: 'See "ormshift --help".' };
  }
  const message = process.env.ORMSHIFT_DEBUG && error instanceof Error ? String(error.stack) : messageOf(error);
  return {
    severity: 'error',
    code: 'INTERNAL_ERROR',
    message,
    hint: 'This is a bug in ormshift. ORMSHIFT_DEBUG=1 shows where.',
  };
}
