import { Socket } from 'node:net';
import pg from 'pg';
import type { Address } from './address.js';
import type { ServerReader } from './read-database.js';
import { firstThatWorks, postgresqlAttempts, type Tls } from './tls.js';

/** Leaves out the system's schemas, and what an extension has brought. */
const isOwn = (schema: string, object: string): string =>
  `${schema}::regnamespace::text !~ '^(pg_|information_schema$)'
   AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = ${object} AND deptype = 'e')`;

const RELATIONS = `WITH relations AS (
    SELECT oid, oid::regclass::text COLLATE "C" AS name, relkind FROM pg_class c
    WHERE NOT relispartition AND ${isOwn('relnamespace', 'c.oid')}
  ), tables AS (SELECT * FROM relations WHERE relkind IN ('r', 'p'))`;

const COLUMN = `concat_ws(' ', quote_ident(attname), format_type(atttypid, atttypmod),
    CASE WHEN attcollation <> typcollation THEN 'COLLATE ' || (SELECT quote_ident(collname) FROM pg_collation WHERE oid = attcollation) END,
    CASE WHEN attidentity <> '' THEN format('GENERATED %s AS IDENTITY %s', CASE attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END,
        (SELECT format('(INCREMENT %s START %s)', seqincrement, seqstart) FROM pg_sequence JOIN pg_depend ON objid = seqrelid
         WHERE refobjid = attrelid AND refobjsubid = attnum AND deptype = 'i'))
      WHEN attgenerated <> '' THEN 'GENERATED ALWAYS AS (' || pg_get_expr(adbin, adrelid) || ') STORED'
      ELSE 'DEFAULT ' || pg_get_expr(adbin, adrelid) END,
    CASE WHEN attnotnull THEN 'NOT NULL' END)`;

/** Each gives statements as pg_dump would write them. */
const QUERIES = [
  `SELECT format('CREATE EXTENSION %I SCHEMA %s', extname, extnamespace::regnamespace) FROM pg_extension ORDER BY extname`,
  `SELECT format('CREATE TYPE %s AS ENUM (%s)', t.oid::regtype, string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder))
   FROM pg_type t JOIN pg_enum ON enumtypid = t.oid GROUP BY t.oid`,
  `SELECT concat_ws(' ', 'CREATE DOMAIN', t.oid::regtype, 'AS', format_type(typbasetype, typtypmod), 'DEFAULT ' || typdefault,
     CASE WHEN typnotnull THEN 'NOT NULL' END,
     (SELECT string_agg(pg_get_constraintdef(oid), ' ') FROM pg_constraint WHERE contypid = t.oid AND contype = 'c'))
   FROM pg_type t WHERE typtype = 'd' AND ${isOwn('typnamespace', 't.oid')}`,
  `SELECT format('CREATE TABLE %s (%s) %s %s', name,
     (SELECT string_agg(${COLUMN}, ', ' ORDER BY attnum)
      FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
      WHERE attrelid = tables.oid AND attnum > 0 AND NOT attisdropped),
     (SELECT 'INHERITS (' || string_agg(inhparent::regclass::text, ', ') || ')' FROM pg_inherits WHERE inhrelid = tables.oid),
     'PARTITION BY ' || pg_get_partkeydef(oid))
   FROM tables ORDER BY EXISTS (SELECT FROM pg_inherits WHERE inhrelid = tables.oid), oid`,
  `SELECT format('CREATE SEQUENCE %s INCREMENT %s START %s %s', name, seqincrement, seqstart,
     (SELECT format('OWNED BY %s.%I', refobjid::regclass, attname)
      FROM pg_depend JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid WHERE objid = seqrelid AND deptype = 'a'))
   FROM relations JOIN pg_sequence ON seqrelid = oid
   WHERE NOT EXISTS (SELECT FROM pg_depend WHERE objid = seqrelid AND deptype = 'i')`,
  `SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', name, conname, pg_get_constraintdef(k.oid))
   FROM tables JOIN pg_constraint k ON conrelid = tables.oid
   WHERE contype IN ('p', 'u', 'f', 'c', 'x') AND conparentid = 0 ORDER BY name, conname`,
  `SELECT pg_get_indexdef(indexrelid) FROM tables JOIN pg_index ON indrelid = oid
   WHERE NOT EXISTS (SELECT FROM pg_depend WHERE objid = indexrelid AND deptype = 'i')
   ORDER BY name, indexrelid::regclass::text COLLATE "C"`,
  `SELECT format('COMMENT ON %s IS %L', coalesce('COLUMN ' || name || '.' || quote_ident(attname), 'TABLE ' || name), description)
   FROM tables JOIN pg_description ON objoid = oid AND classoid = 'pg_class'::regclass
   LEFT JOIN pg_attribute ON attrelid = objoid AND attnum = objsubid`,
  `SELECT format('CREATE %s %s', CASE relkind WHEN 'f' THEN 'FOREIGN TABLE' ELSE 'VIEW' END, name)
   FROM relations WHERE relkind IN ('v', 'm', 'f') ORDER BY name`,
  `SELECT format('CREATE TRIGGER %I', tgname) FROM tables JOIN pg_trigger ON tgrelid = tables.oid WHERE NOT tgisinternal`,
];

export const readPostgresql: ServerReader = (address, signal) => {
  const { searchParams, hostname } = address.url;
  const named = searchParams.get('host') ?? decodeURIComponent(hostname).replace(/^\[|\]$/g, '');
  const host = named || process.env.PGHOST || 'localhost';
  return firstThatWorks(
    postgresqlAttempts(searchParams, host.startsWith('/')),
    (tls) => readOver(tls, host, address, signal),
    // An error of the network has a syscall, and would only come again.
    (error) => !('syscall' in error || error instanceof AggregateError || signal.aborted),
  );
};

async function readOver(tls: Tls | undefined, host: string, address: Address, signal: AbortSignal): Promise<string[]> {
  const { url, user, password, seconds } = address;
  const connection = new URL(url);
  for (const [name, value] of Object.entries({ host, user, password }))
    if (value) connection.searchParams.set(name, value);
  // The driver would let these override `ssl`, and reads them in its own way.
  for (const name of ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey']) connection.searchParams.delete(name);
  const socket = new Socket({ signal });
  const client = new pg.Client({
    connectionString: connection.href,
    stream: () => socket,
    ssl: tls ? { ...tls, host, ...(!tls.verifyIdentity && { checkServerIdentity: () => undefined }) } : false,
    application_name: 'ormshift',
  });
  // The query that is under way fails with the same error.
  client.on('error', () => {});
  try {
    await client.connect();
    // With no search path, every name comes with its schema.
    await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL search_path = '';
      SET LOCAL standard_conforming_strings = on; SET LOCAL statement_timeout = ${Math.ceil(seconds * 1000)}`);
    const results: string[][][] = [];
    for (const query of QUERIES)
      results.push((await client.query<string[]>({ text: `${RELATIONS} ${query}`, rowMode: 'array' })).rows);
    await client.end();
    return results.flat(2);
  } finally {
    socket.destroy();
  }
}
