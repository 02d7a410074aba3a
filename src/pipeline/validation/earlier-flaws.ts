// Whether an error in the result of a write is one that the application had already.
import type { Finding } from '../../diagnostics/diagnostic.js';
import { placedEntities, nameOf } from '../../model/entities.js';
import type { Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';

/** The earlier name of each entity and member that is being renamed, by `Entity` and by `Entity field name`. */
export type Renames = ReadonlyMap<string, string>;

export function renamesIn(modules: readonly Module[]): Renames {
  const renames = new Map<string, string>();
  for (const { name, entity } of placedEntities(modules)) {
    if (entity.attributes._was) renames.set(name, entity.attributes._was);
    for (const member of entity.children) {
      const { _was: was } = member.attributes;
      if (was) renames.set(`${name} ${member.name} ${nameOf(member)}`, `${member.name} ${was}`);
    }
  }
  return renames;
}

/** Those of `errors` that `earlier`, the findings in a model of the same ORM, have too. */
export function repeatedIn(errors: readonly Finding[], earlier: readonly Finding[], renames?: Renames): Set<Finding> {
  const unmatched = groupBy(earlier, ({ code, entity = '' }) => `${code} ${entity}`);
  const repeated = new Set<Finding>();
  const match = (isSame: (error: Finding, other: Finding) => boolean): void => {
    for (const error of errors.filter((it) => !repeated.has(it))) {
      const { code, entity = '' } = error;
      const candidates = unmatched.get(`${code} ${renames?.get(entity) ?? entity}`) ?? [];
      const position = candidates.findIndex((other) => isSame(error, other));
      if (position < 0) continue;
      candidates.splice(position, 1);
      repeated.add(error);
    }
  };
  const earlierSetting = ({ entity, setting }: Finding): string | undefined =>
    renames?.get(`${entity} ${setting}`) ?? setting;
  const faultOf = ({ message, setting }: Finding): string | undefined => message.split(`${setting}: `).at(-1);
  // An identical message means the same flaw, even if it was not certain enough to be an error before.
  match((error, other) => error.message === other.message);
  // A rename alone can change a message, and an index can change its name without any record of it.
  match((error, other) => other.severity === 'error' && earlierSetting(error) === other.setting);
  match((error, other) => other.severity === 'error' && faultOf(error) === faultOf(other));
  return repeated;
}

/** Those of `errors` that may stem from `earlier`, the findings in the model that they were translated from. */
export function inheritedFrom(errors: readonly Finding[], earlier: readonly Finding[]): Set<Finding> {
  const placesOf = ({ entity, at }: Finding): string[] => [entity, at].flatMap((it) => it ?? []);
  const known = new Set(
    earlier.flatMap((it) => placesOf(it).map((place) => `${it.severity === 'error' ? 'any' : it.code} ${place}`)),
  );
  const isKnown = (error: Finding): boolean =>
    placesOf(error).some((place) => known.has(`any ${place}`) || known.has(`${error.code} ${place}`));
  return new Set(errors.filter(isKnown));
}
