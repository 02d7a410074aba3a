// Data is lost in tables, but the report is about classes. This ties each loss to the change that causes it.
import { groupBy } from '../../tree/group-by.js';
import type { FoundChange } from './change.js';
import type { EntityChange } from './entity-changes.js';
import type { TableChange } from './table-changes.js';

/** For each kind of change to a table, the settings of a model that can cause it. */
const CAUSES: [effect: RegExp, cause: RegExp][] = [
  [/^(name)?$/, /^(table|schema|kind|name)$|join-table( \/ (name|schema))?$|\/ (kind|target)$/],
  [/ \/ (precision|scale)$/, /\/ (precision|scale)$/],
  [/ \/ sql-type$/, /\/ (column-definition|sqlType)$/],
  [/ \/ values$/, /enum-value/],
  [/ \/ references$/, /\/ (target|references)$/],
  [/^column (?!.* \/ )/, /\/ (column|name|prefix|use-prefix|class|kind)$/],
  [/^unique index/, /\/ (unique|kind)$|index-(column|field)/],
  [/^primary key/, /\/ primary$/],
  [/^discriminator value/, /^inheritance/],
];

/** Sets `dataLoss` on `changes`, and adds the losses that none explains, such as those of a new naming strategy. */
export function markDataLoss(changes: readonly EntityChange[], losses: readonly TableChange[]): FoundChange[] {
  const atBefore = groupBy(changes, ({ beforeAt }) => beforeAt);
  const atAfter = groupBy(changes, ({ afterAt }) => afterAt);
  const ofEntity = groupBy(changes, ({ formerName }) => formerName);
  const unexplained = losses.filter((loss) => {
    const near = (loss.action === 'added' ? atAfter.get(loss.afterAt) : atBefore.get(loss.beforeAt)) ?? [];
    const cause =
      near.find((change) => names(change, loss)) ??
      near.find((change) => change.action === loss.action && loss.action !== 'changed') ??
      (ofEntity.get(loss.entity) ?? []).find((change) => namesElsewhere(change, loss));
    if (cause) cause.dataLoss = [cause.dataLoss, loss.dataLoss].filter(Boolean).join(' ');
    return !cause;
  });
  return [...changes, ...unexplained];
}

const lastStep = (setting: string): string => setting.slice(setting.lastIndexOf(' / '));

function names({ setting }: EntityChange, loss: TableChange): boolean {
  if (loss.action === 'changed' && setting.endsWith(lastStep(loss.setting))) return true;
  return CAUSES.some(([effect, cause]) => effect.test(loss.setting) && cause.test(setting));
}

/** Whether a removed part explains a loss that has another name, as an association does for its join column. */
function namesElsewhere({ action, setting, before = '' }: EntityChange, loss: TableChange): boolean {
  if (action !== 'removed' || loss.action !== 'removed') return false;
  if (loss.setting.startsWith('discriminator value '))
    return setting.endsWith(loss.setting.replace('discriminator value', 'subclass'));
  const column = /^column (.*)/.exec(loss.setting)?.[1];
  const member = /^(?:association|embedded) (\S+)$/.exec(setting)?.[1];
  const simplified = (name: string): string => name.replaceAll('_', '').toLowerCase();
  return Boolean(column && member && before !== '' && simplified(column).startsWith(simplified(member)));
}
