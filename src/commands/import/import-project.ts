import { isDatabaseFile } from '../../database/source.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { isInside } from '../../files/paths.js';
import { fingerprintOf } from '../../model/canonical.js';
import { placedEntities, formatOf, pathOf, withEntities } from '../../model/entities.js';
import { assignIds } from '../../model/project/ids.js';
import type { Project, Scan } from '../../model/project/project.js';
import { type SyncRecord, toSyncedModules } from '../../model/project/sync-records.js';
import type { Element, Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { pairUp } from '../../tree/pair-up.js';
import { scansFor } from '../../pipeline/run/application.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { drawingOf } from '../../pipeline/read/designs.js';
import { runHook } from '../../pipeline/scripts/hooks.js';
import { ProjectFile } from '../../pipeline/project/project-file.js';
import { readDefinitions, refuseIfEmpty, reportLeftBehind } from '../../pipeline/read/read-definitions.js';
import type { CommonOptions, Result, ScanOptions, TwoSidesOptions, WriteOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { knownTo } from '../../pipeline/read/set-aside.js';
import { changedInProject, lineUp, type Present, reportRow, type Row } from '../../pipeline/project/two-sides.js';
import { type GivenNames, givenNames } from '../../pipeline/project/given-names.js';

export interface ImportOptions extends CommonOptions, ScanOptions, TwoSidesOptions, Pick<WriteOptions, 'dryRun'> {}

const EMPTY_PROJECT: Project = { scans: [], options: {}, modules: [], synced: [] };

/**
 * Scans `paths` and writes the project file. Paths that were imported before stay part of the project,
 * and without `paths` those are imported again.
 */
export function importProject(options: ImportOptions): Promise<Result> {
  return Run.perform({ ...options, createsProject: true }, async (run) => {
    const file = new ProjectFile(run, options.project);
    recoverBatches(run, [file.folder]);
    const { plan, modules } = await planImport(run, file, options);
    await commit(run, plan, [file.folder]);
    await runHook(
      run,
      'onFinish.import',
      modules.map((module) => run.format(formatOf(module))),
    );
  });
}

/** Plans the project file, and gives the modules that were read. */
export async function planImport(
  run: Run,
  file: ProjectFile,
  options: ImportOptions,
): Promise<{ plan: FilePlan; modules: Module[] }> {
  const earlier = (await file.load()) ?? EMPTY_PROJECT;
  const asked = scansFor(options, (path) => run.resolve(path));
  const scans = mergeScans(earlier.scans, asked, options);
  if (options.from) run.formatThatIs('readable', options.from);
  if (scans.length === 0) throw new Refusal({ code: 'BAD_USAGE', message: 'Name at least one path to import.' });
  file.enter({ ...earlier, scans });
  const known = earlier.modules.map((module) => run.format(formatOf(module)));
  await runHook(run, 'onStart.import', options.from || known.length === 0 ? run.formatsToRead(options.from) : known);

  const definitions = await readDefinitions(run, run.formatsToRead(undefined), run.report, {
    keeps: knownTo(earlier),
  });
  const isAskedFor = (module: Module): boolean =>
    asked.length === 0 ||
    asked.some(
      ({ path }) =>
        path === module.attributes._project || isInside(path, pathOf(module)) || isInside(pathOf(module), path),
    );
  refuseIfEmpty(run, { ...definitions, modules: definitions.modules.filter(isAskedFor) });
  reportLeftBehind(run, definitions, () => false);
  run.summarize(definitions.modules);

  const rows = await lineUp(run, earlier, definitions.modules);
  const names = await givenNames(run, options.force ? [] : earlier.modules, definitions.modules);
  const isEdited = (row: Row): boolean =>
    row.differences.length > 0 && changedInProject(row) && !names.isOnlyRenamed(row);
  const held = new Set(options.force ? [] : rows.filter(isEdited));
  const hint =
    'The project file changed since the last import or export. Export it, leave the change with --skip-changed, or undo it with --force.';
  for (const row of held) reportRow(run, row, options.skipChanged ? 'warning' : 'difference', 'PROJECT_CHANGED', hint);
  run.log.haltUnlessFine();
  for (const row of rows) if (row.isUnread || isEmptyModule(row)) held.add(row);

  const plan = new FilePlan(run.disk);
  await file.save(
    { ...updatedProject(rows, held, names), scans, options: run.frameworkOptions },
    plan,
    await drawingOf(run, definitions.designs),
  );
  return { plan, modules: definitions.modules };
}

/** A module that was added to the project has no definitions until it has an entity. */
function isEmptyModule({ project, definition }: Row): boolean {
  return !definition && project?.isModule === true && placedEntities([project.module]).length === 0;
}

/** A path that is imported again keeps its exclusions and format, unless new ones are given. */
function mergeScans(earlier: readonly Scan[], asked: readonly Scan[], { exclude, from }: ScanOptions): Scan[] {
  const isCovered = (scan: Scan, by: Scan): boolean =>
    isDatabaseFile(scan.path) ? by.path === scan.path : isInside(by.path, scan.path);
  const renewed = asked.map((scan) => {
    const before = earlier.find(({ path }) => path === scan.path);
    return {
      ...scan,
      exclude: exclude?.length ? scan.exclude : (before?.exclude ?? []),
      format: from ?? before?.format,
    };
  });
  return [...earlier.filter((scan) => !asked.some((other) => isCovered(scan, other))), ...renewed];
}

/** The definitions' side of each row, under the ids and names that the project knows. `held` rows stay as they are. */
function updatedProject(rows: readonly Row[], held: Set<Row>, names: GivenNames): Pick<Project, 'modules' | 'synced'> {
  const asRead = new Map(rows.map((row) => [row, row.definition && fingerprintOf(row.definition.node)]));
  const isRenamed = names.apply();
  inheritIdentities(rows);
  const chosen = rows.flatMap((row) => (held.has(row) ? row.project : row.definition) ?? []);
  const placeOf = ({ format, path }: Present): string => `${format}\0${path}`;
  const modules = [...groupBy(chosen, placeOf).values()].map((group) => {
    const module = (group.find(({ isModule }) => isModule) ?? group[0])?.module as Element;
    const order = new Map(module.children.map((entity, index) => [entity, index]));
    const entities = group.filter(({ isModule }) => !isModule).map(({ node }) => node);
    entities.sort((a, b) => (order.get(a) ?? order.size) - (order.get(b) ?? order.size));
    return withEntities(module, entities);
  });
  assignIds(modules);
  const moduleIds = new Map(
    modules.map(({ attributes }) => [`${attributes.format}\0${attributes.path}`, attributes._id]),
  );
  const records = rows.flatMap((row): SyncRecord[] => {
    const { definition, synced } = row;
    if (held.has(row) || !definition) return held.has(row) && synced ? [synced] : [];
    const inDefinitions = asRead.get(row) ?? '';
    const inProject = isRenamed ? fingerprintOf(definition.node) : inDefinitions;
    const ref = definition.isModule ? moduleIds.get(placeOf(definition)) : definition.node.attributes._id;
    return [{ ...definition, fingerprints: { ref, inDefinitions, inProject } }];
  });
  return { modules, synced: toSyncedModules(records) };
}

/** Ids outlast a move or a change of format, and a module keeps the name that it was given. */
function inheritIdentities(rows: readonly Row[]): void {
  const arrivals = rows.flatMap(({ project, definition }) => (definition && !project ? [definition] : []));
  const departures = rows.flatMap(({ project, definition }) => (project && !definition ? [project] : []));
  const pairs = pairUp(arrivals, departures, ({ isModule, name, path }) => (isModule ? `module ${path}` : name));
  for (const { project, definition } of rows) if (project && definition) pairs.set(definition, project);
  for (const [{ isModule, node, module }, before] of pairs) {
    if (before.id) (isModule ? module : node).attributes._id = before.id;
    if (isModule) module.attributes.name = before.module.attributes.name ?? '';
  }
}
