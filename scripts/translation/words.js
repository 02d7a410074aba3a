// Spellings of names.

/** @type {(word: string) => string} */
export const upperFirst = (word) => word.charAt(0).toUpperCase() + word.slice(1);

/**
 * `FirstName` and `ISBNCode` become `firstName` and `isbnCode`.
 * @type {(word: string) => string}
 */
export const lowerFirst = (word) => word.replace(/^[A-Z](?:[A-Z]+(?![a-z]))?/, (start) => start.toLowerCase());

/** @type {(word: string) => string} */
export const snakeCase = (word) => word.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '_').toLowerCase();

/**
 * A name that PHP accepts for a class or a property.
 * @type {(word: string) => string}
 */
export const identifier = (word) => word.replace(/[^\w\u0080-\uffff]/g, '_').replace(/^(?=\d|$)/, '_');

/** @type {(word: string) => string} */
export const camelCase = (word) =>
  identifier(lowerFirst(word).replace(/[^a-zA-Z0-9\u0080-\uffff]+(.?)/g, (_gap, letter) => letter.toUpperCase()));

/** @type {(className: string) => string} */
export const shortName = (className) => className.slice(className.lastIndexOf('\\') + 1);

/** @type {(className: string) => string} */
export const namespaceOf = (className) => className.slice(0, Math.max(className.lastIndexOf('\\'), 0));

/**
 * The top-level namespace, which is empty for a class without one.
 * @type {(className: string) => string}
 */
export const vendorOf = (className) => className.slice(0, Math.max(className.indexOf('\\'), 0));

/** @type {(words: string) => Set<string>} */
export const setOf = (words) => new Set(words.split(/\s+/));

/** @type {(...parts: (string | undefined)[]) => string} */
export const qualify = (...parts) => parts.filter(Boolean).join('\\');

/** @type {[RegExp, string][]} */
const PLURALS = [
  [/(child)$/i, '$1ren'],
  [/(p)erson$/i, '$1eople'],
  [/([^aeiou])y$/i, '$1ies'],
  [/(ss|us|alias|x|z|ch|sh)$/i, '$1es'],
  [/([^s])$/i, '$1s'],
];

/** @type {[RegExp, string][]} */
const SINGULARS = [
  [/(child)ren$/i, '$1'],
  [/(p)eople$/i, '$1erson'],
  [/(movie|cookie|series|news)s?$/i, '$1'],
  [/([^aeiou])ies$/i, '$1y'],
  [/(ss|tus|bus|nus|alias|x|ch|sh)es$/i, '$1'],
  [/(?<!s|tu|bu)s$/i, ''],
];

/** @type {(rules: [RegExp, string][]) => (word: string) => string} */
const inflect = (rules) => (word) => {
  const rule = rules.find(([pattern]) => pattern.test(word));
  return (rule && word.replace(...rule)) || word;
};

export const plural = inflect(PLURALS);
export const singular = inflect(SINGULARS);

/**
 * Takes `name`, or the first free one with a number after it. PHP's method names ignore case, so `taken` does too.
 * @param {Set<string>} taken
 * @param {string} name
 */
export function claim(taken, name) {
  let free = name;
  for (let count = 2; taken.has(free.toLowerCase()); count++) free = name + count;
  taken.add(free.toLowerCase());
  return free;
}
