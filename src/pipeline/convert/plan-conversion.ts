import type { FilePlan } from '../../files/file-plan.js';
import { formatOf, placedEntities } from '../../model/entities.js';
import { type Element, element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { type PlanOptions, planWrites } from '../plan/plan-writes.js';
import type { Sifted } from '../read/set-aside.js';
import { openContext } from '../scripts/script-context.js';
import { retarget } from '../translate/retarget.js';
import { resultOf, validateWrite } from '../validation/validate-write.js';
import { accountForInput } from '../verify/account-for-input.js';
import { keepNames } from './keep-names.js';
import type { Sources } from './read-sources.js';
import { removeSources } from './remove-sources.js';
import { reportOverwrites } from './report-overwrites.js';
import { reportStillNamed } from './still-named.js';

export interface Conversion extends Pick<PlanOptions, 'out' | 'drawing'> {
  to: string;
  removeSource?: boolean;
  /** More steps follow, so the rules' advice on the ORM's releases would come too early. */
  isUpgrade?: boolean;
  plan: FilePlan;
  /** The sources that the application does not load, and that were not asked for. */
  unloaded: Sifted['unloaded'];
}

/** Converts one application, and gives its modules as the planned files hold them. */
export async function planConversion(
  { run, modules, sources }: Pick<Sources, 'run' | 'modules' | 'sources'>,
  { to, plan, out, drawing, unloaded, removeSource, isUpgrade }: Conversion,
): Promise<readonly Element[]> {
  const target = run.format(to);
  const converted = sources.filter((module) => formatOf(module) !== target.name);
  await accountForInput(
    run,
    modules.filter((module) => formatOf(module) !== target.name && run.format(formatOf(module)).writable),
  );
  if (!out) await keepNames(run, sources, target);
  const wanted = await retarget(run, sources, target, plan, out?.folder);
  const planned = await planWrites(run, wanted, plan, { out, drawing });
  await reportOverwrites(run, target, wanted, planned, unloaded);
  if (removeSource) reportStillNamed(run, removeSources(run, modules, wanted, plan), isUpgrade);
  const { result, origins } = resultOf(wanted, planned);
  const onAdvice = isUpgrade ? () => {} : undefined;
  await validateWrite(run, { plan, result, origins, before: () => sources, isConversion: true, onAdvice });
  // Mappings of other packages' classes stay as they are. If only those are left, there is no next step.
  const hasMoved = wanted.some((module) => module.attributes['_source-format'] && placedEntities([module]).length > 0);
  if (converted.length > 0 && hasMoved)
    await (await openContext(run, target, plan)).call('advise', element('model', {}, wanted));
  for (const [name, group] of groupBy(converted, formatOf))
    await (await openContext(run, run.format(name), plan)).call('leave', element('model', {}, group));
  return result;
}
