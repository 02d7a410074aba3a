import type { ImportOptions } from '../../commands/import/import-project.js';
import { type CommandDefinition, withDryRun, withScanOptions, withTwoSidesOptions } from '../command.js';
import { describeModel, describeWrites } from '../summaries.js';

export const importCommand: CommandDefinition<ImportOptions> = {
  declare: (command) =>
    withDryRun(withTwoSidesOptions(withScanOptions(command), 'the project file'))
      .name('import')
      .description('scan for definitions and write the project file')
      .argument('[path...]', 'files, folders or databases (default: those imported before)'),
  examples: [
    'ormshift import .',
    'ormshift import src --from doctrine-xml --exclude Tests/',
    'ormshift import postgresql://app@localhost/shop',
  ],
  perform: async (options) => (await import('../../commands/import/import-project.js')).importProject(options),
  summarize: (result, options) => `Read ${describeModel(result)}. ${describeWrites(result, options)}`,
};
