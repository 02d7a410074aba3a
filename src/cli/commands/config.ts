import { basename } from 'node:path';
import type {
  ConfigurationOptions,
  ConfigurationReport,
  ConfiguredValue,
} from '../../commands/config/describe-configuration.js';
import { groupBy } from '../../tree/group-by.js';
import type { CommandDefinition } from '../command.js';

export const configCommand: CommandDefinition<ConfigurationOptions, { configuration?: ConfigurationReport }> = {
  declare: (command) =>
    command
      .name('config')
      .description('show the merged configuration, and where each value came from')
      .option('--orm <name>', "show only this ORM (default: the project's)"),
  examples: ['ormshift config', 'ormshift config --orm Doctrine2 --mvc Symfony2'],
  perform: async (options) =>
    (await import('../../commands/config/describe-configuration.js')).describeConfiguration(options),
  output({ configuration }) {
    const { layers = [], mvc, orms = [] } = configuration ?? {};
    const lines = [
      'Files, the weakest first:',
      ...layers.map(({ file }) => `  ${file}`),
      `MVC framework: ${mvc ?? 'none found'}`,
    ];
    for (const { name, entries } of orms) {
      lines.push('', `ORM ${name}`);
      for (const [section, items] of groupBy(entries, ({ section }) => section)) {
        lines.push(`  ${section}`, ...items.flatMap(({ name, values }) => describeEntry(name, values)));
      }
    }
    return `${lines.join('\n')}\n`;
  },
};

/** One line for each place that contributes to the entry. */
function describeEntry(name: string, values: Record<string, ConfiguredValue>): string[] {
  const byOrigin = groupBy(
    Object.entries(values),
    ([, { file = '', line, scope }]) => `${basename(file)}:${line}, ${scope}`,
  );
  return [...byOrigin].map(([origin, pairs]) => {
    const settings = pairs
      .filter(([, { value }]) => value !== name)
      .map(([key, { value }]) => ` ${key}=${JSON.stringify(value)}`);
    return `    ${name}${settings.join('')}  (${origin})`;
  });
}
