// Names the accessors of new properties. PHP ignores the case of method names, so two properties can want the same one.
import { camelCase, identifier, singular, upperFirst } from '../words.js';
import type { Lineage } from './lineage.js';

export const itemName = (collection: string): string => singular(camelCase(collection)).replace(/^this$/, 'item');

export class AccessorNames {
  /** The methods of the class, in lower case. */
  #methods = new Set<string>();
  /** The methods that already belong to a property or a callback. */
  #spokenFor = new Set<string>();

  /** Notes the class's methods. One that is named after no existing property may serve a new property. */
  addExisting({ methods, properties }: Lineage): this {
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

  reserve(names: Iterable<string>): this {
    for (const name of names) for (const set of [this.#methods, this.#spokenFor]) set.add(name.toLowerCase());
    return this;
  }

  has(method: string): boolean {
    return this.#methods.has(method.toLowerCase());
  }

  /** The accessor's name, or `undefined` where the class has it already. */
  claim(verb: 'get' | 'is' | 'set' | 'add' | 'remove', property: string): string | undefined {
    const [word, asWritten] = [upperFirst(camelCase(property)), upperFirst(identifier(property))];
    const fallback = verb === 'is' ? 'get' : verb;
    const first = {
      get: [],
      set: [],
      is: [/^(is|has)[A-Z]/.test(property) ? property : `is${word}`],
      add: [`add${upperFirst(itemName(property))}`, `addTo${word}`],
      remove: [`remove${upperFirst(itemName(property))}`, `removeFrom${word}`],
    }[verb];
    const isFree = (it: string) => !this.#spokenFor.has(it.toLowerCase());
    let name = [...first, fallback + word, fallback + asWritten].find(isFree);
    for (let count = 2; name === undefined; count++) name = [fallback + word + count].find(isFree);
    const exists = this.has(name);
    this.reserve([name]);
    return exists ? undefined : name;
  }
}
