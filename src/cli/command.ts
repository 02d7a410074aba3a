import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Result } from '../pipeline/run/result.js';
import { ENGINE_NAMES } from '../xslt/engine.js';

/** A command's module imports its operation only inside `perform`, so that `--help` loads none of them. */
export interface CommandDefinition<Options extends object = object, Extra extends object = object> {
  /** Adds the name, the arguments and the options. */
  declare(command: Command): Command;
  examples: string[];
  /** `options` holds the flags, `cwd`, and what `fromArguments` gives. */
  perform(options: Options): Promise<Result & Extra>;
  /** Turns the positional arguments into options. By default they become `paths`. */
  fromArguments?(args: string[]): Partial<Options>;
  /** The command's main output. It goes to stdout alone, and the summary goes to stderr. */
  output?(result: Result & Extra, options: Options): string;
  /** Whether stdout belongs to the output even where that is empty, since it may go to a file or a database. */
  printsOnlyOutput?(options: Options): boolean;
  /** What GitHub is to show besides the diagnostics. */
  annotations?(result: Result & Extra): Diagnostic[];
  /** The closing line. */
  summarize?(result: Result & Extra, options: Options): string;
}

/** A command that only holds others, such as `add`. */
export interface CommandGroup {
  name: string;
  description: string;
  commands: CommandDefinition[];
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withScanOptions(command: Command): Command {
  return withExclude(command.option('--from <format>', 'read only this format'));
}

export function withExclude(command: Command): Command {
  return command.option('--exclude <pattern>', 'skip what matches, in .gitignore syntax (repeatable)', collect);
}

export function withTwoSidesOptions(command: Command, otherSide: string): Command {
  return command
    .option('--force', `overwrite changes made in ${otherSide}`)
    .addOption(new Option('--skip-changed', `leave changes made in ${otherSide}, and do the rest`).conflicts('force'));
}

/** For the commands that run in CI. */
export function withReportOptions(command: Command): Command {
  return command
    .addOption(new Option('--format <name>', 'how to print the result').choices(['text', 'json', 'github']))
    .addOption(new Option('--github', 'print annotations for GitHub Actions').implies({ format: 'github' }));
}

export function withDryRun(command: Command): Command {
  return command.option('--dry-run', 'print a unified diff, and write nothing');
}

export function withOutputOptions(command: Command): Command {
  return withLossOptions(
    withDryRun(command).option('--out <dir>', 'write there, and leave the sources as they are'),
  ).option('--reshape', "change tables where the target's behavior needs other ones");
}

export function withLossOptions(command: Command): Command {
  return command
    .option(
      '--accept-loss <which>',
      "write despite this loss: a code, a class, or 'Class:setting' (repeatable)",
      collect,
    )
    .option('--allow-loss', 'write despite every loss');
}

function doctrineVersion(text: string): string {
  if (/^[23](\.\d+){0,2}$/.test(text)) return text;
  throw new InvalidArgumentError('Allowed choices are 2, 3, and their releases, such as 3.7.');
}

/** The options that every command takes, before or after its name. */
export function withCommonOptions(program: Command): Command {
  return program
    .option('--project <file>', 'the project file (default: ormshift.xml)')
    .option('--json', 'print the result as JSON')
    .option('--verbose', 'show every diagnostic, also where a terminal would fold repeats')
    .option(
      '--doctrine <version>',
      'the ORM to write for: 2, 3 or a release such as 3.7 (default: from Composer, else 3)',
      doctrineVersion,
    )
    .addOption(
      new Option('--naming-strategy <name>', "Doctrine's naming strategy").choices([
        'default',
        'underscore',
        'underscore-number-aware',
      ]),
    )
    .addOption(new Option('--file-suffix <suffix>', 'how new Doctrine mapping files are named').choices(['dcm', 'orm']))
    .option('--mvc <name>', 'the MVC framework (default: from its marker files)')
    .option('--no-scripts', 'run no scripts but the built-in ones')
    .option('--config <path>', 'a further configuration file or folder (repeatable)', collect)
    .addOption(new Option('--xslt-engine <name>', 'run every stylesheet on this XSLT engine').choices(ENGINE_NAMES))
    .option('--trace <dir>', 'keep the XML of every stage there');
}
