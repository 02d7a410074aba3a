// Which changes to a table its rows may not survive.
import { isWider } from '../../tables/widening.js';
import type { Part, Table } from './tables.js';

export function lossOfRemoving(part: Part, table: Table): string | undefined {
  if (part.kind === 'column') return `The column ${table.name}.${part.name} is dropped.`;
  if (part.kind === 'discriminator value')
    return `Rows of ${table.name} with the value "${part.name}" can no longer be loaded.`;
  return undefined;
}

/** `table` is as it was before. */
export function lossOfAdding(part: Part, table: Table): string | undefined {
  const isOnOldColumns = part.columns.every((column) => table.parts.has(`column ${column}`));
  if (!isOnOldColumns) return undefined;
  const isImplied = [...table.parts.values()].some(
    ({ kind, columns }) => /unique|primary/.test(kind) && columns.every((column) => part.columns.includes(column)),
  );
  if (/unique|primary/.test(part.kind) && !isImplied)
    return `Rows of ${table.name} that repeat ${part.columns.join(', ')} no longer fit.`;
  return part.kind === 'foreign key' ? lossOfDeleteRule(part, table) : undefined;
}

export function lossOfChanging(setting: string, before: Part, after: Part, table: Table): string | undefined {
  const [was, now] = [before.settings[setting], after.settings[setting]];
  if (before.kind === 'primary key') return lossOfAdding(after, table);
  if (before.kind === 'foreign key') {
    if (setting === 'references') return `The values of ${table.name} ${before.name} refer to ${was}.`;
    return setting === 'on-delete' ? lossOfDeleteRule(after, table) : undefined;
  }
  if (before.kind !== 'column') return undefined;

  const column = `${table.name}.${before.name}`;
  const digits = ({ settings }: Part): number => Number(settings.precision) - Number(settings.scale ?? 0);
  switch (setting) {
    case 'type':
      return widens(before, after) ? undefined : `Not every ${was} in ${column} may convert to ${now}.`;
    case 'sql-type':
    case 'charset':
      return `Not every value of ${column} may convert to ${now ?? 'the default'}.`;
    case 'length':
      // A length means nothing for a number, and a change of type is reported separately.
      if (!/@(VARCHAR|TEXT|BINARY|BLOB)/.test(after.types?.join() || '@TEXT') || now === undefined) return undefined;
      if (was === undefined && !sameType(before, after)) return undefined;
      return Number(now) < Number(was ?? Infinity)
        ? `Values of ${column} that are longer than ${now} no longer fit.`
        : undefined;
    case 'precision':
    case 'scale':
      if (setting === 'scale' && Number(now) < Number(was)) return `Values of ${column} are rounded to ${now} places.`;
      return digits(after) < digits(before) ? `Large values of ${column} no longer fit.` : undefined;
    case 'nullable':
      return now === 'true' ? undefined : `Rows where ${column} is NULL no longer fit.`;
    case 'unsigned':
      return `${now ? 'Negative' : 'Large'} values of ${column} no longer fit.`;
    case 'values':
      // Some ORMs store a value's position, so only adding at the end is safe.
      return now === undefined || (was && now.startsWith(was.slice(0, -1)))
        ? undefined
        : `Stored values of ${column} may be invalid, or mean something else.`;
    default:
      return undefined;
  }
}

function lossOfDeleteRule({ settings }: Part, table: Table): string | undefined {
  if (settings['on-delete'] !== 'CASCADE') return undefined;
  return `Deleting from ${settings.references?.replace(/ \(.*/, '')} now deletes rows of ${table.name} too.`;
}

/** Two types count as the same if one ORM's type translates to the other's without loss. */
export function sameType(before: Part, after: Part): boolean {
  const [{ types: a = [], settings: left }, { types: b = [], settings: right }] = [before, after];
  // MySQL shows a UUID as the CHAR(36) that holds it.
  if (before.sqlType === 'CHAR(36)' && after.sqlType === 'CHAR(36)') return true;
  if (a.length === 0 || b.length === 0) return left.type === right.type;
  return a[0] === b[0] || (a[0] === '@FLOAT' && b[0] === '@DOUBLE') || (a[0] === '@DOUBLE' && b[0] === '@FLOAT');
}

function widens({ types: before = [] }: Part, { types: [after = ''] = [] }: Part): boolean {
  return before.includes(after) || isWider(before[0] ?? '', after);
}
