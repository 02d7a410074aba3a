import { Option } from 'commander';
import type { ExportOptions } from '../../commands/export/export-project.js';
import { type CommandDefinition, withOutputOptions, withTwoSidesOptions } from '../command.js';
import { describeModel, describeWrites } from '../summaries.js';

export const exportCommand: CommandDefinition<ExportOptions> = {
  declare: (command) =>
    withTwoSidesOptions(
      withOutputOptions(command.option('--to <format>', "write this format (default: each module's own)")),
      'the definitions',
    )
      .name('export')
      .description("merge the project file's model into the definitions")
      .addOption(
        new Option('--single-file <file>', 'write the whole result into one file, for comparison').conflicts('out'),
      )
      .option('--prune', 'delete the definitions of entities that were removed from the project'),
  examples: ['ormshift export --dry-run', 'ormshift export --to doctrine-xml --out build/mapping'],
  perform: async (options) => (await import('../../commands/export/export-project.js')).exportProject(options),
  summarize: (result, options) => `The project has ${describeModel(result)}. ${describeWrites(result, options)}`,
};
