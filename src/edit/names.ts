import { Refusal } from '../diagnostics/diagnostic.js';
import type { Element } from '../tree/element.js';

const IDENTIFIER = /^[a-z_\u0080-\uffff][\w\u0080-\uffff]*$/i;

/** What PHP refuses as the name of a class. */
const RESERVED = new Set(
  `abstract and array as bool break callable case catch class clone const continue declare default die do echo else
  elseif empty enddeclare endfor endforeach endif endswitch endwhile eval exit extends false final finally float fn for
  foreach function global goto if implements include include_once instanceof insteadof int interface isset iterable list
  match mixed namespace never new null object or parent print private protected public readonly require require_once
  return self static string switch throw trait true try unset use var void while xor yield`.split(/\s+/),
);

export const nameOf = (node: Element): string => node.attributes.name ?? '';

export const shortName = (className: string): string => className.slice(className.lastIndexOf('\\') + 1);

export const namespaceOf = (className: string): string => className.replace(/\\?[^\\]*$/, '');

export function checkedMemberName(name: string): string {
  if (IDENTIFIER.test(name)) return name;
  const hint = 'Use letters, digits and underscores, and start with a letter.';
  throw new Refusal({ code: 'BAD_USAGE', message: `"${name}" cannot be the name of a property.`, hint });
}

/** `name` in full: it is relative to `namespace` unless it has one of its own. A slash may stand for a backslash. */
export function checkedClassName(name: string, namespace: string): string {
  const written = name.replaceAll('/', '\\');
  const full = (written.includes('\\') || !namespace ? written : `${namespace}\\${written}`).replace(/^\\/, '');
  const isReserved = RESERVED.has(shortName(full).toLowerCase());
  if (!isReserved && full.split('\\').every((part) => IDENTIFIER.test(part))) return full;
  const hint = isReserved ? 'PHP reserves that word.' : 'Use letters, digits and underscores, and start with a letter.';
  throw new Refusal({ code: 'BAD_USAGE', message: `"${full}" cannot be the name of a class.`, hint });
}
