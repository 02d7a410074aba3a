import { namingStrategy } from '../doctrine2-translation/naming.js';

/** @import { ScriptContext } from '../../src/index.js' */

/**
 * The application's naming strategy or, where it does not show, each that it may be. Doctrine's default comes first.
 * @param {ScriptContext} context
 */
export function possibleNamings(context) {
  const stated = context.options['naming-strategy'];
  return (stated ? [stated] : ['default', 'underscore-number-aware', 'underscore']).map((name) => ({
    name,
    ...namingStrategy(context.with({ options: { 'naming-strategy': name } })),
  }));
}
