// A database spells types and defaults in its own way. `diff` knows which spellings mean the same, so it is asked.
import type { Placed, SameMeaning } from '../../migration/column-changes.js';
import { element } from '../../tree/element.js';
import { tableChanges } from '../diff/table-changes.js';
import { tablesOf } from '../diff/tables.js';

/** The settings of `diff` that each aspect of a column consists of. */
const SETTINGS = {
  type: /\/ (type|sql-type|length|fixed|precision|scale|unsigned|values)$/,
  default: /\/ default$/,
  nullable: /\/ nullable$/,
};

/** The column alone in its table, with names that are the same on both sides. */
function alone({ table, column: { source } }: Placed): ReturnType<typeof tablesOf> {
  const field = { ...source, attributes: { ...source.attributes, column: 'column' } };
  return tablesOf([
    element('module', {}, [
      element('entity', { ...table.source.attributes, table: 'table', schema: undefined }, [field]),
    ]),
  ]);
}

export const sameMeaning: SameMeaning = (before, after, aspect) =>
  // CHAR pads its values, and VARCHAR does not.
  (aspect !== 'type' || before.column.fixed === after.column.fixed || before.column.types[0] !== '@VARCHAR') &&
  !tableChanges(alone(before), alone(after)).some(({ setting }) => SETTINGS[aspect].test(setting));
