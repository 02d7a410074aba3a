import type { Model } from '../../tree/element.js';
import { entitiesOf, nameOf, partsOf } from '../model/queries.js';
import { reportOn } from '../model/report.js';
import type { ScriptContext } from '../script-api.js';
import { claim, identifier, namespaceOf, qualify, setOf, shortName } from '../words.js';

const PHP = setOf(`abstract and array as bool break callable case catch class clone const continue declare default die
  do echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile eval exit extends false final finally
  float fn for foreach function global goto if implements include include_once instanceof insteadof int interface isset
  iterable list match mixed namespace never new null object or parent print private protected public readonly require
  require_once return self static string switch throw trait true try unset use var void while xor yield`);

// Reserved in at least one of MySQL, MariaDB, PostgreSQL and SQLite.
const SQL = setOf(`accessible add all alter analyse analyze and any array as asc asensitive asymmetric authorization
  autoincrement before between bigint binary blob both by call cascade case cast change char character check collate
  collation column commit concurrently condition constraint continue convert create cross cube cume_dist current_catalog
  current_date current_role current_schema current_time current_timestamp current_user cursor database databases
  day_hour day_microsecond day_minute day_second dec decimal declare default deferrable delayed delete dense_rank desc
  describe deterministic distinct distinctrow div do double drop dual each else elseif empty enclosed end escape escaped
  except exists exit explain false fetch first_value float for force foreign freeze from full fulltext function
  generated get grant group grouping groups having high_priority hour_microsecond hour_minute hour_second if ignore ilike
  in index infile initially inner inout insensitive insert int integer intersect interval into is isnull iterate join
  json_table key keys kill lag last_value lateral lead leading leave left like limit linear lines load localtime
  localtimestamp lock long longblob longtext loop low_priority match maxvalue mediumblob mediumint mediumtext
  minute_microsecond minute_second mod modifies natural not nothing notnull nth_value ntile null numeric of offset on
  only optimize option optionally or order out outer outfile over overlaps partition percent_rank placing precision
  primary procedure purge range rank read reads real recursive references regexp release rename repeat replace require
  resignal restrict return returning revoke right rlike row row_number rows schema schemas second_microsecond select
  sensitive separator session_user set show signal similar smallint some spatial specific sql sqlexception sqlstate
  sqlwarning ssl starting stored straight_join symmetric system table tablesample terminated then tinyblob tinyint
  tinytext to trailing transaction trigger true undo union unique unlock unsigned update usage use user using utc_date
  utc_time utc_timestamp values varbinary varchar varcharacter variadic varying verbose virtual when where while window
  with write xor year_month zerofill`);

/**
 * Whether a table's or a column's name only works in quotes. Where the source quotes a name with capitals, it has to
 * stay quoted, or PostgreSQL would fold it.
 */
export const needsQuotes = (name: string, wasQuoted: boolean): boolean =>
  SQL.has(name.toLowerCase()) || !/^[a-z_]\w*$/i.test(name) || (wasQuoted && /[A-Z]/.test(name));

/** Renames the classes that PHP would refuse, and every reference to them. */
export function avoidReservedClasses(context: ScriptContext, model: Model): void {
  const entities = entitiesOf(model);
  const taken = new Set(entities.map((entity) => nameOf(entity).toLowerCase()));
  const renamed = new Map<string, string>();
  for (const entity of entities) {
    const subclasses = partsOf(partsOf(entity, 'inheritance')[0], 'subclass');
    for (const name of new Set([nameOf(entity), ...subclasses.map(({ attributes }) => attributes.class ?? '')])) {
      const short = shortName(name);
      const usable = PHP.has(short.toLowerCase()) ? `${short}Entity` : identifier(short);
      if (usable === short) continue;
      renamed.set(name, claim(taken, qualify(namespaceOf(name), usable)));
      const message = `PHP allows no class ${short}, so it becomes ${renamed.get(name)}.`;
      reportOn(context, 'warning', 'RESERVED_NAME', { entity, message });
    }
  }
  renameClasses(context, model, renamed);
}

export function renameClasses(context: ScriptContext, model: Model, renamed: Map<string, string>): void {
  context.tree.walk(model, (node) => {
    for (const setting of node.name === 'entity' ? ['name', 'extends'] : ['target', 'class', 'extends']) {
      const name = renamed.get(node.attributes[setting] ?? '');
      if (name !== undefined) node.attributes[setting] = name;
    }
  });
}
