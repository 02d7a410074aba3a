import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { groupBy } from '../tree/group-by.js';

/** Some diagnostics of one code to print, and the rest, which are only counted in a line after them. */
export interface Fold {
  shown: Diagnostic[];
  hidden: Diagnostic[];
}

const EXAMPLES = 3;
const MOST_HINTS = 10;
const MOST_REPEATS = 10;

/** Keeps a few examples of each code. Among those that stop the run, each hint gets one, as each is a separate fix. */
export function foldRepeats(diagnostics: readonly Diagnostic[]): Fold[] {
  const byCode = groupBy(diagnostics, ({ severity, code, accepted }) => [severity, code, accepted].join());
  return [...byCode.values()].map((group) => {
    const byHint = [...groupBy(group, ({ hint }) => hint).values()];
    const room = roomFor(group[0] as Diagnostic, byHint.length);
    // Folding a single diagnostic would save nothing, because the count takes a line too.
    if (group.length <= room + 1) return { shown: byHint.flat(), hidden: [] };
    const chosen = new Set([...new Set([...byHint.flatMap((it) => it.slice(0, 1)), ...group])].slice(0, room));
    return { shown: byHint.flat().filter((it) => chosen.has(it)), hidden: group.filter((it) => !chosen.has(it)) };
  });
}

/** Shows a warning only once if it reflects a habit of the application, and so repeats in every file. */
export function foldHabits(diagnostics: readonly Diagnostic[], isConversion: boolean): Fold[] {
  const byHabit = groupBy(diagnostics, (it) => habitOf(it, isConversion));
  byHabit.delete(undefined);
  const habits = [...byHabit.values()].filter(({ length }) => length > MOST_REPEATS);
  const repeatsOf = new Map(habits.map(([first, ...repeats]) => [first, repeats]));
  const repeats = new Set([...repeatsOf.values()].flat());
  const folds: Fold[] = [];
  for (const diagnostic of diagnostics.filter((it) => !repeats.has(it))) {
    const [last, hidden] = [folds.at(-1), repeatsOf.get(diagnostic)];
    if (!hidden && last?.hidden.length === 0) last.shown.push(diagnostic);
    else folds.push({ shown: [diagnostic], hidden: hidden ?? [] });
  }
  return folds;
}

function habitOf({ severity, code, message, hint }: Diagnostic, isConversion: boolean): string | undefined {
  if (severity !== 'warning') return undefined;
  if (code === 'IGNORED_KEY') return `${message} ${hint}`;
  // These flaws matter to a user who runs "validate", but would distract from a conversion.
  return isConversion && code === 'SIDES_DISAGREE' ? code : undefined;
}

function roomFor({ severity, code, accepted }: Diagnostic, hints: number): number {
  // The application does not work until all of these steps are done, so none may be hidden.
  if (code === 'NEXT_STEP') return Infinity;
  const stopsRun = severity !== 'warning' && severity !== 'notice' && !accepted;
  return stopsRun ? Math.max(EXAMPLES, Math.min(hints, MOST_HINTS)) : EXAMPLES;
}
