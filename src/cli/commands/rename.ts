import type { Command } from 'commander';
import type { RenameOptions } from '../../commands/edit/rename.js';
import type { CommandDefinition, CommandGroup } from '../command.js';
import { editCommand, MODULE_ALIASES, naming, withModule } from './edit.js';

function renaming(
  kind: RenameOptions['kind'],
  example: string,
  flags: (command: Command) => Command,
): CommandDefinition {
  return editCommand<RenameOptions>(`${naming(kind)} <to>`, `rename one ${kind}`, {
    flags,
    examples: [`ormshift rename ${kind} ${example}`],
    perform: async (options) => (await import('../../commands/edit/rename.js')).rename({ ...options, kind }),
  });
}

export const renameCommand: CommandGroup = {
  name: 'rename',
  description: 'rename in the project file, with every reference',
  commands: [
    renaming('module', 'main Blog', (command) => command.aliases(MODULE_ALIASES)),
    renaming('entity', 'Post Article', (command) =>
      withModule(command).option('--rename-table', 'let the table take the new name too'),
    ),
    renaming('field', 'Post title headline', (command) =>
      withModule(command).option('--rename-column', 'let the column take the new name too'),
    ),
    renaming('association', 'Post author writer', (command) => withModule(command.alias('many-to-many'))),
    renaming('index', 'Post post_title_idx by_title', withModule),
    renaming('region', 'Content Articles', withModule),
  ],
};
