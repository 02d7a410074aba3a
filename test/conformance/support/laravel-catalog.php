<?php
// A line for each column, key and index of a MariaDB or PostgreSQL database, but for Laravel's table of migrations.

function catalogLines(PDO $pdo): array
{
    $rows = fn (string $sql) => $pdo->query($sql)->fetchAll(PDO::FETCH_NUM);
    $lines = $pdo->getAttribute(PDO::ATTR_DRIVER_NAME) === 'pgsql' ? postgresqlLines($rows) : mysqlLines($rows);

    return array_values(preg_grep('/^\w+ migrations\b/', $lines, PREG_GREP_INVERT));
}

function columnLine(string $name, string $type, bool $isNullable, ?string $default, array $flags, ?string $comment): string
{
    $default = preg_replace('/::[\w ]+$/', '', $default ?? 'NULL');
    $text = preg_match("/^'(.*)'$/s", $default, $match) ? str_replace(["''", '\\\\', '\\n'], ["'", '\\', "\n"], $match[1]) : null;
    $default = match (true) {
        $default === 'NULL' => null,
        $default === 'true', $default === 'false' => "'".(int) ($default === 'true')."'",
        is_numeric($text ?? $default) && preg_match('/int|decimal|numeric|double|float|real/', $type) => "'".(0 + ($text ?? $default))."'",
        $text !== null || is_numeric($default) => "'".($text ?? $default)."'",
        (bool) preg_match('/^(current_timestamp|now)/i', $default) => 'now',
        default => 'an expression',
    };
    $words = ["column $name", $type, $isNullable ? 'null' : '', $default ? "default $default" : '', ...array_keys(array_filter($flags)), $comment ? "-- $comment" : ''];

    return implode(' ', array_filter($words));
}

function mysqlLines(callable $rows): array
{
    $lines = $keys = [];
    foreach ($rows("SELECT table_name, column_name, column_type, is_nullable, column_default, extra, column_comment
        FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
        WHERE table_schema = DATABASE() AND table_type = 'BASE TABLE'") as [$table, $name, $type, $nullable, $default, $extra, $comment]) {
        $type = preg_replace('/^(?!tinyint\(1\))(\w*int|year)\(\d+\)/', '$1', $type);
        $flags = ['auto' => str_contains($extra, 'auto_increment'), 'on update' => str_contains($extra, 'on update'), 'computed' => str_contains($extra, 'GENERATED')];
        $lines[] = columnLine("$table.$name", $type, $nullable === 'YES', $default, $flags, preg_replace('/\(DC2Type:\w+\)/', '', $comment));
    }
    foreach ($rows("SELECT k.table_name, k.constraint_name, GROUP_CONCAT(column_name ORDER BY ordinal_position), k.referenced_table_name,
            GROUP_CONCAT(referenced_column_name ORDER BY ordinal_position), delete_rule, update_rule
        FROM information_schema.key_column_usage k JOIN information_schema.referential_constraints r USING (constraint_schema, constraint_name)
        WHERE k.table_schema = DATABASE() AND r.constraint_schema = DATABASE() AND k.referenced_table_name IS NOT NULL GROUP BY 1, 2") as [$table, $name, $columns, $target, $references, $delete, $update]) {
        $lines[] = "foreign $table.$name ($columns) $target($references) ".str_replace('no action', 'restrict', strtolower("delete $delete update $update"));
        $keys[] = "index $table.$name index ($columns)";
    }
    foreach ($rows("SELECT table_name, index_name, non_unique, index_type, GROUP_CONCAT(column_name ORDER BY seq_in_index)
        FROM information_schema.statistics WHERE table_schema = DATABASE() GROUP BY 1, 2") as [$table, $name, $repeats, $type, $columns]) {
        $kind = ['FULLTEXT' => 'fullText', 'SPATIAL' => 'spatialIndex'][$type] ?? ($repeats ? 'index' : 'unique');
        $lines[] = $name === 'PRIMARY' ? "primary $table ($columns)" : "index $table.$name $kind ($columns)";
    }

    // MySQL makes an index for a foreign key by itself.
    return array_diff($lines, $keys);
}

function postgresqlLines(callable $rows): array
{
    $lines = [];
    $own = "JOIN pg_namespace n ON n.oid = t.relnamespace AND n.nspname = 'public' AND t.relkind = 'r'";
    $names = fn ($table, $numbers) => "(SELECT string_agg(attname, ',' ORDER BY place) FROM unnest($numbers) WITH ORDINALITY u(number, place)
        JOIN pg_attribute ON attrelid = $table AND attnum = number)";
    foreach ($rows("SELECT t.relname, attname, format_type(atttypid, atttypmod), attnotnull, pg_get_expr(adbin, adrelid), attidentity <> '', attgenerated <> '',
            col_description(t.oid, attnum), (SELECT min(pg_get_constraintdef(oid)) FROM pg_constraint WHERE conrelid = t.oid AND contype = 'c' AND conkey = ARRAY[attnum])
        FROM pg_attribute JOIN pg_class t ON t.oid = attrelid $own LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
        WHERE attnum > 0 AND NOT attisdropped") as [$table, $name, $type, $isRequired, $default, $isIdentity, $isComputed, $comment, $check]) {
        if ($type === 'character varying(255)' && $check && preg_match_all("/'[^']*'/", $check, $values)) {
            $type = 'enum('.implode(',', $values[0]).')';
        }
        $type = preg_replace('/^(time\w*) /', '$1(6) ', $type);
        $isSerial = str_starts_with($default ?? '', 'nextval');
        $flags = ['auto' => $isSerial || $isIdentity, 'computed' => $isComputed];
        $lines[] = columnLine("$table.$name", $type, !$isRequired, $isSerial || $isComputed ? null : $default, $flags, preg_replace('/\(DC2Type:\w+\)/', '', $comment ?? ''));
    }
    $actions = ['a' => 'restrict', 'r' => 'restrict', 'c' => 'cascade', 'n' => 'set null', 'd' => 'set default'];
    foreach ($rows("SELECT t.relname, conname, {$names('conrelid', 'conkey')}, f.relname, {$names('confrelid', 'confkey')}, confdeltype, confupdtype
        FROM pg_constraint JOIN pg_class t ON t.oid = conrelid $own JOIN pg_class f ON f.oid = confrelid") as [$table, $name, $columns, $target, $references, $delete, $update]) {
        $lines[] = "foreign $table.$name ($columns) $target($references) delete $actions[$delete] update $actions[$update]";
    }
    foreach ($rows("SELECT t.relname, i.relname, indisprimary, indisunique, {$names('indrelid', 'indkey')}, indpred IS NOT NULL,
            indexprs IS NOT NULL OR pg_get_indexdef(indexrelid) ~ '_ops| DESC'
        FROM pg_index JOIN pg_class t ON t.oid = indrelid $own JOIN pg_class i ON i.oid = indexrelid") as [$table, $name, $isPrimary, $isUnique, $columns, $isPartial, $isComputed]) {
        $parts = $isComputed ? 'an expression' : $columns;
        $lines[] = $isPrimary ? "primary $table ($columns)" : "index $table.$name ".($isUnique ? 'unique' : 'index')." ($parts)".($isPartial ? ' partial' : '');
    }

    return $lines;
}
