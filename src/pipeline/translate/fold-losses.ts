// Some ORMs have a setting on nearly every relation that others lack. One loss for all of them is easier to judge.
import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import { shortName } from '../../syntax/php/scope.js';
import { groupBy } from '../../tree/group-by.js';

/** Such as `association author / constraint`. */
const OF_A_RELATION = /^association (\S+) \/ (\S+)$/;

/** Runs `step`, and reports as one loss each setting of relations that it loses more than once. */
export async function withFoldedLosses<Result>(
  report: Report,
  step: (report: Report) => Promise<Result>,
): Promise<Result> {
  const held: { loss: Finding; relation: string; setting: string }[] = [];
  const result = await step((loss) => {
    const [, name, setting] = OF_A_RELATION.exec(loss.setting ?? '') ?? [];
    if (loss.severity !== 'loss' || setting === undefined) report(loss);
    else held.push({ loss, relation: `${shortName(loss.entity ?? '')}::${name}`, setting });
  });
  for (const group of groupBy(held, ({ loss, setting }) => `${loss.code} ${setting}`).values()) {
    const [first, ...others] = group as [(typeof held)[number], ...typeof held];
    if (others.length === 0) report(first.loss);
    else {
      report({
        ...first.loss,
        entity: undefined,
        setting: first.setting,
        message: `${first.loss.message} The same goes for ${others.map(({ relation }) => relation).join(', ')}.`,
        places: group.map(({ loss: { at, entity } }) => ({ at, entity })),
      });
    }
  }
  return result;
}
