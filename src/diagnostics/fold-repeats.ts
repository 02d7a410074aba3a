// Flaws that an application had before are often habits, found in every file. A conversion needs to name each only once.
import { groupBy } from '../tree/group-by.js';
import type { Diagnostic } from './diagnostic.js';

const MOST_REPEATS = 10;

interface Habit {
  /** What the warnings of one habit have in common. */
  topicOf: (warning: Diagnostic) => string;
  describeOthers: (count: number) => string;
}

const HABITS = new Map<string, Habit>([
  [
    'IGNORED_KEY',
    {
      topicOf: ({ message, hint }) => `${message} ${hint}`,
      describeOthers: (count) => `The same goes for ${count} other places, which "ormshift check" lists.`,
    },
  ],
  [
    'SIDES_DISAGREE',
    {
      topicOf: () => '',
      describeOthers: (count) =>
        `The two sides of an association disagree in ${count} other places, which "ormshift validate" lists.`,
    },
  ],
]);

export function withRepeatsFolded(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const replacements = new Map<Diagnostic, Diagnostic[]>();
  for (const [code, { topicOf, describeOthers }] of HABITS) {
    const warnings = diagnostics.filter((it) => it.code === code && it.severity === 'warning');
    for (const group of groupBy(warnings, topicOf).values()) {
      if (group.length <= MOST_REPEATS) continue;
      const others = describeOthers(group.length - 1);
      group.forEach((it, position) =>
        replacements.set(it, position === 0 ? [{ ...it, message: `${it.message} ${others}` }] : []),
      );
    }
  }
  return diagnostics.flatMap((it) => replacements.get(it) ?? it);
}
