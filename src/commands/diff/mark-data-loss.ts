// Data is lost in tables, and a person reads about classes. This ties each loss to the change that causes it.
import { groupBy } from '../../tree/group-by.js';
import type { FoundChange } from './change.js';
import type { EntityChange } from './entity-changes.js';
import type { TableChange } from './table-changes.js';

/** By what changed in a table: the settings of a model that can do that. */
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

/** Marks `changes`, and gives them with the losses that none of them explains, as from a new naming strategy. */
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

/** The cause stands in another element than its effect: it is a removed member that held a join column or table. */
function namesElsewhere({ action, setting, before = '' }: EntityChange, loss: TableChange): boolean {
  if (action !== 'removed' || loss.action !== 'removed') return false;
  if (loss.setting.startsWith('discriminator value '))
    return setting.endsWith(loss.setting.replace('discriminator value', 'subclass'));
  const column = /^column (.*)/.exec(loss.setting)?.[1];
  const member = /^(?:association|embedded) (\S+)$/.exec(setting)?.[1];
  const simplified = (name: string): string => name.replaceAll('_', '').toLowerCase();
  return Boolean(column && member && before !== '' && simplified(column).startsWith(simplified(member)));
}
