// The database that a model in the neutral form describes, without what only its ORM cares about.
import { placedEntities } from '../../model/entities.js';
import { child, children, type Element, type Entity, type Module } from '../../tree/element.js';
import type { Mapped } from './same-column.js';

/** A column, a foreign key, an index or a primary key. */
export interface Part {
  kind: 'column' | 'foreign key' | 'index' | 'unique index' | 'primary key' | 'discriminator value';
  name: string;
  settings: Record<string, string | undefined>;
  /** The columns that it is about. */
  columns: string[];
  /** For a column: the unified names of its type, the closest first. */
  types?: string[];
  /** For a column: its type in SQL, where the model states it or a database shows it. */
  sqlType?: string;
  /** For a column that may be compared with a database. */
  mapped?: Mapped;
  at: string | undefined;
}

export interface Table {
  name: string;
  entity: string;
  at: string | undefined;
  /** By kind and name. */
  parts: Map<string, Part>;
}

const UNSIGNED = / UNSIGNED$/;

export const qualifiedName = ({ attributes }: Entity): string =>
  [attributes.schema, attributes.table].filter(Boolean).join('.');
const namesOf = (nodes: readonly Element[]): string[] => nodes.map(({ attributes }) => attributes.name ?? '');
const listed = (columns: readonly string[]): string => `(${columns.join(', ')})`;

/** @param keepsFields Whether the columns hold on to the model, which only a comparison with a database needs. */
export function tablesOf(modules: readonly Module[], keepsFields = true): Map<string, Table> {
  const entities = placedEntities(modules);
  const tableNames = new Map(entities.map(({ name, entity }) => [name, qualifiedName(entity)]));
  return new Map(
    entities.map(({ name, entity }) => {
      const at = entity.attributes._at;
      const parts = [
        ...columnsOf(entity, keepsFields),
        ...keysOf(entity, tableNames),
        ...discriminatorValuesOf(entity),
      ];
      const byName = new Map(parts.map((part) => [`${part.kind} ${part.name}`.trim(), { ...part, at: part.at ?? at }]));
      return [qualifiedName(entity), { name: qualifiedName(entity), entity: name, at, parts: byName }];
    }),
  );
}

function columnsOf(entity: Entity, keepsFields: boolean): Part[] {
  return children(entity, 'field').map((field) => {
    const { column = '', type = '', length, precision, scale, nullable, unsigned, generator, _at } = field.attributes;
    const values = children(field, 'enum-value').map(({ attributes }) => attributes.value);
    const sqlType = plainSql(field.attributes['sql-type']);
    const settings = {
      type: field.attributes['_written-type'],
      'sql-type': sqlType?.replace(UNSIGNED, '') ?? field.attributes['column-definition'],
      length,
      fixed: /^@(VARCHAR|BINARY)\b/.test(type) ? field.attributes.fixed : undefined,
      precision,
      scale,
      nullable,
      unsigned: UNSIGNED.test(sqlType ?? '') ? 'true' : unsigned,
      default: field.attributes['default-expression'] ?? field.attributes.default,
      generated: generator && 'true',
      values: values.length > 0 ? JSON.stringify(values) : undefined,
      charset: field.attributes.charset,
      collation: field.attributes.collation,
      // DBAL notes its own name for some types in the comment.
      comment: field.attributes.comment?.replace(/\(DC2Type:[^)]+\)/, '') || undefined,
    };
    return {
      kind: 'column',
      name: column,
      settings,
      columns: [column],
      types: type.split(' ').filter(Boolean),
      sqlType: settings['sql-type'] ?? plainSql(field.attributes['_source-sql-type']),
      mapped: keepsFields ? { entity, field } : undefined,
      at: _at,
    };
  });
}

/** In capitals and without needless spaces, except in quotes. */
const plainSql = (type: string | undefined): string | undefined =>
  type?.replace(
    /'[^']*'|"[^"]*"|([^'"]+)/g,
    (all, code?: string) => code?.toUpperCase().replace(/\s*([(,])\s*/g, '$1') ?? all,
  );

function* keysOf(entity: Entity, tableNames: ReadonlyMap<string, string>): Generator<Part> {
  const keyFields = children(entity, 'field').filter(({ attributes }) => attributes.primary === 'true');
  const primary = keyFields.map(({ attributes }) => attributes.column ?? '');
  if (primary.length > 0) {
    const at = keyFields.at(-1)?.attributes._at;
    yield { kind: 'primary key', name: '', settings: { columns: listed(primary) }, columns: primary, at };
  }

  const foreignKeys = new Set<string>();
  for (const key of children(entity, 'association')) {
    const joinColumns = children(key, 'join-column');
    const { target = '', 'target-table': outside, enforced, _at: at } = key.attributes;
    if (joinColumns.length === 0 || enforced === 'false') continue;
    const action = (event: 'on-delete' | 'on-update'): string | undefined =>
      joinColumns[0]?.attributes[event]?.replace(/^(RESTRICT|NO ACTION)$/, '') || undefined;
    const referenced = joinColumns.map(({ attributes }) => attributes.references ?? '');
    const references = `${outside ?? tableNames.get(target) ?? target} ${listed(referenced)}`;
    const columns = namesOf(joinColumns);
    foreignKeys.add(listed(columns));
    const settings = { references, 'on-delete': action('on-delete'), 'on-update': action('on-update') };
    yield { kind: 'foreign key', name: listed(columns), settings, columns, at };
  }

  for (const index of children(entity, 'index')) {
    const columns = namesOf(children(index, 'index-column'));
    // An index without a position in a file was made for a unique column, so that column's position is used.
    const field = children(entity, 'field').find(({ attributes }) => attributes.column === columns[0]);
    const { unique, type, _at: at = field?.attributes._at } = index.attributes;
    const name = listed(columns);
    // Some ORMs index a foreign key, and others leave that to the database.
    if (name === listed(primary) || (unique !== 'true' && !type && foreignKeys.has(name))) continue;
    yield { kind: unique === 'true' ? 'unique index' : 'index', name, settings: { type }, columns, at };
  }
}

function discriminatorValuesOf(entity: Entity): Part[] {
  const inheritance = child(entity, 'inheritance');
  const at = inheritance?.attributes._at;
  return children(inheritance, 'subclass').map(({ attributes: { value = '' } }) => ({
    kind: 'discriminator value',
    name: value,
    settings: {},
    columns: [],
    at,
  }));
}
