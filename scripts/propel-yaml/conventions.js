// What symfony fills in where a schema.yml says nothing. Both directions work on the tree of a schema.xml.
import { nameOf, partsOf } from '../translation/model.js';

/** @import { Element } from '../../src/index.js' */

/**
 * A column's attributes, and those of its foreign key to `id`.
 * @typedef {{ column: Record<string, string>, key?: Record<string, string> }} Convention
 */

/** @type {(name: string) => string} */
export const camelize = (name) => name.replace(/(?:^|[_-])+(.)/g, (_all, letter) => letter.toUpperCase());

/** @type {(name: string) => string} */
export const underscore = (name) => name.replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();

const KEY = { required: 'true', primaryKey: 'true' };

/** @type {Convention} */
export const SERIAL = { column: { type: 'integer', ...KEY, autoIncrement: 'true' } };

/** Finds the tables of one file as symfony does: by name or by class, the first that fits. */
export class Tables {
  /** @param {Element} database */
  constructor(database) {
    this.all = partsOf(database, 'table');
    const placed = [...this.all.entries()].reverse();
    this.byName = new Map(placed.map(([place, table]) => [nameOf(table), place]));
    this.byClass = new Map(placed.map(([place, table]) => [table.attributes.phpName, place]));
  }

  /** @type {(name: string) => Element | undefined} */
  find(name) {
    const { byName, byClass } = this;
    const places = [byName.get(name), byName.get(underscore(name)), byClass.get(name), byClass.get(camelize(name))];
    return this.all[Math.min(...places.filter((place) => place !== undefined))];
  }

  /**
   * The table that a `foreignClass` means. One of another file is guessed.
   * @type {(className: string) => string}
   */
  tableOf = (className) => this.find(className)?.attributes.name ?? underscore(className);

  /** @type {(table: Element) => Element | undefined} */
  translatedBy = (table) => (isTranslation(table) ? this.find(nameOf(table).slice(0, -'_i18n'.length)) : undefined);

  /**
   * What a column that is only `~` stands for.
   * @type {(name: string) => Convention | undefined}
   */
  conventionFor(name) {
    if (name === 'id') return SERIAL;
    if (name === 'created_at' || name === 'updated_at') return { column: { type: 'timestamp' } };
    const target = /._id$/.test(name) ? this.find(name.slice(0, -'_id'.length)) : undefined;
    return target && { column: { type: 'integer' }, key: { foreignTable: nameOf(target) } };
  }
}

/** @type {(table: Element) => boolean} */
export const isTranslation = (table) => /._i18n$/.test(nameOf(table));

/**
 * The key of a table of translations.
 * @type {(main: Element) => Map<string, Convention>}
 */
export const translationKey = (main) =>
  new Map([
    ['id', { column: { type: 'integer', ...KEY }, key: { foreignTable: nameOf(main), onDelete: 'cascade' } }],
    ['culture', { column: { type: 'varchar', size: '7', ...KEY, isCulture: 'true' } }],
  ]);

/**
 * Any `primaryKey`, even a false one, keeps symfony from adding a key.
 * @type {(column: Element) => boolean}
 */
export const statesKey = (column) => column.attributes.primaryKey !== undefined;

/** @type {(table: Element) => boolean} */
export const inheritsKey = (table) => partsOf(table, 'behavior').some((one) => nameOf(one) === 'concrete_inheritance');
