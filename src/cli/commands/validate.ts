import type { ValidateOptions } from '../../commands/validate/validate.js';
import { type CommandDefinition, withReportOptions, withScanOptions } from '../command.js';
import { count, describeModel } from '../summaries.js';

export const validateCommand: CommandDefinition<ValidateOptions> = {
  declare: (command) =>
    withReportOptions(withScanOptions(command))
      .name('validate')
      .description('find mistakes in a model')
      .argument('[path...]', 'files or folders (default: the project file)')
      .option('--strict', 'fail on warnings too'),
  examples: ['ormshift validate src', 'ormshift validate --doctrine 3 --github'],
  perform: async (options) => (await import('../../commands/validate/validate.js')).validate(options),
  summarize(result) {
    const amounts = ['error', 'warning'].map((wanted) =>
      count(result.diagnostics.filter(({ severity }) => severity === wanted).length, wanted),
    );
    return `Validated ${describeModel(result)}: ${amounts.join(', ')}.`;
  },
};
