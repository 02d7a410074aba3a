import type { Format } from '../config/configuration.js';
import { Refusal } from '../diagnostics/diagnostic.js';
import { FilePlan } from '../files/file-plan.js';
import { folderOf, isInside, isUrl, portablePath } from '../files/paths.js';
import { entitiesOf, formatOf, type Placed, withEntities } from '../model/entities.js';
import { children, type Element, element } from '../tree/element.js';
import { groupBy } from '../tree/group-by.js';
import { accountForInput } from './account-for-input.js';
import { scansFor } from './application.js';
import { commit, recoverBatches } from './commit.js';
import { compareMeaning, describeDifference } from './compare-meaning.js';
import { drawingOf } from './designs.js';
import { runHook } from './hooks.js';
import { type Planned, planWrites } from './plan-writes.js';
import { readDefinitions, refuseIfEmpty, reportLeftBehind } from './read-definitions.js';
import { removeSources } from './remove-sources.js';
import type { CommonOptions, Result, ScanOptions, WriteOptions } from './result.js';
import { retarget } from './retarget.js';
import { Run } from './run.js';
import { openContext } from './script-context.js';
import { convertibleTo, isConvertedTo } from './stores.js';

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
export function convert(options: ConvertOptions): Promise<Result> {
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
    // An earlier result is no source.
    for (const scan of scans) {
      if (out && out !== scan.path && isInside(scan.path, out))
        scan.exclude = [...scan.exclude, `/${portablePath(scan.path, out)}`];
    }
    run.enter(run.rootOf(scans), scans);
    const target = run.formatThatIs('writable', options.to);
    const writable = out || run.application.root;
    recoverBatches(run, [writable]);

    await runHook(run, 'onStart.export', [target]);
    const definitions = await readDefinitions(run, run.formatsToRead(options.from));
    refuseIfEmpty(run, definitions);
    definitions.modules = convertibleTo(run, definitions.modules, target);
    const { sources, overruled } = await oneDefinitionEach(run, definitions.modules, target);
    run.summarize(sources);
    const converted = sources.filter((module) => formatOf(module) !== target.name);
    reportLeftBehind(
      run,
      definitions,
      (format, file) =>
        isConvertedTo(run, format, target) && !overruled.some((it) => it.format === format && it.file === file),
    );
    await accountForInput(
      run,
      definitions.modules.filter((module) => formatOf(module) !== target.name && run.format(formatOf(module)).writable),
    );

    const plan = new FilePlan(run.disk);
    const wanted = await retarget(run, sources, target, plan, out);
    const sourceFolders = scans.map(({ path }) => (isUrl(path) ? run.application.root : folderOf(path)));
    const planned = await planWrites(run, wanted, plan, {
      out: out ? { folder: out, sourceFolders } : undefined,
      drawing: target.isDesign ? await drawingOf(run, definitions.designs) : undefined,
    });
    await warnOfOverwrites(run, target, wanted, planned);
    if (options.removeSource) removeSources(run, definitions.modules, wanted, plan);
    if (converted.length > 0) await (await openContext(run, target, plan)).call('advise', element('model', {}, wanted));
    for (const [name, modules] of groupBy(converted, formatOf))
      await (await openContext(run, run.format(name), plan)).call('leave', element('model', {}, modules));
    await commit(run, plan, [writable]);
    await runHook(run, 'onFinish.export', [target]);
  });
}

/**
 * A class may be defined in several formats, as it is after a conversion. One in the target format
 * gives way to a source. Two sources must agree.
 */
async function oneDefinitionEach(
  run: Run,
  modules: readonly Element[],
  target: Format,
): Promise<{ sources: Element[]; overruled: Placed[] }> {
  // Of two mappings in one file, such as annotations and loadMetadata(), that in the target's syntax counts.
  const hasSyntax = ({ format }: Placed): boolean => run.format(format).syntax === target.syntax;
  const overrules = (one: Placed, other: Placed): boolean =>
    one.file === other.file && hasSyntax(one) && !hasSyntax(other);
  const dropped = new Set<Element>();
  const rivals: { left: Element; right: Element; first: Placed; other: Placed }[] = [];
  for (const namesakes of groupBy(entitiesOf(modules), ({ name }) => name).values()) {
    const main = namesakes.filter((other) => !namesakes.some((it) => overrules(it, other)));
    const first = main.find(({ format }) => format !== target.name) ?? main[0];
    for (const other of namesakes) {
      if (!first || other.format === first.format) continue;
      dropped.add(other.entity);
      if (other.format !== target.name) rivals.push({ left: first.entity, right: other.entity, first, other });
    }
  }
  for (const [format, group] of groupBy(rivals, ({ first }) => first.format)) {
    for (const [{ first, other }, [difference]] of await compareMeaning(run, run.format(format), group)) {
      const isAside = overrules(first, other);
      run.report({
        severity: isAside ? 'warning' : 'error',
        code: 'DUPLICATE_ENTITY',
        at: other.entity.attributes._at,
        entity: first.name,
        message: difference ? describeDifference(first.name, difference, first.format, other.format) : first.name,
        hint: isAside
          ? `${format} counts. Choose the other with --from.`
          : 'Say which to convert with --from or --exclude.',
      });
    }
  }
  run.log.haltOnErrors();
  const sources = modules.flatMap((module) => {
    const entities = children(module, 'entity');
    const kept = entities.filter((entity) => !dropped.has(entity));
    return kept.length === 0 && entities.length > 0 ? [] : [withEntities(module, kept)];
  });
  const standing = new Set(entitiesOf(sources).map(({ format, file }) => `${format} ${file}`));
  const overruled = rivals
    .filter(({ first, other }) => overrules(first, other) && !standing.has(`${other.format} ${other.file}`))
    .map(({ other }) => other);
  return { sources, overruled };
}

/** With no project file, nothing says which side is newer. The source wins, but not in silence. */
async function warnOfOverwrites(
  run: Run,
  target: Format,
  wanted: readonly Element[],
  { present, written }: Planned,
): Promise<void> {
  const versions = entitiesOf(wanted)
    .map(({ name, entity }) => ({ name, left: present.get(entity), right: written.get(entity) }))
    .filter(({ left, right }) => left && right);
  for (const [{ name }, differences] of await compareMeaning(run, target, versions)) {
    for (const difference of differences) {
      const message = describeDifference(name, difference, 'this file', 'the source, which replaces it');
      run.report({
        severity: 'warning',
        code: 'OVERWRITTEN',
        at: difference.leftAt,
        entity: name,
        setting: difference.setting,
        message,
      });
    }
  }
}
