import type { ChecklistItem } from '../commands/upgrade/checklist.js';
import type { UpgradeOptions, UpgradeReport } from '../commands/upgrade/upgrade.js';
import { portablePath } from '../files/paths.js';
import type { Result } from '../pipeline/run/result.js';
import { groupBy } from '../tree/group-by.js';
import { count, describeModel, describeWrites } from './summaries.js';

/** The checklist, what was written, and what comes next. A run that was stopped has only the reason. */
export function describeUpgrade(result: Result & UpgradeReport, options: UpgradeOptions): string {
  const written = `Read ${describeModel(result)}. ${describeWrites(result, options)}`;
  if (result.exitCode !== 0) return written;
  const { checklist, commands } = result;
  const when = options.dryRun ? 'After the upgrade' : 'Next';
  return [
    ...(checklist.length > 0 ? ['', 'Left to do by hand:', ...linesOf(checklist, options.cwd ?? '.'), ''] : []),
    written,
    ...(checklist.length > 0 ? [`The checklist above has ${count(checklist.length, 'item')}.`] : []),
    ...commands.map((command) => `${when}, run: ${command}`),
  ].join('\n');
}

function linesOf(checklist: readonly ChecklistItem[], cwd: string): string[] {
  return [...groupBy(checklist, ({ rule, remedy }) => `${rule} ${remedy}`).values()].flatMap((items) => {
    const { remedy, rector } = items[0] as ChecklistItem;
    const places = items.map(({ file, line, rule, message }) => {
      const place = file ? [portablePath(cwd, file), line].filter(Boolean).join(':') : 'ormshift';
      return `${place}: ${rule}: ${message.replaceAll('\n', ' ')}`;
    });
    return [...places, `  remedy: ${remedy}`, ...(rector ? [`  Rector: ${rector}`] : [])];
  });
}
