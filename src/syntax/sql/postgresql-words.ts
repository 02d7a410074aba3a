/** The words that can be no name without quotes. */
export const RESERVED = new Set(
  `all analyse analyze and any array as asc asymmetric authorization binary both case cast check collate collation column
  concurrently constraint create cross current_catalog current_date current_role current_schema current_time
  current_timestamp current_user default deferrable desc distinct do else end except false fetch for foreign freeze from
  full grant group having ilike in initially inner intersect into is isnull join lateral leading left like limit localtime
  localtimestamp natural not notnull null offset on only or order outer overlaps placing primary references returning right
  select session_user similar some symmetric table then to trailing true union unique user using variadic verbose when
  where window with`.split(/\s+/),
);

/** The words that can name a column, but mean something else as a type or a function. */
const SPECIAL = new Set(
  `between bigint bit boolean char character coalesce dec decimal exists extract float greatest grouping inout int integer
  interval least national nchar none normalize nullif numeric out overlay position precision real row setof smallint
  substring time timestamp treat trim values varchar`.split(/\s+/),
);

/** Whether a name means the same without its quotes. */
export const needsNoQuotes = (name: string): boolean =>
  /^[a-z_][a-z\d_]*$/.test(name) && !RESERVED.has(name) && !SPECIAL.has(name);
