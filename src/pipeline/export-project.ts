import { FilePlan } from '../files/file-plan.js';
import { portablePath } from '../files/paths.js';
import { fingerprintOf } from '../model/canonical.js';
import { entitiesOf, formatOf, pathOf, settingsOf, withEntities } from '../model/entities.js';
import { drawingIn } from '../model/project/drawing.js';
import { assignIds } from '../model/project/ids.js';
import type { Project } from '../model/project/project.js';
import { type SyncRecord, toSyncedModules } from '../model/project/sync-records.js';
import { findRenames } from '../rename/find-renames.js';
import { children, type Element, element } from '../tree/element.js';
import { groupBy } from '../tree/group-by.js';
import { commit, commitAsOneFile, recoverBatches } from './commit.js';
import { inheritHome } from './designs.js';
import { runHook } from './hooks.js';

import { type Planned, planWrites } from './plan-writes.js';
import { ProjectFile } from './project-file.js';
import { readDefinitions, reportLeftBehind } from './read-definitions.js';
import type { CommonOptions, Result, TwoSidesOptions, WriteOptions } from './result.js';
import { retarget } from './retarget.js';
import { Run } from './run.js';
import { errorsOnly, openContext } from './script-context.js';
import { convertibleTo, isConvertedTo } from './stores.js';
import { changedInDefinitions, changedInProject, lineUp, type Present, reportRow, type Row } from './two-sides.js';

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
    const isRenaming = findRenames(rows.filter((row) => !held.has(row)));
    if (isRenaming && !isConversion) await (await import('../rename/apply-renames.js')).applyRenames(run, own, plan);
    const wanted = isConversion ? await retarget(run, own, target, plan, out) : own;
    if (isRenaming && isConversion && target.type === 'classes')
      await (await import('../rename/apply-renames.js')).applyRenames(run, wanted, plan);
    const removed =
      isCopy || isConversion
        ? []
        : removeLeftovers(
            run,
            rows.filter((row) => !held.has(row)),
            wanted,
            plan,
            options,
          );
    const planned = await planWrites(run, wanted, plan, {
      removed,
      whole: isCopy,
      drawing: targets.some(({ isDesign }) => isDesign) ? drawingIn(file.tree as Element) : undefined,
      out: out ? { folder: out, sourceFolders: [run.application.root] } : undefined,
    });
    if (isConversion) await (await openContext(run, target, plan)).call('advise', element('model', {}, wanted));
    for (const [name, modules] of groupBy(isConversion ? definitions.modules : [], formatOf)) {
      if (isConvertedTo(run, name, target))
        await (await openContext(run, run.format(name), plan)).call('leave', element('model', {}, modules));
    }
    if (!isCopy && !isConversion) {
      const records = syncRecords(rows, held, new Set(removed), wanted, planned);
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

/** The rows that an export would undo a change in. */
function holdChangedDefinitions(
  run: Run,
  rows: readonly Row[],
  { force, prune, skipChanged }: ExportOptions,
): Set<Row> {
  const isWritten = (row: Row): boolean => Boolean(row.project ?? (prune && row.synced));
  const held = rows.filter(
    (row) => !force && isWritten(row) && row.differences.length > 0 && changedInDefinitions(row),
  );
  const hint =
    'The definitions changed since the last import or export. Import them, leave the change with --skip-changed, or undo it with --force.';
  for (const row of held) reportRow(run, row, skipChanged ? 'warning' : 'difference', 'DEFINITION_CHANGED', hint);
  return new Set(held);
}

/** A database is never written, so its module is exported only in another format. */
function holdDatabases(run: Run, { modules }: Project, rows: readonly Row[], held: Set<Row>): void {
  const databases = modules.filter((module) => run.format(formatOf(module)).isDatabase);
  for (const { attributes } of databases) {
    run.report({
      severity: databases.length === modules.length ? 'error' : 'notice',
      code: 'UNSUPPORTED',
      at: attributes._at,
      message: `The module ${attributes.name} comes from a database, which ormshift does not write.`,
      hint: 'Name a format with --to, or print its tables with "ormshift sql".',
    });
  }
  for (const row of rows) if (row.isUnread) held.add(row);
}

/** The project's modules, with each entity in the file that holds it now. */
function wantedModules(run: Run, project: Project, rows: readonly Row[], held: Set<Row>): Element[] {
  const replacements = new Map<Element, Present | undefined>();
  for (const row of rows) {
    const { project: own, definition, synced } = row;
    if (!own) continue;
    const isRespelled = row.differences.length === 0 && changedInDefinitions(row) && !changedInProject(row);
    if (held.has(row) || isRespelled) replacements.set(own.isModule ? own.module : own.node, definition);
    const file = run.format(own.format).type === 'file' ? own.path : (definition ?? synced)?.file;
    if (file && !own.isModule) own.node.attributes._file = file;
    if (definition) inheritHome(own.node, definition.node);
  }
  return project.modules.map((module) => {
    const entities = children(module, 'entity').flatMap((entity) =>
      replacements.has(entity) ? (replacements.get(entity)?.node ?? []) : entity,
    );
    const result = withEntities(replacements.get(module)?.module ?? module, entities);
    result.attributes._id = module.attributes._id ?? '';
    return result;
  });
}

/** Reports the definitions that the project no longer has. With `prune`, gives them, and deletes files that hold nothing else. */
function removeLeftovers(
  run: Run,
  rows: readonly Row[],
  wanted: Element[],
  plan: FilePlan,
  { prune }: ExportOptions,
): Present[] {
  const leftovers = rows.flatMap(({ project, synced, definition }) =>
    !project && synced && definition && !definition.isModule ? [definition] : [],
  );
  for (const { name, node, file = '' } of leftovers) {
    const where = portablePath(run.cwd, file);
    run.report({
      severity: prune ? 'notice' : 'warning',
      code: 'REMOVED_ENTITY',
      at: node.attributes._at,
      entity: name,
      message: `${name} is no longer in the project, and its definition in ${where} ${prune ? 'is removed' : 'stays'}.`,
      hint: prune ? undefined : 'Remove it with --prune.',
    });
  }
  if (!prune) return [];
  const wantedFiles = new Set(entitiesOf(wanted).map(({ file }) => file));
  for (const [module, group] of groupBy(leftovers, ({ module }) => module)) {
    const { type } = run.format(formatOf(module));
    const leaving = new Set(group.map(({ node }) => node));
    const host = wanted.find((other) => formatOf(other) === formatOf(module) && pathOf(other) === pathOf(module));
    const staying = entitiesOf([module]).filter(({ entity, file }) => !leaving.has(entity) && !wantedFiles.has(file));
    const stayingByFile = groupBy(staying, ({ file }) => file);
    const emptied = new Set(group.flatMap(({ file }) => (file && !wantedFiles.has(file) ? [file] : [])));
    // A file is rewritten only through the entities that stay in it.
    const companions = [...emptied].flatMap((file) => stayingByFile.get(file) ?? []).map(({ entity }) => entity);
    const isDeletable =
      type === 'directory' || group.every(({ node }) => node.attributes['_own-file']) || (type === 'file' && !host);
    for (const file of emptied) if (isDeletable && !stayingByFile.has(file)) plan.delete(file);
    if (host) host.children.push(...companions);
    else if (companions.length > 0 || type === 'classes') wanted.push(withEntities(module, companions));
  }
  return leftovers;
}

function syncRecords(
  rows: readonly Row[],
  held: Set<Row>,
  removed: Set<Present>,
  wanted: readonly Element[],
  { written }: Planned,
): SyncRecord[] {
  const modulesById = new Map(wanted.map((module) => [module.attributes._id, module]));
  return rows.flatMap((row): SyncRecord[] => {
    const { project: own, synced, definition } = row;
    if (held.has(row)) return synced ? [synced] : [];
    if (!own) {
      const stays = synced && definition && !removed.has(definition);
      return stays ? [{ ...synced, fingerprints: { ...synced.fingerprints, ref: undefined } }] : [];
    }
    const { _id: ref, _file: file } = (own.isModule ? own.module : own.node).attributes;
    const result = written.get(own.isModule ? (modulesById.get(ref) ?? own.module) : own.node) ?? definition?.node;
    if (!result) return [];
    const inDefinitions = fingerprintOf(own.isModule ? settingsOf(result) : result);
    return [{ ...own, file, fingerprints: { ref, inDefinitions, inProject: fingerprintOf(own.node) } }];
  });
}
