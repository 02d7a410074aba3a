import type { FormatSummary } from '../../commands/config/describe-configuration.js';
import type { CommonOptions } from '../../pipeline/run/result.js';
import type { CommandDefinition } from '../command.js';

export const formatsCommand: CommandDefinition<CommonOptions, { formats?: FormatSummary[] }> = {
  declare: (command) => command.name('formats').description('list the formats that can be read and written'),
  examples: ['ormshift formats'],
  perform: async (options) => (await import('../../commands/config/describe-configuration.js')).listFormats(options),
  output({ formats = [] }) {
    const rows = [
      ['FORMAT', 'READ', 'WRITE', 'ORM', 'DESCRIPTION'],
      ...formats.map(({ name, readable, writable, orm, caption }) => [
        name,
        readable ? 'yes' : 'no',
        writable ? 'yes' : 'no',
        orm,
        caption,
      ]),
    ];
    const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return rows
      .map(
        (row) =>
          `${row
            .map((cell, column) => cell.padEnd(widthOf(column)))
            .join('  ')
            .trimEnd()}\n`,
      )
      .join('');
  },
};
