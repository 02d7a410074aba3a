import type { SetOptions } from '../../commands/edit/set.js';
import type { CommandGroup } from '../command.js';
import { editCommand, naming, withOwner } from './edit.js';

/** For each kind, the arguments that name a setting, and a value for it. */
const EXAMPLES: [SetOptions['kind'], string, string][] = [
  ['module', 'Billing entity-namespace', 'App/Billing'],
  ['entity', 'Post table', 'articles'],
  ['field', 'Post title length', '200'],
  ['association', 'Post author join-column/on-delete', 'cascade'],
  ['index', 'Post post_title_idx unique', 'true'],
  ['region', 'Content color', 'gold'],
  ['note', '1 title', 'Draft'],
];

const perform = async (options: SetOptions) => (await import('../../commands/edit/set.js')).set(options);

export const setCommand: CommandGroup = {
  name: 'set',
  description: 'change a setting in the project file',
  commands: EXAMPLES.map(([kind, setting, value]) =>
    editCommand<SetOptions>(`${naming(kind)} <setting> <value>`, `change a setting of one ${kind}`, {
      flags: (command) => withOwner(kind, command),
      examples: [`ormshift set ${kind} ${setting} ${value}`],
      perform: (options) => perform({ ...options, kind }),
    }),
  ),
};

export const unsetCommand: CommandGroup = {
  name: 'unset',
  description: "take a setting out of the project file, so that the ORM's default holds",
  commands: EXAMPLES.map(([kind, setting]) =>
    editCommand<SetOptions>(`${naming(kind)} <setting>`, `take a setting from one ${kind}`, {
      flags: (command) => withOwner(kind, command),
      examples: [`ormshift unset ${kind} ${setting}`],
      perform: (options) => perform({ ...options, kind, value: null }),
    }),
  ),
};
