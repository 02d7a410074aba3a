// Changes that can lose data, as far as the classes alone show them.
import type { FoundChange } from './change.js';

const MEMBER = /^(field|association|embedded) (?!.* \/ )/;

/** Flags the changes that make the ORM delete data which the database itself would keep. */
export function markDeletions(changes: readonly FoundChange[]): void {
  const removes = (cascade = ''): boolean => /\b(remove|all)\b/.test(cascade);
  for (const change of changes) {
    const { setting, before, after } = change;
    if (setting.endsWith(' / orphan-removal') && after === '"true"')
      change.dataLoss ??= 'What is taken out of the association is now deleted.';
    if (setting.endsWith(' / cascade') && removes(after) && !removes(before))
      change.dataLoss ??= 'Deleting an object now deletes what it refers to.';
  }
}

/** For an ORM without tables, whose store keeps old values that the model no longer reads. */
export function markUnreadValues(changes: readonly FoundChange[]): void {
  for (const change of changes) change.dataLoss ??= lossOf(change);
}

function lossOf({ action, setting, before = '' }: FoundChange): string | undefined {
  const isStoredMember = MEMBER.test(setting) && !before.includes('mapped-by=');
  if (action === 'removed' && (setting === '' || isStoredMember)) return 'What is stored for it is no longer read.';
  if (/^(table|schema)$| \/ column$/.test(setting)) return 'What is stored under the old name is no longer read.';
  if (/ \/ (type|kind|target|class)$/.test(setting)) return 'Not every stored value may convert.';
  if (action === 'removed' && setting.includes(' / subclass '))
    return 'What is stored with this value can no longer be loaded.';
  return undefined;
}
