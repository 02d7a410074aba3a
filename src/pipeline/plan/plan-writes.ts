// The way from a model to planned files: place, read what is there, merge, read back.
import { dirname } from 'node:path';
import type { Format } from '../../config/configuration.js';
import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import type { FilePlan } from '../../files/file-plan.js';
import { commonAncestor, isInside } from '../../files/paths.js';
import { isSame } from '../../model/canonical.js';
import { placedEntities, formatOf, pathOf, type Placed, settingsOf, withEntities } from '../../model/entities.js';
import { inheritShape, inOrderOf } from '../../model/inherit-shape.js';
import { children, type Element, element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { pairUp } from '../../tree/pair-up.js';
import { type Batch, batchesOf, oneBatch } from './batches.js';
import { MergeRecord } from '../verify/merge-record.js';
import { readBack } from '../verify/read-back.js';
import { readPresent } from './read-present.js';
import type { Run } from '../run/run.js';
import type { FoundModule } from '../../kit/script-api.js';
import { errorsOnly, openContext } from '../scripts/script-context.js';

export interface PlanOptions {
  /** Sends the result to this folder, laid out as it would be under `sourceFolders`. */
  out?: { folder: string; sourceFolders: readonly string[] };
  /** Plans every file of the modules, changed or not. */
  whole?: boolean;
  /** The regions, notes and positions for a design. */
  drawing?: Element;
  /** Definitions to take out of the files that they share with others. */
  removed?: readonly Pick<Placed, 'name' | 'file'>[];
}

export interface Planned {
  /** For each wanted entity or module, what the files held before. */
  present: Map<Element, Element>;
  /** For each wanted entity or module, what the planned files hold. */
  written: Map<Element, Element>;
}

export const placeOf = ({ name, file }: Pick<Placed, 'name' | 'file'>): string => `${file}\0${name}`;

/** Plans the files of `modules`, and reports what would not arrive in them. `modules` are placed on the way. */
export async function planWrites(
  run: Run,
  modules: readonly Module[],
  plan: FilePlan,
  options: PlanOptions = {},
): Promise<Planned> {
  const byFormat = [...groupBy(modules, formatOf)].map(([name, group]) => [run.format(name), group] as const);
  for (const [format, group] of byFormat) {
    await (await openContext(run, format, plan)).call('place', element('model', {}, group));
    reportClashes(run, format, group);
  }
  run.log.haltOnErrors();
  if (options.out) {
    const { folder, sourceFolders } = options.out;
    const files = placedEntities(modules).flatMap(({ file, entity }) =>
      file && !isInside(folder, file) ? [entity.attributes._reach || dirname(file)] : [],
    );
    const base = commonAncestor([...sourceFolders, ...files]);
    if (files.length > 0) plan.redirect(base, folder);
  }
  const planned: Planned = { present: new Map(), written: new Map() };
  for (const [format, group] of byFormat) {
    const batches = options.removed?.length
      ? oneBatch(group)
      : await batchesOf(await openContext(run, format, plan), group);
    for (const batch of batches) await planBatch(run, format, batch, plan, options, planned);
  }
  return planned;
}

async function planBatch(
  run: Run,
  format: Format,
  { modules, originals, isInOtherBatch }: Batch,
  plan: FilePlan,
  { out, whole, drawing, removed = [] }: PlanOptions,
  planned: Planned,
): Promise<void> {
  const context = (await openContext(run, format, plan)).with({ isInOtherBatch });
  if (!format.readable) {
    // A format that cannot be read has nothing to merge or compare, so its script alone is responsible for the files.
    return context.call('export', element('model', {}, modules), element('model'));
  }
  let destinations = destinationsOf(format, modules, removed);
  const present = await readPresent(run, context.with({ report: errorsOnly(run.report) }), destinations);
  const pairs = pairEntities(modules, present);
  for (const [wanted, existing] of pairs) planned.present.set(wanted, existing);
  const { complete, differs } = completed(modules, present, pairs, new Set(removed.map(placeOf)));
  const filesOf = (): string[] => destinations.flatMap(({ files }) => files);
  // A class with both annotations and attributes must still be rewritten, to remove the old notation.
  const holdsSource = format.type === 'classes' && modules.some((it) => it.attributes['_source-type'] === 'classes');
  const needsExport = differs || holdsSource || filesOf().some((file) => !plan.read(file));
  const merges = new MergeRecord();
  const foreseen: Finding[] = [];
  if (needsExport) {
    run.formatThatIs('writable', format.name);
    const report: Report = (finding) => {
      if (finding.severity === 'loss') foreseen.push(finding);
      run.report(finding);
    };
    const exporter = merges.watch(context.with({ report }));
    const existing = present.filter(({ attributes }) => !attributes._new);
    const models = [element('model', {}, complete), element('model', {}, existing)] as const;
    await exporter.call('export', ...models, drawing);
    await exporter.call('adaptClasses', ...models);
    run.log.haltOnErrors();
    // Only the export may know the name of a file, such as that of a new migration.
    destinations = destinationsOf(format, modules, removed);
  }
  // An unchanged file still belongs in the result.
  for (const file of out || whole ? filesOf() : []) plan.write(file, plan.read(file)?.text ?? '');
  const exported = { wanted: complete, present, destinations, merges, foreseen, isTrial: plan.startsEmpty };
  const written = needsExport ? await readBack(run, context, exported) : present;
  for (const [wanted, result] of pairEntities(modules, written)) planned.written.set(wanted, result);
  originals.forEach((module, index) => {
    const [earlier, part] = [planned.written.get(module), written[index] ?? modules[index] ?? module];
    if (earlier) earlier.children = earlier.children.concat(children(part, 'entity'));
    else planned.written.set(module, { ...part });
  });
}

function destinationsOf(
  format: Format,
  modules: readonly Module[],
  removed: NonNullable<PlanOptions['removed']>,
): FoundModule[] {
  const claimed = new Set<string>();
  return modules.map((module) => {
    const path = pathOf(module);
    const own = placedEntities([module]).map(({ file }) => file);
    const inClasses =
      format.type === 'classes' ? removed.map(({ file }) => file).filter((file) => file && isInside(path, file)) : [];
    const others = module.attributes._files?.split('\n').filter(Boolean) ?? [];
    const files = [...(format.type === 'file' ? [path] : []), ...own, ...inClasses, ...others].flatMap((file) =>
      file === undefined || claimed.has(file) || !claimed.add(file) ? [] : [file],
    );
    return { name: module.attributes.name ?? '', path, files };
  });
}

/** An entity that was renamed in place has its earlier name in `_was`. */
function pairEntities(wanted: readonly Element[], present: readonly Element[]): Map<Element, Element> {
  const earlierPlace = ({ entity, name, file }: Placed): string =>
    placeOf({ name: entity.attributes._was ?? name, file });
  const pairs = pairUp(placedEntities(wanted), placedEntities(present), placeOf, earlierPlace);
  return new Map([...pairs].map(([a, b]) => [a.entity, b.entity]));
}

/** `modules` in the shape of the files, with the other entities that those files hold. */
function completed(
  modules: readonly Module[],
  present: readonly Element[],
  pairs: Map<Element, Element>,
  removed: Set<string>,
): { complete: Element[]; differs: boolean } {
  const paired = new Set(pairs.values());
  let differs = false;
  const complete = modules.map((module, index) => {
    const existing = present[index] as Element;
    const own = children(module, 'entity');
    const unpaired = placedEntities([existing]).filter(({ entity }) => !paired.has(entity));
    const others = unpaired.filter((placed) => !removed.has(placeOf(placed))).map(({ entity }) => entity);
    differs ||= others.length < unpaired.length || !isSame(settingsOf(module), settingsOf(existing));
    for (const entity of own) {
      const counterpart = pairs.get(entity);
      differs ||= !counterpart || !isSame(entity, counterpart);
      if (counterpart) inheritShape(entity, counterpart);
    }
    for (const entity of others) pairs.set(entity, entity);
    const result = withEntities(module, []);
    if (!existing.attributes._new) inheritShape(result, withEntities(existing, []));
    result.children.push(...inOrderOf(existing.children, [...own, ...others], pairs));
    return result;
  });
  return { complete, differs };
}

function reportClashes(run: Run, format: Format, modules: readonly Module[]): void {
  const hint = 'Leave one out with --exclude or --from.';
  for (const [file, sharing] of groupBy(placedEntities(modules), ({ file }) => file)) {
    const [first] = sharing;
    const sourceOf = ({ entity, file }: Placed): string | undefined => entity.attributes._source ?? file;
    const clash = sharing.find(
      (other) =>
        first &&
        (other.name === first.name
          ? sourceOf(other) !== sourceOf(first)
          : other.module !== first.module && format.type !== 'classes'),
    );
    const unplaced = file === undefined ? first : undefined;
    if (!clash && !unplaced) continue;
    const message = unplaced
      ? `${unplaced.name} has no file in the format ${format.name}.`
      : `${clash?.name} and ${first?.name} from ${first && sourceOf(first)} would both be written to ${first?.file}.`;
    const { entity, name } = (unplaced ?? clash) as Placed;
    run.report({ severity: 'error', code: 'FILE_CLASH', at: entity.attributes._at, entity: name, message, hint });
  }
}
