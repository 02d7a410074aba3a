import type { UpgradeOptions, UpgradeReport } from '../commands/upgrade/upgrade.js';
import type { Result } from '../pipeline/run/result.js';
import { checklistLines } from './checklist-lines.js';
import { count, describeModel, describeWrites } from './summaries.js';

/** The checklist, what was written, and what comes next. A run that was stopped has only the reason. */
export function describeUpgrade(
  result: Result & UpgradeReport,
  options: UpgradeOptions & { verbose?: boolean },
): string {
  const written = `Read ${describeModel(result)}. ${describeWrites(result, options)}`;
  if (result.exitCode !== 0) return written;
  const { checklist, commands } = result;
  const when = options.dryRun ? 'After the upgrade' : 'Next';
  return [
    ...(checklist.length > 0
      ? ['', 'Left to do by hand:', ...checklistLines(checklist, options.cwd ?? '.', options.verbose ?? false), '']
      : []),
    written,
    ...(checklist.length > 0 ? [`The checklist above has ${count(checklist.length, 'item')}.`] : []),
    ...commands.map((command) => `${when}, run: ${command}`),
  ].join('\n');
}
