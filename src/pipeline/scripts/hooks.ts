import type { Format } from '../../config/configuration.js';
import { Disk } from '../../files/disk.js';
import { FilePlan } from '../../files/file-plan.js';
import { uninterrupted } from '../../files/signals.js';
import { prepareWrites, writeBatch } from '../../files/write-batch.js';
import { checkOutput } from '../verify/check-output.js';
import { isBuiltInScript, loadScripts } from './load-scripts.js';
import type { Run } from '../run/run.js';
import type { HookName } from '../../kit/script-api.js';
import { openContext } from './script-context.js';

/**
 * Runs a hook once for each function that `formats` lead to. A dry run runs none, since a hook is
 * there for its effects. What a hook plans is written when it returns.
 */
export async function runHook(run: Run, name: HookName, formats: readonly Format[]): Promise<void> {
  if (run.options.dryRun || run.options.scripts === false) return;
  const called = new Set<string>();
  for (const format of new Set(formats)) {
    const orm = run.ormOf(format);
    const hook = orm.scriptFiles.every(isBuiltInScript) ? undefined : (await loadScripts(orm, format, false))(name);
    if (!hook || called.has(hook.name)) continue;
    called.add(hook.name);
    const plan = new FilePlan(new Disk((path) => run.mayBeDefinition(path)));
    await (await openContext(run, format, plan)).call(name, { files: run.files });
    run.log.haltUnlessFine();
    const changes = plan.changes();
    await checkOutput(run, changes);
    const { root } = run.application;
    await uninterrupted(() => writeBatch(prepareWrites(changes, [root]), root));
    run.disk.forgetChanged();
  }
}
