import {
  assign,
  type Behavior,
  claim,
  columnOf,
  type Entity,
  entries,
  type Field,
  fieldFor,
  type Finding,
  keyColumnsOf,
  lowerFirst,
  type Module,
  nameOf,
  namespaceOf,
  qualify,
  reportOn,
  type ScriptContext,
  shortName,
  textOf,
  type Value,
} from 'ormshift/kit';
import type { Table } from '../catalog.js';
import type { Schema } from './apply-behaviors.js';
import { spellOutColumn } from './columns.js';

/** One behavior at work on one table. */
export class BehaviorRun {
  readonly context: ScriptContext;
  /** The table's name as the file has it. */
  readonly writtenName: string;

  constructor(
    readonly schema: Schema,
    readonly table: Table,
    readonly behavior: Behavior,
  ) {
    this.context = schema.context;
    this.writtenName = table.name.slice(table.prefix.length);
  }

  parameter = (name: string, fallback: string = ''): string => textOf(this.behavior, name) || fallback;

  isOn = (name: string, fallback: boolean = false): boolean => this.parameter(name, String(fallback)) === 'true';

  list = (name: string): string[] =>
    this.parameter(name)
      .split(/[\s,]+/)
      .filter(Boolean);

  /**
   * Adds a column unless the table has it, and gives its name.
   * @param attributes As a Propel model has them.
   */
  addColumn(name: string, attributes: Record<string, string | undefined>, table: Table = this.table): string {
    if (fieldFor(table.entity, name)) return name;
    const field = this.context.tree.element('field', { name, ...attributes, _at: this.behavior.attributes._at });
    spellOutColumn(this.context, table, field);
    table.entity.children.push(field);
    return name;
  }

  /** Copies a column unless the table has it. The copy is not generated, and Propel's own settings stay behind. */
  copyColumn(field: Field, table: Table, changes?: Record<string, string | undefined>): void {
    const copy = assign(this.context.tree.element('field', field.attributes), { generator: undefined, ...changes });
    if (!fieldFor(table.entity, columnOf(copy))) table.entity.children.push(copy);
  }

  /**
   * Makes the rows of `from` belong to those of `to`.
   * @param columns By default those with the names of the primary key's.
   */
  addOwningKey(from: Table, to: Table, columns: string[] = keyColumnsOf(to.entity)): void {
    const { element } = this.context.tree;
    const { _at } = this.behavior.attributes;
    const target = nameOf(to.entity);
    const parts = keyColumnsOf(to.entity).map((references, position) =>
      element('join-column', { name: columns[position], references, 'on-delete': 'CASCADE', _at }),
    );
    if (parts.length === 0) return;
    from.entity.children.push(element('association', { name: lowerFirst(shortName(target)), target, _at }, parts));
  }

  findTable = (name: string, schema?: string): Table | undefined => {
    const table = this.schema.catalog.named(this.table, name, schema || undefined);
    return table?.database === this.table.database ? table : undefined;
  };

  /** Like `findTable`, with a warning where there is none. */
  needTable = (name: string, schema?: string): Table | undefined => {
    const table = this.findTable(name, schema);
    if (!table)
      this.warn('UNKNOWN_TARGET', `No schema defines the table ${name}, so its part of the schema is missing.`);
    return table;
  };

  warn = (code: Finding['code'], message: string): void =>
    reportOn(this.context, 'warning', code, { entity: this.table.entity, node: this.behavior, message });

  /**
   * Adds a table beside this one.
   * @param className Without a namespace.
   */
  addTable(
    writtenName: string,
    className: string,
  ): { entity: Entity; name: string; module: Module; database: string; schema: string; prefix: string } {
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

  unified(name: string, settings: Record<string, Value>): Behavior {
    return this.context.tree.element(
      'behavior',
      { name, expanded: 'true', '_written-name': nameOf(this.behavior), _at: this.behavior.attributes._at },
      entries(this.context, settings),
    );
  }
}
