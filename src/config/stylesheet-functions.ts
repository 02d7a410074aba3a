import { nearestName } from '../diagnostics/nearest-name.js';
import type { StylesheetFunctions } from '../xslt/engine.js';
import type { DataType, OrmConfiguration } from './configuration.js';
import { mapType, unifiedNamesOf } from './map-type.js';
import { listOf } from './scopes.js';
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
  };
}
