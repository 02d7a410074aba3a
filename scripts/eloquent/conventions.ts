// The names that Laravel derives where neither a model nor a migration states one.
import { camelCase, identifier, type Naming, shortName } from 'ormshift/kit';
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
