import { type Diagnostic, Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { folderOf, isInside, isUrl, portablePath } from '../../files/paths.js';
import { placedEntities, formatOf } from '../../model/entities.js';
import { type Element, element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { accountForInput } from '../../pipeline/verify/account-for-input.js';
import { scansFor } from '../../pipeline/run/application.js';
import { byApplication } from '../../pipeline/run/applications.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { convertedAlready } from './converted-already.js';
import { drawingOf } from '../../pipeline/read/designs.js';
import { runHook } from '../../pipeline/scripts/hooks.js';
import { oneDefinitionEach } from './one-definition-each.js';
import { type PlanOptions, planWrites } from '../../pipeline/plan/plan-writes.js';
import { readDefinitions, refuseIfEmpty, reportLeftBehind } from '../../pipeline/read/read-definitions.js';
import { removeSources } from './remove-sources.js';
import { reportOverwrites, reportUnconverted } from './report-overwrites.js';
import type { CommonOptions, Result, ScanOptions, WriteOptions } from '../../pipeline/run/result.js';
import { retarget } from '../../pipeline/translate/retarget.js';
import { Run } from '../../pipeline/run/run.js';
import { openContext } from '../../pipeline/scripts/script-context.js';
import type { Sifted } from '../../pipeline/read/set-aside.js';
import { convertibleTo, isConvertedTo } from '../../pipeline/translate/stores.js';
import { resultOf, validateWrite } from '../../pipeline/validation/validate-write.js';

export interface ConvertOptions extends CommonOptions, ScanOptions, WriteOptions {
  paths: readonly string[];
  /** The format to write. */
  to: string;
  /** Write to this folder, and leave the sources as they are. */
  out?: string;
  /** Delete the mapping files that were converted. */
  removeSource?: boolean;
}

/** Reads definitions and writes them in another format, with no project file. */
export async function convert(options: ConvertOptions): Promise<Result> {
  const result = await performConversion(options);
  return result.exitCode === 0 ? result : { ...result, diagnostics: result.diagnostics.map(postponed) };
}

/** Switching the driver after a stopped run would break the application, so that advice has to wait. */
function postponed(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code !== 'NEXT_STEP') return diagnostic;
  const hint = `Nothing was written, so wait with this until the conversion succeeds. ${diagnostic.hint ?? ''}`;
  return { ...diagnostic, hint: hint.trim() };
}

function performConversion(options: ConvertOptions): Promise<Result> {
  return Run.perform(options, async (run) => {
    if (options.paths.length === 0)
      throw new Refusal({ code: 'BAD_USAGE', message: 'Name at least one path to convert.' });
    if (options.out && options.removeSource) {
      throw new Refusal({
        code: 'BAD_USAGE',
        message: '--out leaves the sources as they are, so it cannot go with --remove-source.',
      });
    }

    const out = options.out && run.resolve(options.out);
    const scans = scansFor(options, (path) => run.resolve(path));
    // What an earlier run wrote to the output folder must not be read as a source.
    for (const scan of scans) {
      if (out && out !== scan.path && isInside(scan.path, out))
        scan.exclude = [...scan.exclude, `/${portablePath(scan.path, out)}`];
    }
    run.enter(run.rootOf(scans), scans);
    const target = run.formatThatIs('writable', options.to);
    const writable = out || run.application.root;
    recoverBatches(run, [writable]);

    await runHook(run, 'onStart.export', [target]);
    const definitions = await readDefinitions(run, run.formatsToRead(options.from), run.report, {
      conversion: { target, convertedAlready: (pairs) => convertedAlready(run, target, pairs) },
    });
    reportUnconverted(run, target, definitions.modules, definitions.leftovers);
    refuseIfEmpty(run, definitions);
    const applications = [];
    for (const share of await byApplication(run, convertibleTo(run, definitions.modules, target)))
      applications.push({ ...share, ...(await oneDefinitionEach(share.run, share.modules, target)) });
    run.summarize(applications.flatMap(({ sources }) => sources));
    const overruled = applications.flatMap((application) => application.overruled);
    reportLeftBehind(
      run,
      definitions,
      (format, file) =>
        isConvertedTo(run, format, target) && !overruled.some((it) => it.format === format && it.file === file),
    );

    const plan = new FilePlan(run.disk);
    const sourceFolders = scans.map(({ path }) => (isUrl(path) ? run.application.root : folderOf(path)));
    // All applications go under `out` as they lie in the tree.
    if (applications.length > 1) sourceFolders.push(run.application.root);
    const conversion: Conversion = {
      ...options,
      plan,
      out: out ? { folder: out, sourceFolders } : undefined,
      drawing: target.isDesign ? await drawingOf(run, definitions.designs) : undefined,
      unloaded: options.from ? [] : definitions.unloaded,
    };
    for (const { run: inside, modules, sources } of applications)
      await planConversion(inside, modules, sources, conversion);
    await commit(run, plan, [writable]);
    await runHook(run, 'onFinish.export', [target]);
  });
}

interface Conversion extends Pick<ConvertOptions, 'to' | 'removeSource'>, Pick<PlanOptions, 'out' | 'drawing'> {
  plan: FilePlan;
  /** The sources that the application does not load, and that were not asked for. */
  unloaded: Sifted['unloaded'];
}

/** Converts one application. `sources` are its `modules` with one definition for each class. */
async function planConversion(
  run: Run,
  modules: readonly Module[],
  sources: readonly Element[],
  { to, plan, out, drawing, unloaded, removeSource }: Conversion,
): Promise<void> {
  const target = run.format(to);
  const converted = sources.filter((module) => formatOf(module) !== target.name);
  await accountForInput(
    run,
    modules.filter((module) => formatOf(module) !== target.name && run.format(formatOf(module)).writable),
  );
  const wanted = await retarget(run, sources, target, plan, out?.folder);
  const planned = await planWrites(run, wanted, plan, { out, drawing });
  await reportOverwrites(run, target, wanted, planned, unloaded);
  if (removeSource) removeSources(run, modules, wanted, plan);
  await validateWrite(run, { plan, ...resultOf(wanted, planned), before: () => sources, isConversion: true });
  // Mappings of other packages' classes stay as they are. If only those are left, there is no next step.
  const hasMoved = wanted.some((module) => module.attributes['_source-format'] && placedEntities([module]).length > 0);
  if (converted.length > 0 && hasMoved)
    await (await openContext(run, target, plan)).call('advise', element('model', {}, wanted));
  for (const [name, group] of groupBy(converted, formatOf))
    await (await openContext(run, run.format(name), plan)).call('leave', element('model', {}, group));
}
