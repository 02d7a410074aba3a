import { forShell, selectorFor } from '../diagnostics/accepted-losses.js';
import type { Result, WriteOptions } from '../pipeline/run/result.js';

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

export function describeModel({ modules }: Result): string {
  const entities = modules.reduce((sum, module) => sum + module.entities, 0);
  const formats = [...new Set(modules.map(({ format }) => format))].join(', ');
  return `${count(entities, 'entity', 'entities')} in ${count(modules.length, 'module')}${formats && ` (${formats})`}`;
}

/** Such as `2 differences and 1 loss`. Empty when there are none. */
export function describeObstacles({ diagnostics }: Pick<Result, 'diagnostics'>): string {
  const amountOf = (wanted: string): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  const parts = [count(amountOf('difference'), 'difference'), count(amountOf('loss'), 'loss', 'losses')];
  return parts.filter((part) => !part.startsWith('0 ')).join(' and ');
}

export function describeWrites(result: Result, { dryRun }: WriteOptions): string {
  if (result.exitCode !== 0) return describeRefusal(result);
  const obstacles = describeObstacles(result);
  const amounts = (['create', 'update', 'delete'] as const).flatMap((action) => {
    const amount = result.files.filter((file) => file.action === action).length;
    return amount > 0 ? [`${count(amount, 'file')} ${dryRun ? 'would be ' : ''}${action}d`] : [];
  });
  return `${amounts.join(', ') || 'No file needs a change'}${obstacles && `, with ${obstacles}`}.`;
}

function describeRefusal(result: Result): string {
  const diagnostics = result.diagnostics.filter(({ accepted }) => !accepted);
  const cause = `Nothing was written because of ${describeObstacles({ diagnostics })}.`;
  const loss = diagnostics.find(({ severity }) => severity === 'loss');
  if (!loss || diagnostics.some(({ severity }) => severity === 'difference')) return cause;
  const example = `--accept-loss ${forShell(selectorFor(loss).includes('\n') ? loss.code : selectorFor(loss))}`;
  return `${cause} Follow the hints, or accept a loss that you can live with, as in ${example}.`;
}
