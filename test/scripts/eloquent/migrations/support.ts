// Replays migrations on their own, and prints the tables as a database's catalog would.
import { replayMigrations } from '../../../../scripts/eloquent/migrations/index.js';
import { FilePlan } from '../../../../src/files/file-plan.js';
import { Run } from '../../../../src/pipeline/run/run.js';
import { openContext } from '../../../../src/pipeline/scripts/script-context.js';

/** The schema of the application in `root`, and the diagnostics. */
export const replay = (root) =>
  Run.perform({ cwd: root, paths: ['.'] }, async (run) => {
    const format = run.formats.find(({ name }) => name === 'eloquent');
    return { schema: await replayMigrations(await openContext(run, format, new FilePlan(run.disk))) };
  });

const sized = (name, ...sizes) => {
  const given = sizes.filter((size) => size !== undefined);
  return given.length > 0 ? `${name}(${given.join(',')})` : name;
};

const quoted = (values = []) => values.map((value) => `'${value}'`);

function mysqlType({ type, length, precision, scale, allowed, fixed, subtype, definition, unsigned }) {
  const names = {
    string: sized('varchar', length),
    char: sized('char', length),
    integer: 'int',
    boolean: 'tinyint(1)',
    float: precision > 24 ? 'double' : 'float',
    enum: sized('enum', ...quoted(allowed)),
    set: sized('set', ...quoted(allowed)),
    // MariaDB's name for it.
    json: 'longtext',
    jsonb: 'longtext',
    binary: length ? sized(fixed ? 'binary' : 'varbinary', length) : 'blob',
    uuid: 'char(36)',
    ipAddress: 'varchar(45)',
    macAddress: 'varchar(17)',
    geometry: subtype ?? 'geometry',
    raw: definition?.toLowerCase(),
  };
  const name = names[type] ?? sized(type.replace(/Tz$/, '').replace('Integer', 'int').toLowerCase(), precision, scale);
  return unsigned ? `${name} unsigned` : name;
}

function postgresqlType({ type, length, precision, scale, allowed, definition }) {
  const time = (name) => `${name}(${precision ?? 0}) ${type.endsWith('Tz') ? 'with' : 'without'} time zone`;
  if (/^(dateTime|timestamp)/.test(type)) return time('timestamp');
  if (type.startsWith('time')) return time('time');
  const names = {
    string: sized('character varying', length),
    char: sized('character', length),
    tinyText: 'character varying(255)',
    mediumText: 'text',
    longText: 'text',
    tinyInteger: 'smallint',
    smallInteger: 'smallint',
    mediumInteger: 'integer',
    bigInteger: 'bigint',
    year: 'integer',
    float: precision <= 24 ? 'real' : 'double precision',
    double: 'double precision',
    decimal: sized('numeric', precision, scale),
    enum: sized('enum', ...quoted(allowed)),
    binary: 'bytea',
    ipAddress: 'inet',
    macAddress: 'macaddr',
    raw: definition?.toLowerCase(),
  };
  return names[type] ?? type;
}

function defaultOf(column) {
  if (column.useCurrent) return 'now';
  if (column.defaultExpression) return 'an expression';
  if (column.default === undefined) return undefined;
  const isNumber = typeof column.default === 'boolean' || /integer|decimal|float|double/i.test(column.type);
  return `'${isNumber ? Number(column.default) : String(column.default).replace(/^(true|false)$/, (word) => (column.type === 'boolean' ? Number(word === 'true') : word))}'`;
}

/** A sorted line for each column, key and index, as test/conformance/support/laravel-catalog.php prints them. */
export function linesOf({ tables, driver, prefix }) {
  const isPostgresql = driver === 'pgsql';
  const action = (rule) => (!rule || rule === 'no action' ? 'restrict' : rule);
  const lines = tables.flatMap(({ name: own, columns, primaryKey, indexes, foreignKeys }) => {
    const table = prefix + own;
    return [
      ...columns.map((column) =>
        [
          `column ${table}.${column.name}`,
          (isPostgresql ? postgresqlType : mysqlType)(column),
          column.nullable && 'null',
          defaultOf(column) && `default ${defaultOf(column)}`,
          column.autoIncrement && 'auto',
          column.useCurrentOnUpdate && !isPostgresql && 'on update',
          (column.storedAs ?? column.virtualAs) && 'computed',
          column.comment && `-- ${column.comment}`,
        ]
          .filter(Boolean)
          .join(' '),
      ),
      ...(primaryKey ? [`primary ${table} (${primaryKey.columns})`] : []),
      ...indexes.map(({ name, kind, columns: parts, expression, where }) => {
        const isComputed = expression || (isPostgresql && kind === 'fullText');
        const word = isPostgresql && kind !== 'unique' ? 'index' : kind;
        return `index ${table}.${name} ${word} (${isComputed ? 'an expression' : parts})${where ? ' partial' : ''}`;
      }),
      ...foreignKeys.map(
        (key) =>
          `foreign ${table}.${key.name} (${key.columns}) ${prefix}${key.table}(${key.references}) delete ${action(key.onDelete)} update ${action(key.onUpdate)}`,
      ),
    ];
  });
  return lines.sort();
}
