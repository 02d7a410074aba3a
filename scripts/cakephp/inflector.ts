// Derives names as CakePHP does. Its quirks decide which table a model uses, so a library's inflector will not do.

const INVARIABLE =
  /(data|media|deer|fish|sheep|[nrlm]ese|ois|pox|measles)$|^(feedback|information|equipment|news|series|species|research|rice|chassis|corps|debris|headquarters|proceedings|scissors|people)$/i;

const IRREGULAR =
  `person:people child:children tooth:teeth goose:geese foot:feet criterion:criteria genus:genera hero:heroes
  potato:potatoes loaf:loaves money:monies move:moves niche:niches cookie:cookies cafe:cafes brief:briefs beef:beefs
  atlas:atlases sex:sexes genie:genies sieve:sieves`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]);

const PLURALS: [RegExp, string][] = [
  [/(quiz)$/, '$1zes'],
  [/([ml])ouse$/, '$1ice'],
  [/(matr|vert|ind)[ie]x$/, '$1ices'],
  [/(alumn|cact|foc|fung|nucle|radi|stimul|syllab|termin)us$/, '$1i'],
  [/(ax|cris|test|s)is$/, '$1es'],
  [/(x|ch|ss|sh|us|alias|buffalo|tomato)$/, '$1es'],
  [/([^aeiouy]|qu)y$/, '$1ies'],
  [/(?:([^f])fe|([lre])f)$/, '$1$2ves'],
  [/([ti])um$/, '$1a'],
  [/person$/, 'people'],
  [/(?<!u)man$/, 'men'],
  [/child$/, 'children'],
  [/s?$/, 's'],
];

const SINGULARS: [RegExp, string][] = [
  [/(menu|shoe|movie|tive|hive|drive|eau)s$/, '$1'],
  [/(quiz)zes$/, '$1'],
  [/matrices$/, 'matrix'],
  [/(vert|ind)ices$/, '$1ex'],
  [/(alumn|cact|foc|fung|nucle|radi|stimul|syllab|termin)i$/, '$1us'],
  [/([ftw]ax|alias|status)(es)?$/, '$1'],
  [/(cris|ax|test|analys|diagnos|^bas|prognos|synops|thes)es$/, '$1is'],
  [/ouses$/, 'ouse'],
  [/(o|[^a]us|x|ch|ss|sh)es$/, '$1'],
  [/([ml])ice$/, '$1ouse'],
  [/(series|news|us|ss)$/, '$1'],
  [/([^aeiouy]|qu)ies$/, '$1y'],
  [/([le])ves$/, '$1f'],
  [/([^rfoa])ves$/, '$1fe'],
  [/([ti])a$/, '$1um'],
  [/people$/, 'person'],
  [/men$/, 'man'],
  [/children$/, 'child'],
  [/s$/, ''],
];

function inflect(word: string, rules: [RegExp, string][], from: 0 | 1): string {
  const last = word.slice(word.lastIndexOf('_') + 1);
  const irregular = IRREGULAR.find((pair) => pair[from] === last)?.[1 - from];
  if (irregular) return word.slice(0, -last.length) + irregular;
  const rule = INVARIABLE.test(word) ? undefined : rules.find(([pattern]) => pattern.test(word));
  return (rule && word.replace(...rule)) || word;
}

export const singularize = (word: string): string => inflect(word, SINGULARS, 1);

export const underscore = (word: string): string => word.replace(/(?<=\w)[A-Z]/g, '_$&').toLowerCase();

export const camelize = (word: string): string =>
  word.replace(/(?:^|[_ .-]+)([^_ .-]?)/g, (_gap, letter: string) => letter.toUpperCase());

export const tableize = (className: string): string => inflect(underscore(className), PLURALS, 0);

export const classify = (table: string): string => camelize(singularize(table));
