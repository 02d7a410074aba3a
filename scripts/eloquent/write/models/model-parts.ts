// What the class of an entity has to say, in the terms of Eloquent's properties and methods.
import {
  type Association,
  type Entity,
  entryOf,
  extraOf,
  extrasOf,
  listOf,
  nameOf,
  partsOf,
  textOf,
} from 'ormshift/kit';
import { naming, pivotTableOf } from '../../conventions.js';
import { behaviorOf, hasMethod, impliedKeyOf, NAME_LISTS, tableOf, type Tables } from '../../queries.js';
import { quoted } from '../php-code.js';

export interface ModelParts {
  traits: string[];
  /** The PHP of each constant and simple property, by a name such as `CREATED_AT` or `$table`. */
  settings: Record<string, string>;
  lists: Record<(typeof NAME_LISTS)[number], string[]>;
  casts: Map<string, string>;
  relations: Association[];
}

const TRAITS = {
  'soft-deletes': 'Illuminate\\Database\\Eloquent\\SoftDeletes',
  uuids: 'Illuminate\\Database\\Eloquent\\Concerns\\HasUuids',
  ulids: 'Illuminate\\Database\\Eloquent\\Concerns\\HasUlids',
};

export const isPivot = (entity: Entity): boolean => extraOf(entity, 'pivot') === 'true';

export const keyOf = (entity: Entity, tables: Tables): string =>
  extraOf(entity, 'primaryKey') ?? impliedKeyOf(tables.of(entity) ?? entity).primaryKey;

/** What a class has that declares nothing. */
export function usualParts(entity: Entity): ModelParts {
  const settings = {
    CREATED_AT: "'created_at'",
    UPDATED_AT: "'updated_at'",
    DELETED_AT: "'deleted_at'",
    $connection: 'null',
    $table: quoted(isPivot(entity) ? pivotTableOf(nameOf(entity)) : naming.table(nameOf(entity))),
    $primaryKey: "'id'",
    $keyType: "'int'",
    $incrementing: String(!isPivot(entity)),
    $timestamps: 'true',
  };
  const lists = { fillable: [], guarded: isPivot(entity) ? [] : ['*'], hidden: [], visible: [] };
  return { traits: [], settings, lists, casts: new Map(), relations: [] };
}

export function partsOfModel(entity: Entity, tables: Tables): ModelParts {
  const usual = usualParts(entity);
  const implied = impliedKeyOf(tables.of(entity) ?? entity);
  const [timestamps, softDeletes] = [behaviorOf(entity, 'timestamps'), behaviorOf(entity, 'soft-deletes')];
  const nullable = (text: string | undefined): string => (text === undefined ? 'null' : quoted(text));
  const hasUniqueIds = behaviorOf(entity, 'uuids') ?? behaviorOf(entity, 'ulids');
  const settings = {
    ...usual.settings,
    ...(timestamps && {
      CREATED_AT: nullable(textOf(timestamps, 'created')),
      UPDATED_AT: nullable(textOf(timestamps, 'updated')),
    }),
    DELETED_AT: quoted(textOf(softDeletes, 'deleted') ?? 'deleted_at'),
    $connection: nullable(extraOf(entity, 'connection')),
    $table: quoted(tableOf(entity)),
    $primaryKey: quoted(keyOf(entity, tables)),
    ...(!hasUniqueIds && {
      $keyType: quoted(extraOf(entity, 'keyType') ?? implied.keyType),
      $incrementing: extraOf(entity, 'incrementing') ?? String(implied.incrementing),
    }),
    $timestamps: String(timestamps !== undefined),
  };
  const fields = partsOf(entity, 'field');
  const lists = { ...usual.lists };
  for (const list of NAME_LISTS) {
    const names = [
      ...fields.filter((field) => extraOf(field, list) === 'true').map(nameOf),
      ...listOf(extrasOf(entity), list),
    ];
    if (names.length > 0 || (list === 'guarded' && extraOf(entity, 'unguarded') === 'true'))
      lists[list] = [...new Set(names)];
  }
  const casts = [
    ...fields.map((field) => [nameOf(field), extraOf(field, 'cast') ?? ''] as const),
    ...partsOf(entryOf(extrasOf(entity), 'casts'), 'attribute').map((it) => [nameOf(it), it.text ?? ''] as const),
  ];
  return {
    traits: Object.entries(TRAITS).flatMap(([behavior, trait]) => (behaviorOf(entity, behavior) ? trait : [])),
    settings,
    lists,
    casts: new Map(casts.filter(([, cast]) => cast)),
    relations: partsOf(entity, 'association').filter(hasMethod),
  };
}
