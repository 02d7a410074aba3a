// Spellings of names.
import { words } from '../config/words.js';

export { namespaceOf, shortName, vendorOf } from '../syntax/php/scope.js';

export const upperFirst = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `FirstName` and `ISBNCode` become `firstName` and `isbnCode`. */
export const lowerFirst = (word: string): string =>
  word.replace(/^[A-Z](?:[A-Z]+(?![a-z]))?/, (start) => start.toLowerCase());

export const snakeCase = (word: string): string => word.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '_').toLowerCase();

/** A name that PHP accepts for a class or a property. */
export const identifier = (word: string): string => word.replace(/[^\w\u0080-\uffff]/g, '_').replace(/^(?=\d|$)/, '_');

export const camelCase = (word: string): string =>
  identifier(
    lowerFirst(word).replace(/[^a-zA-Z0-9\u0080-\uffff]+(.?)/g, (_gap, letter: string) => letter.toUpperCase()),
  );

export const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

export const qualify = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\\');

/** The inflector knows words such as `news` only where they stand alone. Short ones it would take for pronouns. */
const LAST_WORD = /[A-Z][a-z]{3,}$|(?<![A-Za-z])[a-z]{4,}$/;

const inflect = (name: string, change: (word: string) => string): string =>
  LAST_WORD.test(name) ? name.replace(LAST_WORD, change) : change(name);

/** As `words.plural`, but for a name in code: `productID` becomes `productIDs`, not `productIDS`. */
export function plural(name: string): string {
  const many = inflect(name, words.plural);
  return many.startsWith(name) ? name + many.slice(name.length).toLowerCase() : many;
}

/** As `words.singular`, but for a name in code: `userData` is no `userDatum`, and `cookies` is no `cooky`. */
export function singular(name: string): string {
  if (/data$/i.test(name)) return name;
  return /(cookie|cache)s$/i.test(name) ? name.slice(0, -1) : inflect(name, words.singular) || name;
}

/** Takes `name`, or the first free one with a number after it. PHP's method names ignore case, so `taken` does too. */
export function claim(taken: Set<string>, name: string): string {
  let free = name;
  for (let count = 2; taken.has(free.toLowerCase()); count++) free = name + count;
  taken.add(free.toLowerCase());
  return free;
}
