// Once the driver is switched, the application no longer loads the source of an earlier conversion. Unlike other
// leftovers, such a source can be converted again without changing anything, which is how it is recognized.
import type { Format } from '../../config/configuration.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { placedEntities, withEntities } from '../../model/entities.js';
import { groupBy } from '../../tree/group-by.js';
import { byApplication } from '../run/applications.js';
import { compareMeaning } from '../verify/compare-meaning.js';
import { DiagnosticLog, Halt } from '../run/diagnostic-log.js';
import type { Judged } from '../read/liveness.js';
import { planWrites } from '../plan/plan-writes.js';
import { retarget } from '../translate/retarget.js';
import type { Run } from '../run/run.js';

interface Pair {
  source: Judged;
  result: Judged;
}

export async function convertedAlready(run: Run, target: Format, pairs: readonly Pair[]): Promise<Set<Judged>> {
  const converted = new Set<Judged>();
  // Two leftovers of one class would overwrite each other, so they are tried in separate groups.
  for (const group of groupBy(pairs, ({ source }) => `${source.application} ${source.format}`).values()) {
    const versions = group.map(({ source, result }) => ({ source, left: source.entity, right: result.entity }));
    const [share] = await byApplication(run, [(group[0] as Pair).source.module]);
    const inside = share?.run ?? run;
    const differing = await compareMeaning(inside, target, versions);
    const unchanged = differing.size > 0 ? await rehearse(inside, target, group) : new Set<string>();
    for (const one of versions) if (!differing.has(one) || unchanged.has(one.source.name)) converted.add(one.source);
  }
  return converted;
}

/** Converts in memory and in silence, and gives the classes whose mapping stays as it is. */
async function rehearse(run: Run, { name }: Format, pairs: readonly Pair[]): Promise<Set<string>> {
  const log = new DiagnosticLog(run.documents, {});
  const quiet = Object.assign(Object.create(run) as Run, { log, report: log.report });
  const [target, plan] = [run.format(name), new FilePlan(run.disk)];
  const results = new Map(pairs.map(({ result }) => [result.name, result.entity]));
  const modules = [...groupBy(pairs, ({ source }) => source.module)].map(([module, own]) =>
    withEntities(
      module,
      own.map(({ source }) => source.entity),
    ),
  );
  try {
    const wanted = await retarget(quiet, modules, target, plan);
    const { written } = await planWrites(quiet, wanted, plan);
    const versions = placedEntities(wanted).map(({ name, entity }) => ({
      name,
      left: results.get(name),
      right: written.get(entity),
    }));
    const differing = await compareMeaning(quiet, target, versions);
    return new Set(versions.filter((one) => !differing.has(one)).map(({ name }) => name));
  } catch (error) {
    if (error instanceof Halt || error instanceof Refusal) return new Set();
    throw error;
  }
}
