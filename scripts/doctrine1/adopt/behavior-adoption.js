import { columnOf, fieldFor, is, nameOf, remove } from '../../translation/model.js';
import { extraOf, textOf } from '../../translation/settings.js';
import { adoptColumn, fieldName } from './columns.js';

/**
 * @import { Element, ScriptContext } from '../../../src/index.js'
 * @import { Option } from '../options.js'
 */

/**
 * @typedef {object} Schema
 * @property {Map<string | undefined, Element[]>} byTable
 * @property {Set<string | undefined>} targets The classes that foreign keys point to.
 * @property {Set<Element>} absorbed The tables that a behavior makes.
 */

/** @typedef {{ name: string, type: string, length?: number, notnull?: boolean, fixed?: boolean }} UsualColumn */

/** @type {<Value>(value: Value, usual: Value) => Value | undefined} */
export const unless = (value, usual) => (value === usual ? undefined : value);

/** One unified behavior on its way to `actAs`. */
export class BehaviorAdoption {
  /**
   * @param {ScriptContext} context
   * @param {Schema} schema
   * @param {Element} table
   * @param {Element} original The table before any behavior took columns from it.
   * @param {Element} behavior
   */
  constructor(context, schema, table, original, behavior) {
    this.context = context;
    this.schema = schema;
    this.table = table;
    this.original = original;
    this.behavior = behavior;
  }

  /** @type {(columns: (string | undefined)[]) => string[]} */
  fieldNames = (columns) =>
    columns.flatMap((column) => fieldFor(this.original, column) ?? []).map((field) => fieldName(this.table, field));

  /**
   * Takes the column that a setting names out of its table, and gives the options that declare it again.
   * @param {string} setting
   * @param {UsualColumn} usual What the behavior declares without options.
   * @param {Element} table
   * @returns {Record<string, Option>}
   */
  absorb(setting, usual, table = this.table) {
    const column = textOf(this.behavior, setting);
    const field = fieldFor(table, column);
    if (!field) return { name: unless(column, usual.name) };
    remove(table, field);
    const adopted = adoptColumn(this.context, table, field);
    const { type, length, default: value, 'default-type': valueType, comment } = adopted.attributes;
    return {
      name: unless(columnOf(field), usual.name),
      alias: unless(nameOf(adopted), columnOf(field)),
      type: unless(type, usual.type),
      length: unless(length === undefined ? undefined : Number(length), usual.length),
      options: {
        notnull: unless(adopted.attributes.nullable === 'false', usual.notnull ?? false),
        fixed: unless(extraOf(adopted, 'fixed') === 'true', usual.fixed ?? false),
        unsigned: unless(is(field, 'unsigned'), false),
        default: valueType === 'integer' ? Number(value) : value,
        comment,
        charset: field.attributes.charset,
        collation: field.attributes.collation,
      },
    };
  }
}
