import {
  type Behavior,
  columnOf,
  type Element,
  type Entity,
  extraOf,
  fieldFor,
  is,
  nameOf,
  remove,
  type ScriptContext,
  textOf,
} from 'ormshift/kit';
import type { Option } from '../options.js';
import { adoptColumn, fieldName } from './columns.js';

export interface Schema {
  byTable: Map<string | undefined, Element[]>;
  /** The classes that foreign keys point to. */
  targets: Set<string | undefined>;
  /** The tables that a behavior makes. */
  absorbed: Set<Element>;
}

export interface UsualColumn {
  name: string;
  type: string;
  length?: number;
  notnull?: boolean;
  fixed?: boolean;
}

export const unless = <Value>(value: Value, usual: Value): Value | undefined => (value === usual ? undefined : value);

/** The state and the helpers for turning one unified behavior into an `actAs` entry. */
export class BehaviorAdoption {
  /** @param original The table before any behavior took columns from it. */
  constructor(
    readonly context: ScriptContext,
    readonly schema: Schema,
    readonly table: Entity,
    readonly original: Element,
    readonly behavior: Behavior,
  ) {}

  fieldNames = (columns: (string | undefined)[]): string[] =>
    columns.flatMap((column) => fieldFor(this.original, column) ?? []).map((field) => fieldName(this.table, field));

  /**
   * Takes the column that a setting names out of its table, and gives the options that declare it again.
   * @param usual What the behavior declares without options.
   */
  absorb(setting: string, usual: UsualColumn, table: Entity = this.table): Record<string, Option> {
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
