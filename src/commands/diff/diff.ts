import type { Result } from '../../pipeline/run/result.js';
import type { Change } from './change.js';
import { compareSides } from './compare-sides.js';
import { performOnSides, type SidesOptions } from './two-sides.js';

export type DiffOptions = SidesOptions;

const NO_FINDING = { severity: 'notice', code: '', message: '' } as const;

/** How two models differ in meaning. The exit code is 1 where they do. */
export async function diff(options: DiffOptions): Promise<Result & { changes?: Change[] }> {
  const result = await performOnSides(options, async (run, sides) => {
    const found = await compareSides(run, ...(await sides.load(run.report)));
    run.log.haltOnErrors();
    const changes = found.map(({ action, subject, setting, before, after, dataLoss, beforeAt, afterAt }): Change => {
      const { file, line, column } = run.documents.locate({ ...NO_FINDING, at: afterAt ?? beforeAt });
      return { action, subject, setting, before, after, dataLoss, ...sides.inWorkingTree({ file, line, column }) };
    });
    return { changes };
  });
  return { ...result, exitCode: result.exitCode || (result.changes?.length ? 1 : 0) };
}
