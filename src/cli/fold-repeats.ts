import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { groupBy } from '../tree/group-by.js';

/** Diagnostics of one severity and code. */
export interface Fold {
  shown: Diagnostic[];
  hidden: Diagnostic[];
}

const EXAMPLES = 3;
const MOST_HINTS = 10;

/** Each code with a few examples. Of what stops the run, each hint gets one, since it is another thing to do. */
export function foldRepeats(diagnostics: readonly Diagnostic[]): Fold[] {
  const byCode = groupBy(diagnostics, ({ severity, code, accepted }) => [severity, code, accepted].join());
  return [...byCode.values()].map((group) => {
    const byHint = [...groupBy(group, ({ hint }) => hint).values()];
    const room = roomFor(group[0] as Diagnostic, byHint.length);
    // A line that stands for one other line saves nothing.
    if (group.length <= room + 1) return { shown: byHint.flat(), hidden: [] };
    const chosen = new Set([...new Set([...byHint.flatMap((it) => it.slice(0, 1)), ...group])].slice(0, room));
    return { shown: byHint.flat().filter((it) => chosen.has(it)), hidden: group.filter((it) => !chosen.has(it)) };
  });
}

function roomFor({ severity, code, accepted }: Diagnostic, hints: number): number {
  // The application does not work until every one of these is done.
  if (code === 'NEXT_STEP') return Infinity;
  const stopsRun = severity !== 'warning' && severity !== 'notice' && !accepted;
  return stopsRun ? Math.max(EXAMPLES, Math.min(hints, MOST_HINTS)) : EXAMPLES;
}
