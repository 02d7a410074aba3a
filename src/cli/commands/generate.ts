import { Option } from 'commander';
import type { GenerateOptions } from '../../commands/generate/generate.js';
import { type CommandDefinition, withDryRun, withScanOptions } from '../command.js';
import { describeModel, describeWrites } from '../summaries.js';

const collectNames = (list: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...list.split(/[\s,]+/).filter(Boolean),
];

export const generateCommand: CommandDefinition<GenerateOptions> = {
  declare: (command) =>
    withDryRun(withScanOptions(command.requiredOption('--out <dir>', 'the folder for the classes')))
      .name('generate')
      .description('generate entities and repositories for Doctrine from a model')
      .argument('[path...]', 'files or folders (default: the project file)')
      .option(
        '--with <list>',
        'extensions: array-access, property-overloading, active-record, validation or your own',
        collectNames,
      )
      .addOption(new Option('--allow-loss', 'implied').hideHelp()),
  examples: [
    'ormshift generate config/doctrator --out src',
    'ormshift generate schema.xml --out src --with active-record,validation',
  ],
  perform: async (options) => (await import('../../commands/generate/generate.js')).generate(options),
  summarize: (result, options) => `Read ${describeModel(result)}. ${describeWrites(result, options)}`,
};
