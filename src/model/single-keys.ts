// Finds the classes whose key is one member. Parents, subclasses and embeddables can each add to a key.
import { children, type Entity } from '../tree/element.js';
import { groupBy } from '../tree/group-by.js';

/** Stands for what a mapped parent outside the model may add. */
const UNKNOWN_KEY = '?';

/** `entities` may hold several versions of a class, and what any of them says counts. */
export function namesWithSingleKey(entities: readonly Entity[]): Set<string | undefined> {
  const versions = groupBy(entities, ({ attributes }) => attributes.name);
  const keys = new Map<string | undefined, string[]>();
  const heirs = groupBy(entities, ({ attributes }) => attributes.extends);

  const superclasses = entities.flatMap(({ attributes: { kind, name } }) =>
    kind === 'mapped-superclass' ? (name ?? []) : [],
  );

  const parentsOf = (name: string | undefined): string[] => {
    const all = (versions.get(name) ?? []).map(({ attributes }) => attributes);
    const named = all.flatMap((it) => it.extends ?? []);
    // A mapping file does not say what its class extends, so it may be any of the superclasses.
    const isUntold =
      named.length === 0 && all.every(({ kind, _file }) => kind !== 'embeddable' && !_file?.endsWith('.php'));
    return isUntold ? superclasses : named;
  };

  const keyOf = (name: string | undefined): string[] => {
    const known = keys.get(name);
    if (known) return known;
    // This placeholder ends the recursion if a class leads back to itself.
    keys.set(name, []);
    const inherited = parentsOf(name).flatMap((parent) => (versions.has(parent) ? keyOf(parent) : [UNKNOWN_KEY]));
    const members = (versions.get(name) ?? []).flatMap((entity) => [
      ...entity.children.flatMap(({ attributes }) => (attributes.primary === 'true' ? (attributes.name ?? []) : [])),
      ...children(entity, 'embedded').flatMap(({ attributes }) =>
        keyOf(attributes.class).map((inner) => `${attributes.name}.${inner}`),
      ),
    ]);
    const key = [...new Set([...inherited, ...members])];
    keys.set(name, key);
    return key;
  };

  const isSingle = (name: string | undefined): boolean => {
    const family = new Set([name]);
    for (const member of family) for (const heir of heirs.get(member) ?? []) family.add(heir.attributes.name);
    const kinds = [...family].flatMap((it) => versions.get(it) ?? []).map(({ attributes }) => attributes.kind);
    // If no entity extends a superclass, nothing is known about the keys of the tables that it is meant for.
    const hasTable = kinds.some((kind) => kind === undefined || kind === 'entity');
    return hasTable && [...family].every((it) => keyOf(it).length === 1);
  };
  return new Set([...versions.keys()].filter((name) => name !== undefined && isSingle(name)));
}
