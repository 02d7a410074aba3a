import { Option } from 'commander';
import type { MigrationOptions } from '../../commands/migration/migration.js';
import type { MigrationReport } from '../../commands/migration/work-out.js';
import { DIALECT_NAMES } from '../../syntax/sql/dialects.js';
import { collect, type CommandDefinition, withDryRun, withLossOptions, withScanOptions } from '../command.js';
import { count, describeObstacles, describeWrites } from '../summaries.js';

const writesFile = ({ out, format = 'sql' }: MigrationOptions): boolean => out !== undefined || format !== 'sql';

export const migrationCommand: CommandDefinition<MigrationOptions, Partial<MigrationReport>> = {
  declare: (command) =>
    withLossOptions(withDryRun(withScanOptions(command)))
      .name('migration')
      .description('write the migration between two models, as SQL or as a class')
      .argument('<before>', 'a file, a folder, a project file, a database, a git revision or range, or REVISION:PATH')
      .argument('[after]', 'the same (default: the project file, or else this folder)')
      .addOption(
        new Option('--dialect <name>', "the database to write for (default: the application's)").choices(DIALECT_NAMES),
      )
      .option('--format <name>', 'sql, or the framework to write a migration file for: doctrine, laravel or propel')
      .option('--down', 'print the SQL of the way back')
      .option('--rename <old=new>', 'a renamed table, or TABLE.OLD=NEW for a column (repeatable)', collect)
      .option('--fill <column=sql>', 'the value for the existing rows of a required TABLE.COLUMN (repeatable)', collect)
      .option('--out <path>', "the file for SQL, or the folder for a class (default: the application's)")
      .option('--namespace <name>', "the namespace of the class (default: the application's)")
      .option('--description <text>', 'what the class says about itself (default: its first steps)')
      .addOption(
        new Option('--check', 'only list the steps, and exit with 1 if there are any').conflicts(['out', 'format']),
      ),
  examples: [
    'ormshift migration HEAD . --format doctrine',
    'ormshift migration v1.0 src --dialect postgresql --rename post.body=content',
    'ormshift migration schema.sql src --check',
  ],
  fromArguments: ([before, after]) => ({ before, after }),
  perform: async (options) => (await import('../../commands/migration/migration.js')).migration(options),
  output: ({ sql = '' }, options) => (writesFile(options) ? '' : sql),
  printsOnlyOutput: (options) => !writesFile(options) && !options.check,

  summarize(result, options) {
    const steps = result[options.down ? 'down' : 'up']?.filter(({ kind }) => kind !== 'rebuildTables');
    if (!steps)
      return `There is no migration because of ${describeObstacles({ diagnostics: result.diagnostics.filter(({ accepted }) => !accepted) })}. Follow the hints, or pass --allow-loss.`;
    if (steps.length === 0) return 'The tables are the same, so no migration is needed.';
    if (options.check) return `The tables differ, so a migration of ${count(steps.length, 'step')} is needed.`;
    const risky = steps.filter(({ loss }) => loss).length;
    const summary = `${count(steps.length, 'step')} for ${result.dialect}, of which ${risky || 'none'} can lose data.`;
    return writesFile(options) ? `${summary} ${describeWrites(result, options)}` : summary;
  },
};
