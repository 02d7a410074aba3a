// Hands a migration to the script of the framework that `--format` names.
import { dirname } from 'node:path';
import type { Format } from '../../config/configuration.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { FilePlan } from '../../files/file-plan.js';
import type { Migration } from '../../kit/migration-api.js';
import { describeStep } from '../../migration/describe-step.js';
import type { Step } from '../../migration/steps.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import type { Run } from '../../pipeline/run/run.js';
import { openContext } from '../../pipeline/scripts/script-context.js';
import type { WorkedOut } from './work-out.js';

/** A format of the ORM whose setting `Migration/Format` is `name`. Its scripts write the migration. */
export function writerOf(run: Run, name: string): Format {
  const writers = new Map(run.orms.map(({ settings, formats }) => [settings.get('Migration/Format'), formats[0]]));
  const format = writers.get(name);
  if (format) return format;
  const hint = suggestionFor(name, ['sql', ...[...writers.keys()].filter((it) => it !== undefined)]);
  throw new Refusal({ code: 'UNKNOWN_FORMAT', message: `There is no migration format called "${name}".`, hint });
}

/** `root` is the application's folder in the working tree. */
export async function writeClass(
  run: Run,
  format: Format,
  { dialect, plans, scripts, root }: WorkedOut,
  { folder, namespace, description }: Partial<Migration>,
): Promise<void> {
  run.enter(root, []);
  recoverBatches(run, [folder ?? root]);
  const plan = new FilePlan(run.disk);
  const context = await openContext(run, format, plan);
  await context.call('writeMigration', {
    dialect,
    steps: { up: plans.up.steps, down: plans.down.steps },
    sql: scripts,
    description: description ?? summaryOf(plans.up.steps),
    time: new Date(),
    folder,
    namespace,
  });
  await commit(run, plan, [folder ?? root]);
}

export async function writeSql(run: Run, path: string, sql: string): Promise<void> {
  recoverBatches(run, [dirname(path)]);
  const plan = new FilePlan(run.disk);
  // An earlier migration may have been completed by hand, and cannot be made again.
  if (plan.read(path)?.text.trim() && plan.read(path)?.text !== sql) {
    const message = 'The file exists, and a migration never replaces one.';
    throw new Refusal({ code: 'BAD_USAGE', file: path, message, hint: 'Name another file, or delete this one.' });
  }
  plan.write(path, sql);
  await commit(run, plan, [dirname(path)], { isSourceCode: false });
}

const MOST_NAMED = 3;

/** Names the first steps for tables and columns, since those for keys mostly follow from them. */
function summaryOf(steps: readonly Step[]): string {
  const isEcho = (step: Step): boolean => step.kind === 'changeColumn' && step.before.source === step.after.source;
  const main = steps.filter(
    (step) => /^(create|add|rename|change|drop)(Table|Column)$/.test(step.kind) && !isEcho(step),
  );
  const all = (main.length > 0 ? main : steps).map(describeStep);
  const more = all.length > MOST_NAMED ? [`And ${all.length - MOST_NAMED} more`] : [];
  return [...all.slice(0, MOST_NAMED), ...more].map((sentence) => `${sentence}.`).join(' ');
}
