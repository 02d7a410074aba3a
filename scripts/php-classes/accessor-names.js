// Names the accessors of new properties. PHP ignores the case of method names, so two properties can want the same one.
import { camelCase, identifier, singular, upperFirst } from '../translation/words.js';

/** @import { Lineage } from './lineage.js' */

/** @type {(collection: string) => string} */
export const itemName = (collection) => singular(camelCase(collection)).replace(/^this$/, 'item');

export class AccessorNames {
  /** @type {Set<string>} The methods of the class, in lower case. */
  #methods = new Set();
  /** @type {Set<string>} Those of them that serve some property or callback already. */
  #spokenFor = new Set();

  /**
   * A method that exists and is named for none of the class's properties was written for the new one.
   * @type {(lineage: Lineage) => this}
   */
  addExisting({ methods, properties }) {
    for (const key of methods.keys()) this.#methods.add(key);
    for (const name of properties.keys()) {
      const stems = [camelCase(name), name, itemName(name)];
      const usual = ['get', 'is', 'has', 'set', 'add', 'remove', ''].flatMap((verb) =>
        stems.map((stem) => verb + stem),
      );
      for (const key of usual.map((it) => it.toLowerCase())) if (methods.has(key)) this.#spokenFor.add(key);
    }
    return this;
  }

  /** @type {(names: Iterable<string>) => this} */
  reserve(names) {
    for (const name of names) for (const set of [this.#methods, this.#spokenFor]) set.add(name.toLowerCase());
    return this;
  }

  /** @type {(method: string) => boolean} */
  has(method) {
    return this.#methods.has(method.toLowerCase());
  }

  /**
   * The accessor's name, or `undefined` where the class has it already.
   * @type {(verb: 'get' | 'is' | 'set' | 'add' | 'remove', property: string) => string | undefined}
   */
  claim(verb, property) {
    const [word, asWritten] = [upperFirst(camelCase(property)), upperFirst(identifier(property))];
    const fallback = verb === 'is' ? 'get' : verb;
    const first = {
      get: [],
      set: [],
      is: [/^(is|has)[A-Z]/.test(property) ? property : `is${word}`],
      add: [`add${upperFirst(itemName(property))}`, `addTo${word}`],
      remove: [`remove${upperFirst(itemName(property))}`, `removeFrom${word}`],
    }[verb];
    const isFree = (/** @type {string} */ it) => !this.#spokenFor.has(it.toLowerCase());
    let name = [...first, fallback + word, fallback + asWritten].find(isFree);
    for (let count = 2; name === undefined; count++) name = [fallback + word + count].find(isFree);
    const exists = this.has(name);
    this.reserve([name]);
    return exists ? undefined : name;
  }
}
