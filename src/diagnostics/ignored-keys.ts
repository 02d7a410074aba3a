// A key that the framework ignores is often a habit, repeated in every file. A conversion needs to say that only once.
import { groupBy } from '../tree/group-by.js';
import type { Diagnostic } from './diagnostic.js';

const MOST_REPEATS = 10;

export function withIgnoredKeysFolded(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const ignored = diagnostics.filter(({ code, severity }) => code === 'IGNORED_KEY' && severity === 'warning');
  const replacements = new Map<Diagnostic, Diagnostic[]>();
  for (const group of groupBy(ignored, ({ message, hint }) => `${message} ${hint}`).values()) {
    if (group.length <= MOST_REPEATS) continue;
    const others = `The same goes for ${group.length - 1} other places, which "ormshift check" lists.`;
    group.forEach((it, position) =>
      replacements.set(it, position === 0 ? [{ ...it, message: `${it.message} ${others}` }] : []),
    );
  }
  return diagnostics.flatMap((it) => replacements.get(it) ?? it);
}
