import type { Command } from 'commander';
import type { RemoveOptions } from '../../commands/edit/remove.js';
import type { CommandDefinition, CommandGroup } from '../command.js';
import { editCommand, MODULE_ALIASES, withModule } from './edit.js';

function removing(
  kind: RemoveOptions['kind'],
  example: string,
  flags: (command: Command) => Command = withModule,
): CommandDefinition {
  const owner = kind === 'module' || kind === 'entity' ? '' : ' <entity>';
  return editCommand<RemoveOptions>(`${kind}${owner} <name>`, `remove one ${kind}`, {
    flags,
    examples: [`ormshift remove ${kind} ${example}`],
    perform: async (options) => (await import('../../commands/edit/remove.js')).remove({ ...options, kind }),
  });
}

export const removeCommand: CommandGroup = {
  name: 'remove',
  description: 'remove from the project file, with every reference',
  commands: [
    removing('module', 'Billing', (command) => command.aliases(MODULE_ALIASES)),
    removing('entity', 'Tag'),
    removing('field', 'Post summary'),
    removing('association', 'Post author', (command) => withModule(command.alias('many-to-many'))),
    removing('index', 'Post post_title_idx'),
  ],
};
