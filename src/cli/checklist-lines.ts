// The checklist of an upgrade as a terminal shows it.
import type { ChecklistItem } from '../commands/upgrade/checklist.js';
import { portablePath } from '../files/paths.js';
import { groupBy } from '../tree/group-by.js';
import { withoutControls } from './print-result.js';
import { count } from './summaries.js';

const EXAMPLES = 3;

/** A paragraph for each rule. Of the places that have one remedy, only a few are shown unless `verbose`. */
export function checklistLines(checklist: readonly ChecklistItem[], cwd: string, verbose: boolean): string[] {
  const lineOf = ({ file, line, message }: ChecklistItem): string =>
    `  ${file ? `${portablePath(cwd, file)}${line ? `:${line}` : ''}: ` : ''}${message.replaceAll('\n', ' ')}`;
  return [...groupBy(checklist, ({ rule }) => rule)]
    .flatMap(([rule, items]) => [
      '',
      `${rule} (${items.length})`,
      ...[...groupBy(items, ({ remedy, rector }) => `${remedy} ${rector}`).values()].flatMap((alike) => {
        const { remedy, rector } = alike[0] as ChecklistItem;
        const hidden = verbose ? [] : hiddenOf(alike);
        const files = count(new Set(hidden.map(({ file }) => file)).size, 'file');
        const folded = new Set(hidden);
        return [
          ...alike.filter((it) => !folded.has(it)).map(lineOf),
          ...(hidden.length > 0 ? [`  and ${hidden.length} more in ${files}. --verbose shows all.`] : []),
          `    remedy: ${remedy.replaceAll('\n', ' ')}`,
          ...(rector ? [`    Rector: ${rector}`] : []),
        ];
      }),
    ])
    .map(withoutControls);
}

/** An item without a line, or a next step, is a task of its own and no repeat. Folding a single one would save nothing. */
function hiddenOf(items: readonly ChecklistItem[]): ChecklistItem[] {
  const hidden = items.filter(({ line, rule }) => line && rule !== 'next-step').slice(EXAMPLES);
  return hidden.length > 1 ? hidden : [];
}
