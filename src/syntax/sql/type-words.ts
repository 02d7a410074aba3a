// MySQL and PostgreSQL have few types of several words. Any other word after a type is a mistake, such as a missing comma.
import type { DialectName } from './dialects.js';

const CHARACTERS = '(national )?(char|character|nchar|varchar)( varying| varchar)?';

const TYPES: Record<DialectName, RegExp> = {
  mysql: new RegExp(
    `^(double precision|${CHARACTERS}|long (varbinary|varchar|char varying)|\\S+)` +
      '( binary| ascii| unicode| byte| compressed( = \\w+)?| srid \\d+| ref_system_id = \\d+)*(?= |$)',
  ),
  postgresql: new RegExp(
    `^(double precision|bit varying|${CHARACTERS}|time(stamp)? with(out)? time zone|interval( year| month| day| hour| minute| second| to)*|\\S+)` +
      '( array| \\[( \\d+)? \\])*(?= |$)',
  ),
  // SQLite takes any words for a type.
  sqlite: /.*/s,
};

/** How many of the words, which are in lower case, belong to the type. */
export function lengthOfType(words: readonly string[], dialect: DialectName): number {
  // A quoted name is one word, whatever it holds.
  const text = words.map((word) => word.replace(/\s/g, '_')).join(' ');
  return TYPES[dialect].exec(text)?.[0].split(' ').length ?? words.length;
}
