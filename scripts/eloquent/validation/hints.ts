import type { ScriptContext } from 'ormshift/kit';

/** Only a likely slip, as a list of all the columns or tables would be too long to help. */
export function hintFor(context: ScriptContext, name: string, candidates: string[]): string | undefined {
  const hint = context.suggest(name, candidates);
  return hint?.startsWith('Did you mean') ? hint : undefined;
}
