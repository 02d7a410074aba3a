// Questions about the entities and relations of an Eloquent model. See docs/reference/model.md.
import {
  type Association,
  columnOf,
  type Element,
  type Entity,
  extraOf,
  extrasOf,
  type Field,
  groupBy,
  keyFieldsOf,
  listOf,
  nameOf,
  partsOf,
} from 'ormshift/kit';
import { naming } from './conventions.js';

/** The properties of a model that list attributes. */
export const NAME_LISTS = ['fillable', 'guarded', 'hidden', 'visible'] as const;

export const tableOf = (entity: Entity): string => entity.attributes.table ?? naming.table(nameOf(entity));

export const hasModel = (entity: Entity): boolean => extraOf(entity, 'model') !== 'false';

export const hasColumns = (entity: Entity): boolean => entity.children.some(({ name }) => name === 'field');

export const hasMethod = (relation: Association): boolean => extraOf(relation, 'method') !== 'false';

export const isInteger = (field: Field | undefined): boolean => /integer$/i.test(field?.attributes.type ?? '');

/** The method of Eloquent that makes the relation, or that would make it. */
export function methodOf(relation: Association): string {
  const { kind, 'mapped-by': mappedBy } = relation.attributes;
  if (kind === 'many-to-many') return extraOf(relation, 'relation') ?? 'belongsToMany';
  return extraOf(relation, 'relation') ?? (kind === 'one-to-many' ? 'hasMany' : mappedBy ? 'hasOne' : 'belongsTo');
}

/** The associations that hold the columns which point at another table. */
export const keysOf = (entity: Entity | undefined): Association[] =>
  partsOf(entity, 'association').filter((relation) => methodOf(relation) === 'belongsTo');

export const isConstrained = (key: Association): boolean => extraOf(key, 'constrained') !== 'false';

export const behaviorOf = (entity: Entity, name: string): Element | undefined =>
  partsOf(entity, 'behavior').find((behavior) => nameOf(behavior) === name);

/** What a model of this table needs as `$primaryKey`, `$keyType` and `$incrementing`. */
export function impliedKeyOf(table: Entity): { primaryKey: string; keyType: string; incrementing: boolean } {
  const [field, second] = keyFieldsOf(table);
  if (!field || second) return { primaryKey: 'id', keyType: 'int', incrementing: true };
  return {
    primaryKey: columnOf(field),
    keyType: isInteger(field) ? 'int' : 'string',
    incrementing: field.attributes.generator !== undefined,
  };
}

/** Finds the entity that has the columns of a table, which several models may share. */
export class Tables {
  readonly #byClass: Map<string, Entity>;
  readonly #byTable: Map<string, Entity[]>;

  constructor(entities: Entity[]) {
    this.#byClass = new Map(entities.map((entity) => [nameOf(entity).toLowerCase(), entity]));
    this.#byTable = groupBy(entities.filter(hasColumns), tableOf);
  }

  entity(className: string | undefined): Entity | undefined {
    return this.#byClass.get(className?.toLowerCase() ?? '');
  }

  /** Two connections may lead to one database, so a table of another connection is taken where this one has none. */
  named(table: string, connection: string | undefined): Entity | undefined {
    const namesakes = this.#byTable.get(table);
    return namesakes?.find((entity) => extraOf(entity, 'connection') === connection) ?? namesakes?.[0];
  }

  of(entity: Entity | undefined): Entity | undefined {
    return !entity || hasColumns(entity) ? entity : this.named(tableOf(entity), extraOf(entity, 'connection'));
  }

  ofClass(className: string | undefined): Entity | undefined {
    return this.of(this.entity(className));
  }

  /** The association that has the column of a `hasMany` or a `hasOne`. */
  keyBehind({ attributes: { target, 'mapped-by': mappedBy } }: Association): Association | undefined {
    return [this.entity(target), this.ofClass(target)].flatMap(keysOf).find((key) => nameOf(key) === mappedBy);
  }
}

/** The calls on a relation that change how its rows are loaded, and leave none of them out. */
const KEEPS_ALL_ROWS = /^(with(out)?([A-Z]\w*)?|morphWith\w*|(add)?select\w*|chaperone|inverse|orderBy\w*|reorder)$/i;

/** Whether the relation reads only some of the rows that its keys lead to. */
export const narrows = (relation: Association): boolean =>
  listOf(extrasOf(relation), 'calls').some(
    (call) => !KEEPS_ALL_ROWS.test(call) || /^with(Where|Attributes|PivotValue)/.test(call),
  );
