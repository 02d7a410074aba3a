import { fieldFor, localColumnsOf, nameOf, partsOf } from '../translation/model.js';
import { extraOf } from '../translation/settings.js';
import { shortName } from '../translation/words.js';
import { columnPhpName, isAmbiguous, phpName } from './naming.js';

/** @import { Element } from '../../src/index.js' */

/**
 * One `table` element. A table that several files extend has one for each.
 * @typedef {object} Table
 * @property {Element} module
 * @property {Element} entity
 * @property {string} database
 * @property {string} schema
 * @property {string} prefix The module's `tablePrefix`.
 * @property {string} name With the prefix, and without the schema.
 */

/** @type {(module: Element) => string} */
export const databaseOf = (module) => extraOf(module, 'name') ?? '';

/** @type {(module: Element, name: string, schema: string | undefined) => { schema: string, name: string }} */
function locate(module, name, schema) {
  const dot = name.lastIndexOf('.');
  return {
    schema: dot < 0 ? (schema ?? module.attributes.schema ?? '') : name.slice(0, dot),
    name: (extraOf(module, 'tablePrefix') ?? '') + name.slice(dot + 1),
  };
}

/** @type {(module: Element) => Table[]} */
export function tablesOf(module) {
  const shared = { module, database: databaseOf(module), prefix: extraOf(module, 'tablePrefix') ?? '' };
  return partsOf(module, 'entity').map((entity) => ({
    ...shared,
    entity,
    ...locate(module, entity.attributes.table ?? '', entity.attributes.schema),
  }));
}

/** Finds tables by name and by class, across the files of an application. */
export class Catalog {
  /** @type {Table[]} */
  tables = [];
  /** @type {Map<string, Table[]>} */
  byName = new Map();
  /** @type {Map<string, Table[]>} */
  byClass = new Map();

  /** @param {Element[]} modules */
  constructor(modules) {
    for (const table of modules.flatMap(tablesOf)) this.add(table);
  }

  /** @param {Table} table */
  add(table) {
    const className = nameOf(table.entity);
    this.tables.push(table);
    this.byName.set(table.name, [...(this.byName.get(table.name) ?? []), table]);
    this.byClass.set(className, [...(this.byClass.get(className) ?? []), table]);
  }

  /**
   * The table that `from` means by a `foreignTable` and `foreignSchema`.
   * @param {Table} from
   * @param {string} written
   * @param {string} [writtenSchema]
   */
  named(from, written, writtenSchema) {
    const dot = written.lastIndexOf('.');
    const schema = dot < 0 ? (writtenSchema ?? from.schema) : written.slice(0, dot);
    const name = written.slice(dot + 1);
    const found = this.byName.get(from.prefix + name) ?? this.byName.get(name) ?? [];
    // Platforms without schemas look at the name alone.
    const inSchema = found.filter((table) => table.schema === schema);
    return nearest(from, inSchema.length > 0 ? inSchema : found);
  }

  /**
   * @param {Table} from
   * @param {Element} association
   */
  targetOf(from, association) {
    return nearest(from, this.byClass.get(association.attributes.target ?? '') ?? []);
  }

  /**
   * What Propel adds to a relation's name where the class alone would be ambiguous.
   * @param {Table} from
   * @param {Element} association
   */
  relatedBy(from, association) {
    if (!isAmbiguous(from.entity, association, this.targetOf(from, association)?.entity)) return '';
    const names = localColumnsOf(association).map((column) => {
      const field = fieldFor(from.entity, column);
      return field ? columnPhpName(from.module, from.entity, field) : phpName(column);
    });
    return `RelatedBy${names.join('')}`;
  }

  /**
   * @param {Table} from
   * @param {Element} association
   */
  defaultRelationName(from, association) {
    return shortName(association.attributes.target ?? '') + this.relatedBy(from, association);
  }
}

/** @type {(from: Table, tables: Table[]) => Table | undefined} */
const nearest = (from, tables) =>
  tables.find((table) => table.module === from.module) ??
  tables.find((table) => table.database === from.database) ??
  tables[0];
