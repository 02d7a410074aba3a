import {
  assign,
  type Behavior,
  columnOf,
  type Element,
  type Entity,
  entries,
  type Field,
  fieldFor,
  flag,
  keyFieldsOf,
  lowerFirst,
  nameOf,
  type ScriptContext,
  type Value,
} from 'ormshift/kit';
import { INDEX_SUFFIX, tableize } from '../naming.js';
import { Options } from '../options.js';
import { columnNamed, spellOutColumn } from './columns.js';

export interface Column {
  name: string;
  type: string;
  length?: string;
  scale?: string;
  notnull?: boolean;
  primary?: boolean;
  fixed?: boolean;
}

const COLUMN_FLAGS = /^(notnull|primary|unique|unsigned|fixed|default|comment|scale)$/;

/** One `actAs` behavior at work on one table. */
export class TemplateRun {
  readonly options: Options;
  readonly at: string | undefined;
  /** The tables that it has made. */
  made: Element[] = [];

  constructor(
    readonly context: ScriptContext,
    readonly entity: Entity,
    readonly behavior: Behavior,
  ) {
    this.options = new Options(behavior);
    this.at = behavior.attributes._at;
  }

  /**
   * Declares a column, in place of any that has its name, and gives that name.
   * @param stated What the behavior's options say of it.
   */
  setColumn(usual: Column, stated: Options = new Options(undefined), entity: Entity = this.entity): string {
    const { element } = this.context.tree;
    const options = stated.under('options');
    const column = stated.text('name') ?? usual.name;
    const extras = options.entries.filter((entry) => !COLUMN_FLAGS.test(nameOf(entry)));
    const field = element(
      'field',
      {
        name: stated.text('alias') ?? column,
        column,
        type: stated.text('type') ?? usual.type,
        length: stated.text('length') ?? stated.text('size') ?? usual.length,
        scale: options.text('scale') ?? usual.scale,
        nullable: String(!options.isOn('notnull', usual.notnull)),
        primary: flag(usual.primary),
        unique: flag(options.isOn('unique')),
        unsigned: flag(options.isOn('unsigned')),
        default: options.entry('default') && (options.entry('default')?.text ?? ''),
        'default-type': options.entry('default')?.attributes.type,
        comment: options.text('comment'),
        _at: this.at,
      },
      [
        element('orm-attributes', {}, [
          ...extras,
          ...entries(this.context, { fixed: options.isOn('fixed', usual.fixed) }),
        ]),
      ],
    );
    spellOutColumn(this.context, entity, field);
    const existing = fieldFor(entity, columnOf(field));
    if (existing) Object.assign(existing, field);
    else entity.children.push(field);
    return columnOf(field);
  }

  columns = (name: string): string[] => this.options.list(name).map((field) => columnNamed(this.entity, field));

  addUniqueIndex(name: string, columns: string[]): void {
    const { element } = this.context.tree;
    const parts = columns.map((column) => element('index-column', { name: column }));
    this.entity.children.push(element('index', { name: name + INDEX_SUFFIX, unique: 'true', _at: this.at }, parts));
  }

  /** Adds a table whose rows belong to this one's, and whose key starts with this one's. */
  addTable({ className, tableName, side }: { className: string; tableName?: string; side: string }): Entity {
    const { element } = this.context.tree;
    const { name: target = '', table = '', schema, engine, charset, collation } = this.entity.attributes;
    const name = (this.options.text('className') ?? className).replaceAll('%CLASS%', () => target);
    const stated = (this.options.text('tableName') ?? tableName)?.replaceAll('%TABLE%', () => table);
    const key = keyFieldsOf(this.entity);
    const cascades = this.options.isOn('cascadeDelete', true) && !this.options.isOn('appLevelDelete');
    const action = cascades ? 'CASCADE' : undefined;
    const columns = key
      .map(columnOf)
      .map((column) =>
        element('join-column', { name: column, references: column, 'on-delete': action, 'on-update': action }),
      );
    const made = element(
      'entity',
      { name, table: stated ?? tableize(name), schema, engine, charset, collation, _at: this.at },
      [
        ...key.map((field) => this.copyOf(field)),
        element('association', { name: lowerFirst(target), kind: 'many-to-one', target, _at: this.at }, [
          ...columns,
          element('inverse', { name: side, _at: this.at }),
        ]),
      ],
    );
    this.made.push(made);
    return made;
  }

  copyOf = (field: Field): Field =>
    assign(this.context.tree.element('field', field.attributes), { generator: undefined, unique: undefined });

  unified(name: string, settings: Record<string, Value>): Behavior {
    return this.context.tree.element(
      'behavior',
      { name, expanded: 'true', '_written-name': nameOf(this.behavior), _at: this.at },
      entries(this.context, settings),
    );
  }
}
