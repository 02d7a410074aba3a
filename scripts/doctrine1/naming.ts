// The names that Doctrine 1 derives where a schema states none.
import { entitiesOf, type Model, nameOf, partsOf, upperFirst } from 'ormshift/kit';

/** What Doctrine puts after the name of every index. */
export const INDEX_SUFFIX = '_idx';

export const SEQUENCE_SUFFIX = '_seq';

export const tableize = (className: string): string => className.replace(/(?<=\w)[A-Z]/g, '_$&').toLowerCase();

export const classify = (name: string): string =>
  upperFirst(name.toLowerCase()).replace(
    /(_?)[-_](\w)/g,
    (_all, kept: string, letter: string) => kept + letter.toUpperCase(),
  );

/** A schema file lists indexes by name, so an index without one is named after its columns. */
export function nameIndexes(model: Model): Model {
  for (const index of entitiesOf(model).flatMap((entity) => partsOf(entity, 'index'))) {
    index.attributes.name ??= index.children.map(nameOf).filter(Boolean).join('_');
  }
  return model;
}
