import type { ConvertOptions } from '../../commands/convert/convert.js';
import { type CommandDefinition, withOutputOptions, withScanOptions } from '../command.js';
import { describeModel, describeWrites } from '../summaries.js';

export const convertCommand: CommandDefinition<ConvertOptions> = {
  declare: (command) =>
    withOutputOptions(withScanOptions(command.requiredOption('--to <format>', 'the format to write')))
      .name('convert')
      .description('write definitions in another format, with no project file')
      .argument('<path...>', 'files, folders or databases')
      .option('--remove-source', 'delete the mapping files that were converted'),
  examples: [
    'ormshift convert . --to doctrine-attributes --dry-run',
    'ormshift convert schema.xml --to doctrine-xml --out mapping',
    'ormshift convert var/data.sqlite --to doctrine-attributes',
  ],
  perform: async (options) => (await import('../../commands/convert/convert.js')).convert(options),
  summarize: (result, options) => `Read ${describeModel(result)}. ${describeWrites(result, options)}`,
};
