// Which of Doctrine's naming strategies a class or a service is.
import { isOn, type Node, stringOf } from './nodes.js';

/** `undefined` for a strategy of the application's own, and for one that writes in upper case. */
export function strategyOfClass(
  className: string | undefined,
  [letterCase, isNumberAware]: (Node | undefined)[] = [],
): string | undefined {
  const name = /^\\?Doctrine\\ORM\\Mapping\\(Default|Underscore)NamingStrategy$/.exec(className ?? '')?.[1];
  if (name !== 'Underscore') return name && 'default';
  const written = letterCase ? (letterCase.attributes.constant ?? stringOf(letterCase)) : '0';
  if (!/^(0|\\?CASE_LOWER)$/.test(written ?? letterCase?.text ?? '')) return undefined;
  return isOn(isNumberAware) ? 'underscore-number-aware' : 'underscore';
}

/** For the services that DoctrineBundle has. */
export const strategyOfService = (id: string | undefined = ''): string | undefined =>
  /^doctrine\.orm\.naming_strategy\.(default|underscore(?:_number_aware)?)$/.exec(id)?.[1]?.replaceAll('_', '-');
