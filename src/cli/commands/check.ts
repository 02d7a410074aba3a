import type { CheckOptions } from '../../commands/check/check.js';
import { type CommandDefinition, withReportOptions, withScanOptions } from '../command.js';
import { describeModel, describeObstacles } from '../summaries.js';

export const checkCommand: CommandDefinition<CheckOptions> = {
  declare: (command) =>
    withReportOptions(withScanOptions(command))
      .name('check')
      .description('check that definitions round-trip and, without paths, agree with the project file')
      .argument('[path...]', 'files or folders (default: those of the project file)')
      .option('--via <format>', 'also go through this format and back'),
  examples: ['ormshift check', 'ormshift check config/doctrine --via doctrine-attributes'],
  perform: async (options) => (await import('../../commands/check/check.js')).check(options),
  summarize: (result) => `Checked ${describeModel(result)}: ${describeObstacles(result) || 'no differences'}.`,
};
