// Which of Doctrine's naming strategies a class or a service is.
import { isOn, stringOf } from './nodes.js';

/** @import { Node } from './nodes.js' */

/**
 * `undefined` for a strategy of the application's own, and for one that writes in upper case.
 * @type {(className: string | undefined, given?: (Node | undefined)[]) => string | undefined}
 */
export function strategyOfClass(className, [letterCase, isNumberAware] = []) {
  const name = /^\\?Doctrine\\ORM\\Mapping\\(Default|Underscore)NamingStrategy$/.exec(className ?? '')?.[1];
  if (name !== 'Underscore') return name && 'default';
  const written = letterCase ? (letterCase.attributes.constant ?? stringOf(letterCase)) : '0';
  if (!/^(0|\\?CASE_LOWER)$/.test(written ?? letterCase?.text ?? '')) return undefined;
  return isOn(isNumberAware) ? 'underscore-number-aware' : 'underscore';
}

/** @type {(id: string | undefined) => string | undefined} For the services that DoctrineBundle has. */
export const strategyOfService = (id = '') =>
  /^doctrine\.orm\.naming_strategy\.(default|underscore(?:_number_aware)?)$/.exec(id)?.[1]?.replaceAll('_', '-');
