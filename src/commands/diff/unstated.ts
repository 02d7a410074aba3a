// The differences between a database and a mapping that no edit of the mapping could end.
import type { Report } from '../../diagnostics/diagnostic.js';
import type { TableChange } from './table-changes.js';
import type { Table } from './tables.js';

const EXAMPLES = 3;

const identityOf = ({ subject, setting, before, after }: TableChange): string =>
  JSON.stringify([subject, setting, before, after]);

/**
 * @param changes Between the database and the mapping.
 * @param inevitable Between the database and its own translation to the mapping's ORM, in the same direction.
 */
export function withoutUnstated(
  changes: readonly TableChange[],
  inevitable: readonly TableChange[],
  { stored, isStoredFirst, orm }: { stored: ReadonlyMap<string, Table>; isStoredFirst: boolean; orm: string },
  report: Report,
): TableChange[] {
  const onlyStored = isStoredFirst ? 'removed' : 'added';
  // A table or a column that only one side has stops the application, so it counts even if the ORM insists on it.
  const isHarmless = ({ action, subject, setting, before, after }: TableChange): boolean => {
    if (action === 'changed') return setting !== 'name' && !setting.startsWith('primary key');
    if (action === onlyStored) return /^(index|unique index|foreign key) /.test(setting);
    if (setting.startsWith('index ')) return true;
    const table = stored.get(subject.replace(/^table /, ''));
    return setting === 'primary key' && servesAsKey(table, /\(.*\)/s.exec(before ?? after ?? '')?.[0]);
  };
  const passed = new Set(inevitable.filter(isHarmless).map(identityOf));
  const unstated = changes.filter((change) => passed.has(identityOf(change)));
  if (unstated.length > 0) {
    const examples = unstated.slice(0, EXAMPLES).map(({ subject, setting }) => `${subject}, ${setting}`);
    const more = unstated.length > EXAMPLES ? `; and ${unstated.length - EXAMPLES} more` : '';
    report({
      severity: 'notice',
      code: 'NOT_MAPPABLE',
      message: `A mapping for ${orm} cannot state these as the database has them, so they do not count as differences: ${examples.join('; ')}${more}.`,
      hint: 'A migration that starts from the database leaves them as they are.',
    });
  }
  return changes.filter((change) => !passed.has(identityOf(change)));
}

/** A unique index on required columns does all that a primary key does. */
function servesAsKey(table: Table | undefined, columns = ''): boolean {
  const index = table?.parts.get(`unique index ${columns}`);
  return !!index?.columns.every((name) => table?.parts.get(`column ${name}`)?.settings.nullable === 'false');
}
