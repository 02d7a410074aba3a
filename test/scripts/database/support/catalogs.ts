// What each database's own catalog says of a schema, without any of ormshift's readers.
// A query gives rows of one JSON array: the kind of thing, its table, its name, and then its settings.

const POSTGRESQL_TABLES = `WITH tables AS (SELECT oid, oid::regclass::text AS name FROM pg_class
  WHERE relkind = 'r' AND relnamespace::regnamespace::text !~ '^(pg_|information_schema)')`;

const postgresql = [
  `SELECT json_build_array('table', name, '', obj_description(oid, 'pg_class')) FROM tables`,
  `SELECT json_build_array('column', name, attname, format_type(atttypid, atttypmod), attnotnull,
      pg_get_expr(adbin, adrelid), attidentity, nullif(attcollation::regcollation::text, '"default"'),
      col_description(attrelid, attnum))
    FROM tables JOIN pg_attribute ON attrelid = tables.oid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
    WHERE attnum > 0 AND NOT attisdropped`,
  `SELECT json_build_array('key', name, conname, pg_get_constraintdef(k.oid))
    FROM tables JOIN pg_constraint k ON conrelid = tables.oid WHERE contype NOT IN ('u', 'n')`,
  `SELECT json_build_array('index', name, indexrelid::regclass, indisunique, substring(pg_get_indexdef(indexrelid) FROM ' USING .*'))
    FROM tables JOIN pg_index ON indrelid = oid WHERE NOT indisprimary`,
  `SELECT json_build_array('sequence', '', seqrelid::regclass, seqincrement, seqstart) FROM pg_sequence`,
  `SELECT json_build_array('enum', enumtypid::regtype, enumlabel, enumsortorder) FROM pg_enum`,
].map((query) => `${POSTGRESQL_TABLES} ${query}`);

const mysql = [
  `SELECT json_array('table', table_name, '', engine, table_collation, table_comment)
    FROM information_schema.tables WHERE table_schema = database() AND table_type = 'BASE TABLE'`,
  `SELECT json_array('column', table_name, column_name, column_type, is_nullable = 'NO', column_default, extra,
      collation_name, column_comment)
    FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
    WHERE table_schema = database() AND table_type = 'BASE TABLE'`,
  `SELECT json_array('index', table_name, index_name, NOT non_unique, index_type,
      group_concat(column_name, ifnull(concat('(', sub_part, ')'), '') ORDER BY seq_in_index))
    FROM information_schema.statistics WHERE table_schema = database() GROUP BY table_name, index_name, non_unique, index_type`,
  `SELECT json_array('key', k.table_name, k.constraint_name, group_concat(column_name ORDER BY ordinal_position),
      k.referenced_table_name, group_concat(referenced_column_name ORDER BY ordinal_position), delete_rule, update_rule)
    FROM information_schema.key_column_usage k JOIN information_schema.referential_constraints r
      ON r.constraint_schema = database() AND r.constraint_name = k.constraint_name
    WHERE k.table_schema = database() AND k.referenced_table_name IS NOT NULL
    GROUP BY k.table_name, k.constraint_name, k.referenced_table_name, delete_rule, update_rule`,
];

const SQLITE_TABLES = `WITH tables AS (SELECT name, sql FROM sqlite_master WHERE type = 'table' AND name NOT GLOB 'sqlite_*')`;

const sqlite = [
  `SELECT json_array('table', name, '', sql LIKE '%AUTOINCREMENT%') FROM tables`,
  `SELECT json_array('column', t.name, c.name, upper(type), "notnull", nullif(dflt_value, 'NULL'), pk)
    FROM tables t, pragma_table_info(t.name) c`,
  `SELECT json_array('index', t.name, i.name, "unique", partial, (SELECT group_concat(name) FROM pragma_index_info(i.name)))
    FROM tables t, pragma_index_list(t.name) i WHERE origin <> 'pk'`,
  `SELECT json_array('key', t.name, group_concat("from"), "table", group_concat(ifnull("to", (SELECT name FROM pragma_table_info("table") WHERE pk = seq + 1))), on_delete, on_update)
    FROM tables t, pragma_foreign_key_list(t.name) GROUP BY t.name, id`,
].map((query) => `${SQLITE_TABLES} ${query}`);

export const CATALOG_QUERIES = { postgresql, mysql, sqlite };
