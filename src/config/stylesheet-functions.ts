import { nearestName } from '../diagnostics/nearest-name.js';
import type { StylesheetFunctions } from '../xslt/engine.js';
import type { DataType, OrmConfiguration } from './configuration.js';
import { mapType, unifiedNamesOf } from './map-type.js';
import { listOf } from './scopes.js';
import { settingsOf } from './setting-table.js';
import { words } from './words.js';

/** What `xslt/functions.xsl` declares. */
export function stylesheetFunctions(orms: () => readonly OrmConfiguration[]): StylesheetFunctions {
  function typesOf(name: string | undefined): DataType[] {
    const orm = orms().find((orm) => orm.name === name);
    if (!orm) throw new Error(`there is no ORM called "${name}"`);
    return orm.dataTypes;
  }
  return {
    case: (text = '', style = '') => words.case(text, style),
    plural: (word = '') => words.plural(word),
    singular: (word = '') => words.singular(word),
    nearest: (name = '', candidates) => nearestName(name, listOf(candidates)) ?? '',
    type: (orm, unifiedNames) => mapType(listOf(unifiedNames), typesOf(orm)) ?? '',
    'unified-type': (orm, type = '') => unifiedNamesOf(typesOf(orm), type).join(','),
    setting: (table = '', owners = '', name, column = '') =>
      settingsOf(table, owners).find((row) => row.name === name)?.[column] ?? '',
    'setting-called': (table = '', owners = '', format = '', written = '') =>
      settingsOf(table, owners).find((row) => row[format] === written)?.name ?? '',
    // A space follows each name, so that the result can be appended to a list such as ' name type '.
    'setting-names': (table = '', owners = '', format = '') =>
      settingsOf(table, owners).reduce((names, row) => (row[format] ? `${names}${row[format]} ` : names), ''),
    if: (condition, then = '', otherwise = '') => (condition === 'true' ? then : otherwise),
    'without-prefix': (text = '', prefix = '') => (text.startsWith(prefix) ? text.slice(prefix.length) : text),
  };
}
