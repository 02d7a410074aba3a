import type { ApplyOptions } from '../../commands/edit/apply.js';
import { editCommand } from './edit.js';

export const applyCommand = editCommand<ApplyOptions>(
  'apply <file>',
  'make a JSON list of edits, all or none (- reads stdin)',
  {
    examples: ['ormshift apply edits.json --dry-run', 'ormshift apply - < edits.json'],
    perform: async (options) => (await import('../../commands/edit/apply.js')).apply(options),
  },
);
