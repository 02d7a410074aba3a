// What symfony fills in where a schema.yml says nothing. Both directions work on the tree of a schema.xml.
import { type Element, nameOf, partsOf } from 'ormshift/kit';

/** A column's attributes, and those of its foreign key to `id`. */
export interface Convention {
  column: Record<string, string>;
  key?: Record<string, string>;
}

export const camelize = (name: string): string =>
  name.replace(/(?:^|[_-])+(.)/g, (_all, letter: string) => letter.toUpperCase());

export const underscore = (name: string): string =>
  name.replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();

const KEY = { required: 'true', primaryKey: 'true' };

export const SERIAL: Convention = { column: { type: 'integer', ...KEY, autoIncrement: 'true' } };

/** Finds the tables of one file as symfony does: by name or by class, the first that fits. */
export class Tables {
  readonly all: Element[];
  readonly byName: Map<string, number>;
  readonly byClass: Map<string | undefined, number>;

  constructor(database: Element) {
    this.all = partsOf(database, 'table');
    const placed = [...this.all.entries()].reverse();
    this.byName = new Map(placed.map(([place, table]) => [nameOf(table), place]));
    this.byClass = new Map(placed.map(([place, table]) => [table.attributes.phpName, place]));
  }

  find(name: string): Element | undefined {
    const { byName, byClass } = this;
    const places = [byName.get(name), byName.get(underscore(name)), byClass.get(name), byClass.get(camelize(name))];
    return this.all[Math.min(...places.filter((place) => place !== undefined))];
  }

  /** The table that a `foreignClass` means. One of another file is guessed. */
  tableOf = (className: string): string => this.find(className)?.attributes.name ?? underscore(className);

  translatedBy = (table: Element): Element | undefined =>
    isTranslation(table) ? this.find(nameOf(table).slice(0, -'_i18n'.length)) : undefined;

  /** What a column that is only `~` stands for. */
  conventionFor(name: string): Convention | undefined {
    if (name === 'id') return SERIAL;
    if (name === 'created_at' || name === 'updated_at') return { column: { type: 'timestamp' } };
    const target = /._id$/.test(name) ? this.find(name.slice(0, -'_id'.length)) : undefined;
    return target && { column: { type: 'integer' }, key: { foreignTable: nameOf(target) } };
  }
}

export const isTranslation = (table: Element): boolean => /._i18n$/.test(nameOf(table));

/** The key of a table of translations. */
export const translationKey = (main: Element): Map<string, Convention> =>
  new Map([
    ['id', { column: { type: 'integer', ...KEY }, key: { foreignTable: nameOf(main), onDelete: 'cascade' } }],
    ['culture', { column: { type: 'varchar', size: '7', ...KEY, isCulture: 'true' } }],
  ]);

/** Any `primaryKey`, even a false one, keeps symfony from adding a key. */
export const statesKey = (column: Element): boolean => column.attributes.primaryKey !== undefined;

export const inheritsKey = (table: Element): boolean =>
  partsOf(table, 'behavior').some((one) => nameOf(one) === 'concrete_inheritance');
