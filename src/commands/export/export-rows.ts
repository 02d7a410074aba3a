// What an export does with each row of the two sides: hold it back, write it, and record it as in step.
import { fingerprintOf } from '../../model/canonical.js';
import { formatOf, settingsOf, withEntities } from '../../model/entities.js';
import type { Project } from '../../model/project/project.js';
import type { SyncRecord } from '../../model/project/sync-records.js';
import { children, type Element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { inheritHome } from '../../pipeline/read/designs.js';
import type { Planned } from '../../pipeline/plan/plan-writes.js';
import { isReadBetter, READ_BETTER_HINT } from '../../pipeline/project/earlier-readings.js';
import type { TwoSidesOptions } from '../../pipeline/run/result.js';
import type { Run } from '../../pipeline/run/run.js';
import {
  changedInDefinitions,
  changedInProject,
  type Present,
  reportRow,
  type Row,
} from '../../pipeline/project/two-sides.js';

/** Holds back the rows whose definitions have changed, because an export would undo that change. */
export function holdChangedDefinitions(
  run: Run,
  rows: readonly Row[],
  { force, prune, skipChanged }: TwoSidesOptions & { prune?: boolean },
): Set<Row> {
  const isWritten = (row: Row): boolean => Boolean(row.project ?? (prune && row.synced));
  const held = rows.filter(
    (row) => !force && isWritten(row) && row.differences.length > 0 && changedInDefinitions(row),
  );
  const hint =
    'The definitions changed since the last import or export. Import them, leave the change with --skip-changed, or undo it with --force.';
  for (const row of held) {
    if (isReadBetter(run, row)) reportRow(run, row, 'warning', 'DEFINITION_CHANGED', READ_BETTER_HINT);
    else reportRow(run, row, skipChanged ? 'warning' : 'difference', 'DEFINITION_CHANGED', hint);
  }
  return new Set(held);
}

/** A database is never written, so its module is exported only in another format. */
export function holdDatabases(run: Run, { modules }: Project, rows: readonly Row[], held: Set<Row>): void {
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
export function wantedModules(run: Run, project: Project, rows: readonly Row[], held: Set<Row>): Module[] {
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

/** The entities whose definitions are gone or were not read, where the project file still has them as they were. */
export function asLastSynced(rows: readonly Row[]): Module[] {
  const known = rows.filter((row) => !row.definition && (row.isUnread || (row.synced && !changedInProject(row))));
  const entities = known.flatMap(({ project }) => (project && !project.isModule ? project : []));
  return [...groupBy(entities, ({ module }) => module)].map(([module, own]) =>
    withEntities(
      module,
      own.map(({ node }) => node),
    ),
  );
}

export function syncRecords(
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
