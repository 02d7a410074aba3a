import type { UpgradeOptions, UpgradeReport } from '../../commands/upgrade/upgrade.js';
import { collect, type CommandDefinition, withDryRun, withExclude, withLossOptions } from '../command.js';
import { describeUpgrade } from '../upgrade-summary.js';

export const upgradeCommand: CommandDefinition<UpgradeOptions, UpgradeReport> = {
  declare: (command) =>
    withLossOptions(withExclude(withDryRun(command)))
      .name('upgrade')
      .description('take a whole application to Doctrine ORM 3, and list what is left to do')
      .argument('[path]', "the application's folder (default: the working folder)")
      .option(
        '--skip <step>',
        'leave out mapping, configuration, annotations, compatibility, aliases or checklist (repeatable)',
        collect,
      )
      .option('--keep-xml', 'leave XML mappings in XML')
      .option('--report <file>', 'write the checklist there too, as Markdown'),
  examples: [
    'ormshift upgrade --dry-run',
    'ormshift upgrade --report UPGRADE-TODO.md',
    'ormshift upgrade packages/shop --keep-xml --skip annotations',
  ],
  perform: async (options) => (await import('../../commands/upgrade/upgrade.js')).upgrade(options),
  summarize: describeUpgrade,
};
