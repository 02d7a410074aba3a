import type { Format } from '../../config/configuration.js';
import { FilePlan } from '../../files/file-plan.js';
import { formatOf } from '../../model/entities.js';
import { drawingIn } from '../../model/project/drawing.js';
import { assignIds } from '../../model/project/ids.js';
import { toSyncedModules } from '../../model/project/sync-records.js';
import { findRenames } from './rename/find-renames.js';
import { type Element, element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { renamesIn } from '../../pipeline/validation/earlier-flaws.js';
import { byApplication, homeOf, owns } from '../../pipeline/run/applications.js';
import { commit, commitAsOneFile, recoverBatches } from '../../pipeline/commit/commit.js';
import { asLastSynced, holdChangedDefinitions, holdDatabases, syncRecords, wantedModules } from './export-rows.js';
import { runHook } from '../../pipeline/scripts/hooks.js';
import { type Planned, planWrites } from '../../pipeline/plan/plan-writes.js';
import { ProjectFile } from '../../pipeline/project/project-file.js';
import { readDefinitions, reportLeftBehind } from '../../pipeline/read/read-definitions.js';
import { removeLeftovers } from './remove-leftovers.js';
import type { CommonOptions, Result, TwoSidesOptions, WriteOptions } from '../../pipeline/run/result.js';
import { retarget } from '../../pipeline/translate/retarget.js';
import { Run } from '../../pipeline/run/run.js';
import { errorsOnly, openContext } from '../../pipeline/scripts/script-context.js';
import { knownTo } from '../../pipeline/read/set-aside.js';
import { convertibleTo, isConvertedTo } from '../../pipeline/translate/stores.js';
import { lineUp, type Row } from '../../pipeline/project/two-sides.js';
import { resultOf, validateWrite } from '../../pipeline/validation/validate-write.js';

export interface ExportOptions extends CommonOptions, TwoSidesOptions, WriteOptions {
  /** Write this format instead of each module's own. */
  to?: string;
  /** Write to this folder, and leave the definitions as they are. */
  out?: string;
  /** Write all files of the result into this one, for comparison, and nothing else. */
  singleFile?: string;
  /** Delete the definitions of entities that were removed from the project. */
  prune?: boolean;
}

/** Writes the project's modules: by default in their own format, merged into their own files. */
export function exportProject(options: ExportOptions = {}): Promise<Result> {
  return Run.perform(options, async (run) => {
    const isCopy = Boolean(options.out ?? options.singleFile);
    const out = options.out && run.resolve(options.out);
    const file = new ProjectFile(run, options.project);
    recoverBatches(run, [out || file.folder]);
    const project = await file.loadOrRefuse();
    run.summarize(project.modules);

    const target = options.to ? run.formatThatIs('writable', options.to) : undefined;
    const targets = target ? [target] : project.modules.map((module) => run.format(formatOf(module)));
    await runHook(run, 'onStart.export', targets);

    const formats = new Set([...project.modules.map(formatOf), ...project.synced.map(({ format }) => format)]);
    const definitions = await readDefinitions(
      run,
      [...formats].map((name) => run.format(name)).filter(({ isDatabase }) => !isDatabase),
      errorsOnly(run.report),
      { keeps: knownTo(project), isStrict: true },
    );
    if (target) reportLeftBehind(run, definitions, (format) => isConvertedTo(run, format, target));
    const rows = await lineUp(run, project, definitions.modules);
    const held = isCopy ? new Set<Row>() : holdChangedDefinitions(run, rows, options);
    if (!target) holdDatabases(run, project, rows, held);
    run.log.haltUnlessFine();
    assignIds(project.modules);

    const plan = new FilePlan(run.disk);
    const all = wantedModules(run, project, rows, held);
    const own = target
      ? convertibleTo(run, all, target)
      : all.filter((module) => !run.format(formatOf(module)).isDatabase);
    const isConversion = target !== undefined && own.some((module) => formatOf(module) !== target.name);
    const free = rows.filter((row) => !held.has(row));
    const isRenaming = findRenames(free);
    const renames = renamesIn(own);
    const renaming = isRenaming ? await import('./rename/apply-renames.js') : undefined;
    const shares = await byApplication(run, own);
    for (const share of isConversion ? [] : shares) await renaming?.applyRenames(share.run, share.modules, plan);
    const removed = isCopy || isConversion ? [] : removeLeftovers(run, free, own, plan, options);
    const planned: Planned = { present: new Map(), written: new Map() };
    for (const { run: inside, modules } of shares) {
      const wanted = isConversion ? await retarget(inside, modules, inside.format(target.name), plan, out) : modules;
      if (isConversion && target.type === 'classes') await renaming?.applyRenames(inside, wanted, plan);
      const part = await planWrites(inside, wanted, plan, {
        removed,
        whole: isCopy,
        drawing: targets.some(({ isDesign }) => isDesign) ? drawingIn(file.tree as Element) : undefined,
        out: out ? { folder: out, sourceFolders: [run.application.root] } : undefined,
      });
      for (const side of ['present', 'written'] as const) for (const pair of part[side]) planned[side].set(...pair);
      if (isConversion && !isCopy) await declareAdditions(inside, target, modules, definitions.modules, plan);
      const isOwn = (module: Module): boolean => owns(inside, homeOf(module));
      if (isConversion || plan.changes().length > 0) {
        await validateWrite(inside, {
          plan,
          ...resultOf(wanted, part),
          before: () => [...definitions.modules, ...asLastSynced(rows)].filter(isOwn),
          edited: modules,
          renames,
          isConversion,
          present: isConversion ? undefined : part.present,
        });
      }
      if (isConversion) await (await openContext(inside, target, plan)).call('advise', element('model', {}, wanted));
    }
    for (const [name, modules] of groupBy(isConversion ? definitions.modules : [], formatOf)) {
      if (isConvertedTo(run, name, target))
        await (await openContext(run, run.format(name), plan)).call('leave', element('model', {}, modules));
    }
    if (!isCopy && !isConversion) {
      const records = syncRecords(rows, held, new Set(removed), own, planned);
      await file.saveSync(
        project.modules,
        toSyncedModules(records),
        [...held].flatMap((row) => row.project?.node ?? []),
        plan,
      );
    }
    if (options.singleFile) await commitAsOneFile(run, plan, run.resolve(options.singleFile));
    else await commit(run, plan, out ? [out] : [file.folder, run.application.root]);
    await runHook(run, 'onFinish.export', targets);
  });
}

/** A conversion adds nothing to classes, but a member that is new in the project file needs its property declared. */
async function declareAdditions(
  run: Run,
  target: Format,
  modules: readonly Module[],
  definitions: readonly Element[],
  plan: FilePlan,
): Promise<void> {
  const converted = modules.filter((module) => {
    const { name, orm, isDesign } = run.format(formatOf(module));
    return name !== target.name && orm === target.orm && !isDesign;
  });
  const context = await openContext(run, target, plan);
  await context.call('adaptClasses', element('model', {}, converted), element('model', {}, definitions));
}
