// Spells words as Laravel's Str does. Its quirks decide which table a model uses, so another inflector will not do.
import { setOf, upperFirst } from 'ormshift/kit';

const UNCOUNTABLE = setOf(`advice aircraft art audio baggage bison bream breeches britches buffalo butter cantus carp
  cattle chassis clippers clothing coal cod coitus compensation contretemps coreopsis corps cotton data debris deer
  diabetes djinn education eland elk emoji equipment evidence feedback fish flounder flour food furniture gallows gold
  headquarters herpes hijinks homework impatience information innings jackanapes jeans jedi kin knowledge leather love
  luggage mackerel maltese management metadata mews money moose mumps music news nexus nutrition offspring oil patience
  pincers plankton pliers pokemon police polish portuguese proceedings progress rabies rain recommended related research
  rhinoceros rice salmon sand scissors series shears sheep siemens silk sms soap spam species staff sugar swine talent
  toothpaste traffic travel trivia trousers trout tuna us vinegar weather wheat whiting wildebeest wood wool`);

/** The words for which the rules below give another plural, or from whose plural they give another word. */
const IRREGULAR = `abuse:abuses alga:algae atlas:atlases avalanche:avalanches axis:axes axe:axes blouse:blouses
  brownie:brownies cache:caches cafe:cafes canvas:canvases cave:caves chateau:chateaux cookie:cookies curve:curves
  die:dice domino:dominoes echo:echoes epoch:epochs foe:foes gas:gases genie:genies genus:genera goose:geese
  graffito:graffiti grave:graves hippopotamus:hippopotami hoax:hoaxes human:humans iris:irises larva:larvae leaf:leaves
  lens:lenses loaf:loaves motto:mottoes mythos:mythoi neurosis:neuroses niche:niches niveau:niveaux numen:numina
  oasis:oases passerby:passersby plateau:plateaux safe:safes save:saves sieve:sieves stadium:stadiums thief:thieves
  tooth:teeth tornado:tornadoes trilby:trilbys turf:turfs valve:valves wave:waves zombie:zombies emphasis:emphases`
  .split(/\s+/)
  .map((pair) => pair.split(':') as [string, string]);

type Rules = [ending: RegExp, replacement: string][];

const PLURALS: Rules = [
  [/(media|.ware|^people)$/i, '$1'],
  [/(quiz)$/i, '$1zes'],
  [/^(ox)$/i, '$1en'],
  [/([ml])ouse$/i, '$1ice'],
  [/(matr|vert|ind)[ie]x$/i, '$1ices'],
  [/([^aeiouy]|qu)y$/i, '$1ies'],
  [/(gulf)$/i, '$1s'],
  [/(?:([^f])fe|([lr])f)$/i, '$1$2ves'],
  [/(s|ax|test)is$/i, '$1es'],
  [/([ti]|^curricul|^memorand)um$/i, '$1a'],
  [/(tax|criteri)on$/i, '$1a'],
  [/(p)erson$/i, '$1eople'],
  [/(m)an$/i, '$1en'],
  [/(child)$/i, '$1ren'],
  [/(f)oot$/i, '$1eet'],
  [/(alumn|bacill|cact|foc|fung|nucle|radi|stimul|syllab|termin|vir)us$/i, '$1i'],
  [/(x|ch|ss|sh|us|alias|buffalo|hero|potato|tomato|volcano)$/i, '$1es'],
  [/s?$/i, 's'],
];

const SINGULARS: Rules = [
  [/(.media|ss|status|campus|alias|series|news|^clothes|^pants|^shorts|^tights)$/i, '$1'],
  [/(menu|shoe|slave|movie|[thd]ive|drive|olive)s$/i, '$1'],
  [/(quiz)zes$/i, '$1'],
  [/([ftw]ax)es/i, '$1'],
  [/(matr)ices$/i, '$1ix'],
  [/(vert|ind)ices$/i, '$1ex'],
  [/^(ox)en$/i, '$1'],
  [/(alumn|bacill|cact|foc|fung|nucle|radi|stimul|syllab|termin|vir)i$/i, '$1us'],
  [/(analys|cris|test|thes|diagnos|^bas|prognos|synops)es$/i, '$1is'],
  [/(ouse)s$/i, '$1'],
  [/(o|[^a]us|status|alias|x|ch|ss|sh)es$/i, '$1'],
  [/([ml])ice$/i, '$1ouse'],
  [/([^aeiouy]|qu)ies$/i, '$1y'],
  [/([lr])ves$/i, '$1f'],
  [/([^fo])ves$/i, '$1fe'],
  [/(tax|criteri)a$/i, '$1on'],
  [/([ti]|^curricul|^memorand)a$/i, '$1um'],
  [/(p)eople$/i, '$1erson'],
  [/(m)en$/i, '$1an'],
  [/(child)ren$/i, '$1'],
  [/(f)eet$/i, '$1oot'],
  [/s$/i, ''],
];

function inflect(word: string, rules: Rules, from: 0 | 1): string {
  const lower = word.toLowerCase();
  if (UNCOUNTABLE.has(lower)) return word;
  const rule = rules.find(([ending]) => ending.test(word));
  const result =
    IRREGULAR.findLast((pair) => pair[from] === lower)?.[1 - from] ?? (rule ? word.replace(...rule) : word);
  if (word === lower) return result.toLowerCase();
  return word === word.toUpperCase() ? result.toUpperCase() : word === upperFirst(word) ? upperFirst(result) : result;
}

export const plural = (word: string): string => inflect(word, PLURALS, 0);

export const singular = (word: string): string => inflect(word, SINGULARS, 1);

/** Only the last word changes: `UserFeedback` stays as it is. */
export const pluralStudly = (name: string): string => name.replace(/[A-Z]?[^A-Z]*$/, plural);

/** Every capital starts a word: `APIKey` becomes `a_p_i_key`. */
export const snake = (name: string): string => name.replace(/(?<=.)(?=[A-Z])/g, '_').toLowerCase();

export const studly = (name: string): string =>
  name
    .split(/[-_\s]+/)
    .map(upperFirst)
    .join('');
