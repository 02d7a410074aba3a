// Spellings of names.

export const upperFirst = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `FirstName` and `ISBNCode` become `firstName` and `isbnCode`. */
export const lowerFirst = (word: string): string =>
  word.replace(/^[A-Z](?:[A-Z]+(?![a-z]))?/, (start) => start.toLowerCase());

export const snakeCase = (word: string): string => word.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '_').toLowerCase();

/** A name that PHP accepts for a class or a property. */
export const identifier = (word: string): string => word.replace(/[^\w\u0080-\uffff]/g, '_').replace(/^(?=\d|$)/, '_');

export const camelCase = (word: string): string =>
  identifier(lowerFirst(word).replace(/[^a-zA-Z0-9\u0080-\uffff]+(.?)/g, (_gap, letter) => letter.toUpperCase()));

export const shortName = (className: string): string => className.slice(className.lastIndexOf('\\') + 1);

export const namespaceOf = (className: string): string => className.slice(0, Math.max(className.lastIndexOf('\\'), 0));

/** The top-level namespace, which is empty for a class without one. */
export const vendorOf = (className: string): string => className.slice(0, Math.max(className.indexOf('\\'), 0));

export const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

export const qualify = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\\');

const PLURALS: [RegExp, string][] = [
  [/(child)$/i, '$1ren'],
  [/(p)erson$/i, '$1eople'],
  [/([^aeiou])y$/i, '$1ies'],
  [/(ss|us|alias|x|z|ch|sh)$/i, '$1es'],
  [/([^s])$/i, '$1s'],
];

const SINGULARS: [RegExp, string][] = [
  [/(child)ren$/i, '$1'],
  [/(p)eople$/i, '$1erson'],
  [/(movie|cookie|series|news)s?$/i, '$1'],
  [/([^aeiou])ies$/i, '$1y'],
  [/(ss|tus|bus|nus|alias|x|ch|sh)es$/i, '$1'],
  [/(?<!s|tu|bu)s$/i, ''],
];

const inflect =
  (rules: [RegExp, string][]): ((word: string) => string) =>
  (word) => {
    const rule = rules.find(([pattern]) => pattern.test(word));
    return (rule && word.replace(...rule)) || word;
  };

export const plural = inflect(PLURALS);
export const singular = inflect(SINGULARS);

/**
 * Takes `name`, or the first free one with a number after it. PHP's method names ignore case, so `taken` does too.
 */
export function claim(taken: Set<string>, name: string): string {
  let free = name;
  for (let count = 2; taken.has(free.toLowerCase()); count++) free = name + count;
  taken.add(free.toLowerCase());
  return free;
}
