// What the commands that edit the project file share.
import type { Command } from 'commander';
import type { EditOptions, EditResult } from '../../commands/edit/edit-project.js';
import { type CommandDefinition, withDryRun } from '../command.js';

type Edits = Pick<EditResult, 'edits'>;

/** `usage` is the name with its arguments, which become options of the same names. */
export function editCommand<Options extends EditOptions>(
  usage: string,
  description: string,
  definition: Pick<CommandDefinition<Options, Edits>, 'examples' | 'perform'> & { flags?(command: Command): Command },
): CommandDefinition<Options, Edits> {
  const [name = '', ...parameters] = usage.split(' ');
  return {
    ...definition,
    declare(command) {
      command.name(name).description(description);
      for (const parameter of parameters) command.argument(parameter);
      return withDryRun(definition.flags?.(command) ?? command);
    },
    fromArguments: (args) =>
      Object.fromEntries(
        parameters.flatMap((parameter, index) => {
          const value = parameter.includes('...') ? args.slice(index) : args[index];
          return value === undefined ? [] : [[parameter.replace(/\W/g, ''), value]];
        }),
      ) as Partial<Options>,
    summarize: ({ edits = [] }) => edits.join('\n'),
  };
}

export const withModule = (command: Command): Command =>
  command.option('--module <name>', 'the module, where several have the entity');

export const withTemplate = (command: Command): Command =>
  command.option('--template <name>', 'start from this preset among the element templates');

export const withModuleSettings = (command: Command): Command =>
  command
    .option('--format <format>', 'the format of its definitions')
    .option('--path <path>', 'their file or folder')
    .option('--namespace <name>', 'the namespace of its entities');

export const withPlacement = (command: Command): Command =>
  command
    .option('--x <pixels>', 'how far it is from the left of the diagram', Number)
    .option('--y <pixels>', 'how far it is from the top', Number)
    .option('--width <pixels>', 'its least width', Number)
    .option('--height <pixels>', 'its least height', Number);

/** The arguments that name an element of this kind. */
export const naming = (kind: string): string =>
  ['field', 'association', 'index'].includes(kind) ? `${kind} <entity> <name>` : `${kind} <name>`;

export function withOwner(kind: string, command: Command): Command {
  if (kind === 'module') return command.aliases(MODULE_ALIASES);
  if (kind === 'association') command.alias('many-to-many');
  if (kind === 'note') command.option('--entity <name>', 'the entity that has the note');
  return withModule(command);
}

/** The words that the built-in frameworks have for a module. */
export const MODULE_ALIASES = ['bundle', 'plugin'];
