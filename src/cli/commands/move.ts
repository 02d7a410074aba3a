import type { MoveOptions } from '../../commands/edit/regions-and-notes.js';
import type { CommandDefinition, CommandGroup } from '../command.js';
import { editCommand, MODULE_ALIASES, naming, withModule, withPlacement } from './edit.js';

function moving(kind: MoveOptions['kind'], example: string): CommandDefinition {
  return editCommand<MoveOptions>(naming(kind), `move one ${kind}`, {
    flags: (command) =>
      kind === 'module'
        ? withPlacement(command.aliases(MODULE_ALIASES))
        : withPlacement(withModule(command))
            .option('--region <name>', 'put it in this region')
            .option('--no-region', 'take it out of its region'),
    examples: [`ormshift move ${kind} ${example}`],
    perform: async (options) => (await import('../../commands/edit/regions-and-notes.js')).move({ ...options, kind }),
  });
}

export const moveCommand: CommandGroup = {
  name: 'move',
  description: 'give something its place in the diagram',
  commands: [
    moving('module', 'Billing --x 900 --y 0'),
    moving('entity', 'Post --x 40 --y 120'),
    moving('region', 'Content --x 0 --y 0 --width 600 --height 400'),
    moving('note', '1 --region Content'),
  ],
};
