// The neutral form of a Propel model as `propel sql:build` has it on one platform.
import { createHash } from 'node:crypto';
import {
  type Association,
  assign,
  byName,
  entitiesOf,
  type Entity,
  type Field,
  indexColumnsOf,
  is,
  keyColumnsOf,
  localColumnsOf,
  type Model,
  partsOf,
  referencedColumnsOf,
  sameList,
  type ScriptContext,
} from 'ormshift/kit';
import { indexOn } from './keys.js';
import { nameAsPropel1, usesPropel1 } from './propel1-names.js';

/** The types that Propel declares differently from other ORMs. */
const OWN_TYPES: Record<string, Record<string, string | undefined> | undefined> = {
  mysql: { UUID: 'BINARY(16)' },
  postgresql: { REAL: 'REAL', TIME: 'TIME', DATETIME: 'TIMESTAMP', TIMESTAMP: 'TIMESTAMP', BU_TIMESTAMP: 'TIMESTAMP' },
  sqlite: {
    DATE: 'DATETIME',
    TIMESTAMP: 'TIMESTAMP',
    DOUBLE: 'DOUBLE',
    REAL: 'REAL',
    LONGVARCHAR: 'MEDIUMTEXT',
    ARRAY: 'MEDIUMTEXT',
    CLOB: 'LONGTEXT',
    VARBINARY: 'MEDIUMBLOB',
    LONGVARBINARY: 'LONGBLOB',
    JSON: 'JSON',
  },
};

export function forDialect(context: ScriptContext, model: Model, dialect: string): Model {
  const tables = entitiesOf(model);
  const classes = byName(tables);
  const isPropel1 = usesPropel1(context);
  for (const table of tables) {
    if (isPropel1) nameAsPropel1(table, dialect);
    for (const field of partsOf(table, 'field')) {
      fitColumn(field, dialect);
      // Propel's identifierQuoting holds for all names in a table.
      assign(field, { quoted: table.attributes.quoted });
    }
    for (const key of partsOf(table, 'association')) {
      const target = classes.get(key.attributes.target ?? '');
      if (!target || key.attributes.enforced === 'false' || localColumnsOf(key).length === 0) continue;
      key.attributes.constraint ||= defaultKeyName(table, key, target);
      if (dialect === 'mysql') indexForeignKey(context, table, key, isPropel1);
    }
  }
  return model;
}

function fitColumn(field: Field, dialect: string): void {
  const { '_written-type': type = '', 'sql-type': stated, generator } = field.attributes;
  const unlimited = dialect === 'postgresql' && is(field, '_unsized') ? type.replace('DECIMAL', 'NUMERIC') : undefined;
  assign(field, {
    'sql-type': stated ?? unlimited,
    '_configured-type': OWN_TYPES[dialect]?.[type],
    _counter: generator && 'serial',
  });
}

function defaultKeyName(table: Entity, key: Association, { attributes: target }: Entity): string {
  const parts = [`${target.schema ?? ''}.${target.table}`, localColumnsOf(key).join(), referencedColumnsOf(key).join()];
  return `${table.attributes.table}_fk_${createHash('md5').update(parts.join(':').toLowerCase()).digest('hex').slice(0, 6)}`;
}

/** Propel names the index after its key, with `fi_` in place of the last `fk_`, or else of the first three letters. */
function indexForeignKey(context: ScriptContext, table: Entity, key: Association, isPropel1: boolean): void {
  const columns = localColumnsOf(key);
  const indexed = [keyColumnsOf(table), ...partsOf(table, 'index').map(indexColumnsOf)];
  if (indexed.some((list) => sameList(list.slice(0, columns.length), columns))) return;
  const { constraint = '' } = key.attributes;
  const [ofKey, ofIndex] = isPropel1 ? ['FK_', 'FI_'] : ['fk_', 'fi_'];
  const start = Math.max(constraint.lastIndexOf(ofKey), 0);
  table.children.push(
    indexOn(context, columns, { name: `${constraint.slice(0, start)}${ofIndex}${constraint.slice(start + 3)}` }),
  );
}
