import { assign, columnOf, fieldFor, keyColumnsOf, nameOf } from '../../translation/model.js';
import { reportOn } from '../../translation/report.js';
import { entries, textOf } from '../../translation/settings.js';
import { claim, lowerFirst, namespaceOf, qualify, shortName } from '../../translation/words.js';
import { spellOutColumn } from './columns.js';

/**
 * @import { Element } from '../../../src/index.js'
 * @import { Value } from '../../translation/settings.js'
 * @import { Table } from '../catalog.js'
 * @import { Schema } from './apply-behaviors.js'
 */

/** One behavior at work on one table. */
export class BehaviorRun {
  /**
   * @param {Schema} schema
   * @param {Table} table
   * @param {Element} behavior
   */
  constructor(schema, table, behavior) {
    this.schema = schema;
    this.context = schema.context;
    this.table = table;
    this.behavior = behavior;
    /** The table's name as the file has it. */
    this.writtenName = table.name.slice(table.prefix.length);
  }

  /** @type {(name: string, fallback?: string) => string} */
  parameter = (name, fallback = '') => textOf(this.behavior, name) || fallback;

  /** @type {(name: string, fallback?: boolean) => boolean} */
  isOn = (name, fallback = false) => this.parameter(name, String(fallback)) === 'true';

  /** @type {(name: string) => string[]} */
  list = (name) =>
    this.parameter(name)
      .split(/[\s,]+/)
      .filter(Boolean);

  /**
   * Adds a column unless the table has it, and gives its name.
   * @param {string} name
   * @param {Record<string, string | undefined>} attributes As a Propel model has them.
   * @param {Table} table
   */
  addColumn(name, attributes, table = this.table) {
    if (fieldFor(table.entity, name)) return name;
    const field = this.context.tree.element('field', { name, ...attributes, _at: this.behavior.attributes._at });
    spellOutColumn(this.context, table, field);
    table.entity.children.push(field);
    return name;
  }

  /**
   * Copies a column unless the table has it. The copy is not generated, and Propel's own settings stay behind.
   * @param {Element} field
   * @param {Table} table
   * @param {Record<string, string | undefined>} [changes]
   */
  copyColumn(field, table, changes) {
    const copy = assign(this.context.tree.element('field', field.attributes), { generator: undefined, ...changes });
    if (!fieldFor(table.entity, columnOf(copy))) table.entity.children.push(copy);
  }

  /**
   * Makes the rows of `from` belong to those of `to`.
   * @param {Table} from
   * @param {Table} to
   * @param {string[]} [columns] By default those with the names of the primary key's.
   */
  addOwningKey(from, to, columns = keyColumnsOf(to.entity)) {
    const { element } = this.context.tree;
    const { _at } = this.behavior.attributes;
    const target = nameOf(to.entity);
    const parts = keyColumnsOf(to.entity).map((references, position) =>
      element('join-column', { name: columns[position], references, 'on-delete': 'CASCADE', _at }),
    );
    if (parts.length === 0) return;
    from.entity.children.push(element('association', { name: lowerFirst(shortName(target)), target, _at }, parts));
  }

  /** @type {(name: string, schema?: string) => Table | undefined} */
  findTable = (name, schema) => {
    const table = this.schema.catalog.named(this.table, name, schema || undefined);
    return table?.database === this.table.database ? table : undefined;
  };

  /**
   * Like `findTable`, with a warning where there is none.
   * @type {(name: string, schema?: string) => Table | undefined}
   */
  needTable = (name, schema) => {
    const table = this.findTable(name, schema);
    if (!table)
      this.warn('UNKNOWN_TARGET', `No schema defines the table ${name}, so its part of the schema is missing.`);
    return table;
  };

  /** @type {(code: string, message: string) => void} */
  warn = (code, message) =>
    reportOn(this.context, 'warning', code, { entity: this.table.entity, node: this.behavior, message });

  /**
   * Adds a table beside this one.
   * @param {string} writtenName
   * @param {string} className Without a namespace.
   */
  addTable(writtenName, className) {
    const { module, entity: model, prefix } = this.table;
    const name = prefix + writtenName;
    const entity = this.context.tree.element('entity', {
      name: claim(this.schema.classNames, qualify(namespaceOf(nameOf(model)), className)),
      table: name,
      schema: model.attributes.schema,
      quoted: model.attributes.quoted,
      ...this.schema.options.get(module),
      _at: this.behavior.attributes._at,
    });
    const table = { ...this.table, entity, name };
    module.children.push(entity);
    this.schema.tables.push(table);
    this.schema.register(table, [nameOf(this.behavior)]);
    return table;
  }

  /**
   * @param {string} name
   * @param {Record<string, Value>} settings
   */
  unified(name, settings) {
    return this.context.tree.element(
      'behavior',
      { name, expanded: 'true', '_written-name': nameOf(this.behavior), _at: this.behavior.attributes._at },
      entries(this.context, settings),
    );
  }
}
