import { Option } from 'commander';
import type { SqlOptions, SqlReport } from '../../commands/sql/generate-sql.js';
import { DIALECT_NAMES } from '../../syntax/sql/dialects.js';
import { type CommandDefinition, withDryRun, withScanOptions } from '../command.js';
import { count, describeModel, describeWrites } from '../summaries.js';

export const sqlCommand: CommandDefinition<SqlOptions, Partial<SqlReport>> = {
  declare: (command) =>
    withDryRun(withScanOptions(command))
      .name('sql')
      .description('print the SQL that creates the tables of a model')
      .argument('[path...]', 'files, folders or databases (default: the project file)')
      .addOption(
        new Option('--dialect <name>', "the database to write for (default: the application's)").choices(DIALECT_NAMES),
      )
      .option('--out <file>', 'write there instead of to stdout'),
  examples: ['ormshift sql .', 'ormshift sql . --dialect postgresql', 'ormshift sql --dialect sqlite --out schema.sql'],
  perform: async (options) => (await import('../../commands/sql/generate-sql.js')).generateSql(options),
  output: ({ sql = '' }, { out }) => (out ? '' : sql),
  summarize: (result, options) =>
    `Read ${describeModel(result)}, which make ${count(result.tables ?? 0, 'table')}.${options.out ? ` ${describeWrites(result, options)}` : ''}`,
};
