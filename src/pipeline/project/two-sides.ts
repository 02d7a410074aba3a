// Lines up the project file, the definitions, and their fingerprints from the last import or export.
import type { DiagnosticCode } from '../../diagnostics/codes.js';
import { fingerprintOf } from '../../model/canonical.js';
import type { Difference } from '../../model/differences.js';
import { formatOf, pathOf, placedEntities, settingsOf } from '../../model/entities.js';
import type { Fingerprints, Project } from '../../model/project/project.js';
import type { Element, Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { pairUp } from '../../tree/pair-up.js';
import { compareMeaning, describeDifference } from '../verify/compare-meaning.js';
import type { Run } from '../run/run.js';

/** An entity, or a module's own settings, as one of the three sides has it. */
interface Entry {
  isModule: boolean;
  /** The class name. Empty for a module. */
  name: string;
  id: string | undefined;
  format: string;
  /** The module's path. */
  path: string;
  file: string | undefined;
}

export interface Present extends Entry {
  node: Element;
  module: Module;
}

export interface Synced extends Entry {
  fingerprints: Fingerprints;
}

export interface Row {
  label: string;
  format: string;
  project?: Present;
  synced?: Synced;
  definition?: Present;
  /** It comes from a database that this run has not read, so nothing is known of the definition. */
  isUnread?: boolean;
  /** From the project file on the left to the definitions on the right. */
  differences: Difference[];
}

const inModule = ({ isModule, format, path, name }: Entry): string => [isModule, format, path, name].join('\0');
const inFile = ({ format, file, name }: Entry): string | undefined => file && [format, file, name].join('\0');
const inFormat = ({ format, name }: Entry): string | undefined => (name ? `${format}\0${name}` : undefined);
const byId = (entry: Entry): string | undefined => entry.id && inModule({ ...entry, name: entry.id });

export async function lineUp(run: Run, project: Project, definitions: readonly Element[]): Promise<Row[]> {
  const [inProject, inDefinitions] = [presentIn(project.modules), presentIn(definitions)];
  const synced = project.synced.flatMap((module): Synced[] => {
    const { format, path } = module;
    return [
      { isModule: true, name: '', id: module.ref, format, path, file: undefined, fingerprints: module },
      ...module.entities.map((entity) => ({
        isModule: false,
        name: entity.name,
        id: entity.ref,
        format,
        path,
        file: entity.file,
        fingerprints: entity,
      })),
    ];
  });
  // A new name means a new file unless the module is one file, or the project says what it was renamed from.
  const defined = new Set(inDefinitions.map(inModule));
  const awaitsRename = (entry: Entry | Present): boolean =>
    !('node' in entry) ||
    (defined.has(inModule({ ...entry, name: entry.node.attributes._was ?? entry.name })) &&
      !defined.has(inModule(entry)));
  const renamed = (entry: Entry): string | undefined =>
    run.format(entry.format).type === 'file' || awaitsRename(entry) ? byId(entry) : undefined;
  const projectOf = pairUp(synced, inProject, (entry) => entry.id && byId(entry) + entry.name, inModule, renamed);
  const bound = new Set(projectOf.values());
  const anchors = [...synced, ...inProject.filter((entry) => !bound.has(entry))];
  const definitionOf = pairUp(anchors, inDefinitions, inFile, inModule, inFormat);
  pairRenamedRecords(synced, inDefinitions, definitionOf);
  const found = new Set(definitionOf.values());

  const rows = [
    ...anchors.map((anchor) =>
      'fingerprints' in anchor
        ? rowOf(anchor, projectOf.get(anchor), anchor, definitionOf.get(anchor))
        : rowOf(anchor, anchor, undefined, definitionOf.get(anchor)),
    ),
    ...inDefinitions.filter((entry) => !found.has(entry)).map((entry) => rowOf(entry, undefined, undefined, entry)),
  ];
  const read = new Set(definitions.map(pathOf));
  const databases = new Set(run.formats.filter(({ isDatabase }) => isDatabase).map(({ name }) => name));
  for (const row of rows)
    row.isUnread = databases.has(row.format) && !read.has((row.definition ?? row.project ?? row.synced)?.path ?? '');
  for (const [format, group] of groupBy(
    rows.filter(({ isUnread }) => !isUnread),
    (row) => row.format,
  )) {
    const versions = group.map((row) => ({
      row,
      left: comparable(row, row.project),
      right: comparable(row, row.definition),
    }));
    for (const [{ row }, differences] of await compareMeaning(run, run.format(format), versions))
      row.differences = differences;
  }
  return rows;
}

/**
 * A replace-all in the project file renames an entity's record along with the entity. The record still has the
 * fingerprint of the definition, which covers the class's name, so it finds that definition again.
 */
function pairRenamedRecords(
  synced: readonly Synced[],
  definitions: readonly Present[],
  pairs: Map<Entry, Present>,
): void {
  const found = new Set(pairs.values());
  const records = synced.filter((record) => !record.isModule && !pairs.has(record));
  const strays = definitions.filter((definition) => !found.has(definition));
  const byFingerprint = (entry: Synced | Present): string =>
    `${entry.format}\0${'node' in entry ? fingerprintOf(entry.node) : entry.fingerprints.inDefinitions}`;
  for (const [record, definition] of pairUp(records, strays, byFingerprint)) {
    pairs.set(record, definition);
    Object.assign(record, { name: definition.name, file: definition.file });
  }
}

function presentIn(modules: readonly Module[]): Present[] {
  return modules.flatMap((module) => {
    const shared = { module, format: formatOf(module), path: pathOf(module) };
    return [
      { ...shared, isModule: true, name: '', id: module.attributes._id, file: undefined, node: settingsOf(module) },
      ...placedEntities([module]).map(({ entity, name, file }) => ({
        ...shared,
        isModule: false,
        name,
        id: entity.attributes._id,
        file,
        node: entity,
      })),
    ];
  });
}

function rowOf(anchor: Entry, project?: Present, synced?: Synced, definition?: Present): Row {
  const label = anchor.isModule
    ? `module ${(project ?? definition)?.module.attributes.name ?? anchor.path}`
    : anchor.name;
  return { label, format: anchor.format, project, synced, definition, differences: [] };
}

/** A module that only one side has is reported through its entities, so it is compared only if both have it. */
function comparable(row: Row, side: Present | undefined): Element | undefined {
  return side?.isModule && !(row.project && row.definition) ? undefined : side?.node;
}

export function changedInProject({ project, synced }: Row): boolean {
  return (project && fingerprintOf(project.node)) !== synced?.fingerprints.inProject;
}

export function changedInDefinitions({ definition, synced, isUnread }: Row): boolean {
  return !isUnread && (definition && fingerprintOf(definition.node)) !== synced?.fingerprints.inDefinitions;
}

export function reportRow(
  run: Run,
  row: Row,
  severity: 'difference' | 'warning',
  code: DiagnosticCode,
  hint: string,
): void {
  for (const difference of row.differences) {
    const [preferred, other] =
      code === 'PROJECT_CHANGED' ? [difference.leftAt, difference.rightAt] : [difference.rightAt, difference.leftAt];
    run.report({
      severity,
      code,
      at: preferred ?? other,
      entity: (row.project ?? row.definition)?.name || undefined,
      setting: difference.setting,
      message: describeDifference(row.label, difference, 'the project file', 'the definitions'),
      hint,
    });
  }
}
