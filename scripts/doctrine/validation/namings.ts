import type { Naming, ScriptContext } from 'ormshift/kit';
import { namingStrategy } from '../translation/naming.js';

/**
 * The application's naming strategy or, where it does not show, each that it may be. Doctrine's default comes first.
 */
export function possibleNamings(context: ScriptContext): (Naming & { name: string })[] {
  const stated = context.options['naming-strategy'];
  return (stated ? [stated] : ['default', 'underscore-number-aware', 'underscore']).map((name) => ({
    name,
    ...namingStrategy(context.with({ options: { 'naming-strategy': name } })),
  }));
}
