import type { RemoveOptions } from '../../commands/edit/remove.js';
import type { CommandDefinition, CommandGroup } from '../command.js';
import { editCommand, naming, withOwner } from './edit.js';

function removing(kind: RemoveOptions['kind'], example: string, description = `remove one ${kind}`): CommandDefinition {
  return editCommand<RemoveOptions>(naming(kind), description, {
    flags: (command) => withOwner(kind, command),
    examples: [`ormshift remove ${kind} ${example}`],
    perform: async (options) => (await import('../../commands/edit/remove.js')).remove({ ...options, kind }),
  });
}

export const removeCommand: CommandGroup = {
  name: 'remove',
  description: 'remove from the project file, with every reference',
  commands: [
    removing('module', 'Billing'),
    removing('entity', 'Tag'),
    removing('field', 'Post summary'),
    removing('association', 'Post author'),
    removing('index', 'Post post_title_idx'),
    removing('inheritance', 'Video', 'take an entity out of its hierarchy'),
    removing('region', 'Content'),
    removing('note', '1'),
  ],
};
