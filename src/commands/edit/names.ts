import { Refusal } from '../../diagnostics/diagnostic.js';
import { isClassName, isReserved } from '../../syntax/php/php-literals.js';
import { shortName } from '../../syntax/php/scope.js';

export { nameOf } from '../../model/entities.js';
export { namespaceOf, shortName } from '../../syntax/php/scope.js';

const SPELLING = 'Use letters, digits and underscores, and start with a letter.';

export function checkedMemberName(name: string): string {
  if (isClassName(name) && !name.includes('\\')) return name;
  throw new Refusal({ code: 'BAD_USAGE', message: `"${name}" cannot be the name of a property.`, hint: SPELLING });
}

/** `name` in full: it is relative to `namespace` unless it has one of its own. A slash may stand for a backslash. */
export function checkedClassName(name: string, namespace: string): string {
  const written = name.replaceAll('/', '\\');
  const full = (written.includes('\\') || !namespace ? written : `${namespace}\\${written}`).replace(/^\\/, '');
  if (isClassName(full) && !isReserved(shortName(full))) return full;
  const hint = isClassName(full) ? 'PHP reserves that word.' : SPELLING;
  throw new Refusal({ code: 'BAD_USAGE', message: `"${full}" cannot be the name of a class.`, hint });
}
