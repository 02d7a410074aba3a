// The names that Laravel derives where neither a model nor a migration states one.
import {
  camelCase,
  claim,
  type Element,
  type Entity,
  extraOf,
  identifier,
  localColumnsOf,
  nameOf,
  type Naming,
  partsOf,
  shortName,
} from 'ormshift/kit';
import { pluralStudly, singular, snake, studly } from './inflector.js';

export const naming: Naming = {
  table: (className) => snake(pluralStudly(shortName(className))),
  column: (property) => property,
  joinColumn: (method) => `${snake(method)}_id`,
  joinTable: (...classes) =>
    classes
      .map((name) => snake(shortName(name)))
      .sort()
      .join('_'),
  joinKeyColumn: (className, key) => `${snake(shortName(className))}_${key}`,
  association: (key, entity) =>
    extraOf(key, 'method') === 'false' ? freeKeyName(entity, localColumnsOf(key), key) : undefined,
};

export const pivotTableOf = (className: string): string => snake(singular(shortName(className)));

/** @param kind Such as `index`, `unique`, `fulltext` or `foreign`. */
export const indexNameOf = (table: string, columns: readonly string[], kind: string): string =>
  [table, ...columns, kind].join('_').toLowerCase().replace(/[-.]/g, '_');

/** The short class name for a table that has no model: `password_resets` gives `PasswordReset`. */
export const classFor = (table: string): string =>
  identifier(studly(table.replace(/\W/g, '_').replace(/[^_]+$/, singular)));

/** The name for a foreign key that has no relation method: `author_id` gives `author`. */
export const keyNameFor = (columns: readonly string[]): string =>
  camelCase(columns.map((column) => column.replace(/(?<=.)_id$/i, '')).join('_'));

/** That name, unless another member of the entity has it. */
export function freeKeyName(entity: Entity, columns: readonly string[], own?: Element): string {
  const members = [...partsOf(entity, 'field'), ...partsOf(entity, 'association')].filter((member) => member !== own);
  const taken = new Set(members.map((member) => nameOf(member).toLowerCase()));
  const wish = keyNameFor(columns);
  return claim(taken, taken.has(wish.toLowerCase()) ? `${wish}Key` : wish);
}
