// Where a column comes from a database, both sides are declared in its dialect, and compared by what that means.
import type { DialectName } from '../../syntax/sql/dialects.js';
import { readDeclaration } from '../../syntax/sql/read-declaration.js';
import { columnClause } from '../../tables/clauses.js';
import { dialectNamed } from '../../tables/dialects.js';
import { toTables } from '../../tables/to-tables.js';
import { usualDefault, usualType } from '../../tables/usual-spelling.js';
import { type Element, element, type Entity, type Field } from '../../tree/element.js';
import type { Part } from './tables.js';

/** A column as the neutral form has it. */
export interface Mapped {
  entity: Entity;
  field: Field;
}

/** The settings that a column's SQL type determines. */
export const OF_THE_TYPE = ['type', 'sql-type', 'length', 'fixed', 'precision', 'scale', 'values'];

/** What MySQL and MariaDB choose for a character set if no collation is named. */
const USUAL_COLLATION = /^(latin1_swedish|(?!latin1)[a-z\d]+_general|\w+_(0900|uca1400)_ai)_ci$/;

const originOf = ({ mapped }: Part): DialectName | undefined =>
  mapped?.field.attributes['_source-dialect'] as DialectName | undefined;

function declarationOf({ entity, field }: Mapped, name: DialectName): Element | undefined {
  const dialect = dialectNamed(name);
  const [table] = toTables([element('module', {}, [element('entity', entity.attributes, [field])])], dialect, () => {});
  const [column] = table?.columns ?? [];
  if (!column) return undefined;
  // Nothing says what a custom type is in SQL.
  if (column.types.length === 0 && !(column.definition ?? column.sqlType ?? column.configuredType)) return undefined;
  // SQLite generates values only for an INTEGER, so every ORM declares that.
  const type = name === 'sqlite' && column.generated ? 'INTEGER' : undefined;
  const declared = readDeclaration(columnClause(column, dialect, { type }), name);
  if (declared && !column.definition) Object.assign(declared.attributes, { comment: column.comment });
  return declared;
}

/** A column definition overrides what its mapping says beside it. */
function asDefined(part: Part, declared: Element | undefined, dialect: DialectName): Part {
  const mapping = part.mapped?.field.attributes;
  if (!declared || !mapping?.['column-definition']) return part;
  const { attributes } = declared;
  const settings = {
    ...part.settings,
    nullable: String(attributes.nullable !== 'false' && mapping.primary !== 'true'),
    default: attributes['default-expression'] ?? attributes.default ?? attributes['on-update'],
    charset: attributes.charset,
    collation: attributes.collation,
    ...(dialect === 'mysql' && { generated: attributes['auto-increment'], comment: attributes.comment }),
  };
  return { ...part, settings };
}

/** A column that names neither a character set nor a collation has those of its table. */
function sortingOf({ settings, mapped }: Part): { charset?: string; collation?: string } {
  const stated = (settings.charset ?? settings.collation) ? settings : mapped?.entity.attributes;
  const [charset, collation] = [stated?.charset, stated?.collation].map((name) =>
    name?.toLowerCase().replace(/^utf8mb3/, 'utf8'),
  );
  return { charset: charset ?? collation?.replace(/_.*/, ''), collation };
}

function sameSorting(left: Part, right: Part): string[] {
  const [was, now] = [sortingOf(left), sortingOf(right)];
  if (was.charset !== now.charset) return [];
  const onlyOne = was.collation && now.collation ? '' : (was.collation ?? now.collation ?? '');
  return was.collation === now.collation || USUAL_COLLATION.test(onlyOne) ? ['charset', 'collation'] : ['charset'];
}

/** DBAL 3 notes a custom type in the column's comment, which is all that is known of such a type. */
const notesTypeOf = (stored: Part, { types, settings }: Part): boolean =>
  types?.length === 0 && !!stored.mapped?.field.attributes.comment?.includes(`(DC2Type:${settings.type})`);

/** The two columns with the settings that are in force, and those settings that only differ in their spelling. */
export function bySpelling(left: Part, right: Part): { left: Part; right: Part; alike: string[] } {
  const dialect = originOf(left) ?? originOf(right);
  if (!dialect || !left.mapped || !right.mapped || (originOf(right) ?? dialect) !== dialect)
    return { left, right, alike: [] };
  const [was, now] = [declarationOf(left.mapped, dialect), declarationOf(right.mapped, dialect)];
  const [before, after] = [asDefined(left, was, dialect), asDefined(right, now, dialect)];
  const alike = dialect === 'mysql' ? sameSorting(before, after) : [];
  const isSameType = was && now && usualType(was, dialect) === usualType(now, dialect);
  if (isSameType || notesTypeOf(left, right) || notesTypeOf(right, left)) alike.push(...OF_THE_TYPE, 'unsigned');
  if (was && now && usualDefault(was) === usualDefault(now)) alike.push('default');
  // SQLite fills an INTEGER PRIMARY KEY, whether or not the mapping relies on that.
  const isRowId = (part: Part, declared: Element | undefined): boolean =>
    !originOf(part) && part.mapped?.field.attributes.primary === 'true' && declared?.attributes.type === 'integer';
  const isFilled = (stored: Part): boolean => stored.settings.generated !== undefined;
  if (dialect === 'sqlite' && ((isRowId(left, was) && isFilled(right)) || (isRowId(right, now) && isFilled(left))))
    alike.push('generated');
  // Only MySQL has unsigned numbers.
  if (dialect !== 'mysql') alike.push('unsigned');
  return { left: before, right: after, alike };
}
