// Sets aside the leftovers: definitions that no driver loads, beside those that the application does use.
import { basename } from 'node:path';
import type { Format } from '../../config/configuration.js';
import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import { placedEntities, pathOf, type Placed, withEntities } from '../../model/entities.js';
import type { Project } from '../../model/project/project.js';
import { children, type Element, type Module, walk } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { type Judged, judgeLiveness } from './liveness.js';
import type { Run } from '../run/run.js';

export interface Sifting {
  /** Keeps a definition whatever the configuration says, as one that the project file has already. */
  keeps?: (definition: Judged) => boolean;
  /** Sets aside all that is not live, since only some of the formats are read and the rest may have the live ones. */
  isStrict?: boolean;
  /** Sets aside only those whose class has another definition. */
  needsRival?: boolean;
  conversion?: {
    target: Format;
    /** Picks the sources whose class is in the target format too, and for which converting would change nothing. */
    convertedAlready(pairs: { source: Judged; result: Judged }[]): Promise<Set<Judged>>;
  };
}

export interface Leftover extends Judged {
  /** The definition of its class that counts in its place. */
  rival?: Judged;
}

export interface Sifted {
  modules: Module[];
  leftovers: Leftover[];
  /** Those that are kept although nothing loads them, since nothing that was read is loaded in their place. */
  unloaded: Judged[];
}

const NOT_READ = { severity: 'notice', code: 'NOT_LOADED', outcome: 'read' } as const;

const classOf = ({ application, name }: Judged): string => `${application}\0${name}`;

const folderOf = ({ module, format }: Judged): string => `${format} ${pathOf(module)}`;

export async function setAside(run: Run, modules: Module[], sifting: Sifting = {}): Promise<Sifted> {
  const all = await judgeLiveness(run, modules);
  const target = sifting.conversion?.target.name;
  const isNamed = ({ file }: Judged): boolean => run.application.scans.some(({ path }) => path === file);
  // What an earlier conversion wrote is not live until the driver is switched.
  const suspects = all.filter(
    (it) => it.state === 'not-live' && it.format !== target && !isNamed(it) && !sifting.keeps?.(it),
  );
  if (suspects.length === 0) return { modules, leftovers: [], unloaded: [] };

  const byClass = groupBy(all, classOf);
  const inUse = new Set(
    all
      .filter(({ state, format }) => state === 'live' || (state === 'not-live' && format === target))
      .flatMap(({ application, driver, state }) => [driver, state === 'live' || driver ? application : undefined]),
  );
  const leftovers = new Map<Judged, Judged | undefined>();
  const repeated: { source: Judged; result: Judged }[] = [];
  for (const suspect of suspects) {
    const rivals = (byClass.get(classOf(suspect)) ?? []).filter((it) => it !== suspect && it.name !== '');
    const standing = rivals.find(({ state, format }) => state !== 'not-live' && format !== target);
    const result = rivals.find(({ format }) => format === target);
    // A driver with nothing to load has been switched ahead of the conversion, or not yet after it.
    const isBesideUsed = inUse.has(suspect.driver ?? suspect.application);
    if (standing) leftovers.set(suspect, standing);
    else if (result && isBesideUsed) repeated.push({ source: suspect, result });
    else if (sifting.isStrict || (isBesideUsed && !sifting.needsRival)) leftovers.set(suspect, undefined);
  }
  const done = repeated.length > 0 ? await sifting.conversion?.convertedAlready(repeated) : undefined;
  for (const { source, result } of repeated) if (!done?.has(source)) leftovers.set(source, result);
  keepWhatIsNeeded(run, all, leftovers);

  const dropped = new Set([...leftovers.keys()].map(({ entity }) => entity));
  return {
    modules: without(modules, dropped),
    leftovers: [...leftovers].map(([leftover, rival]) => ({ ...leftover, rival })),
    unloaded: suspects.filter((it) => !leftovers.has(it) && !done?.has(it)),
  };
}

/**
 * Keeps the leftovers that other definitions need: their parents and targets that have no other definition, the rest of
 * their files, and broken files beside them.
 */
function keepWhatIsNeeded(run: Run, all: readonly Judged[], leftovers: Map<Judged, Judged | undefined>): void {
  const byClass = groupBy([...leftovers.keys()], classOf);
  const byFile = groupBy([...leftovers.keys()], ({ format, file }) => `${format} ${file}`);
  const unread = groupBy(
    [...leftovers.keys()].filter(({ name }) => name === ''),
    folderOf,
  );
  const kept = all.filter((it) => !leftovers.has(it));
  for (const definition of kept) {
    const { format, file } = definition;
    const needed = file && run.format(format).type !== 'classes' ? [...(byFile.get(`${format} ${file}`) ?? [])] : [];
    needed.push(...(unread.get(folderOf(definition)) ?? []));
    walk(definition.entity, ({ attributes }) => {
      for (const name of [attributes.extends, attributes.target, attributes.class])
        needed.push(
          ...(name ? (byClass.get(classOf({ ...definition, name })) ?? []) : []).filter((it) => !leftovers.get(it)),
        );
    });
    for (const other of needed) if (leftovers.delete(other)) kept.push(other);
  }
}

/** `modules` less some entities, and less the modules that have no others. */
export function without(modules: readonly Module[], dropped: ReadonlySet<Element>): Module[] {
  return modules.flatMap((module) => {
    const entities = children(module, 'entity');
    const kept = entities.filter((entity) => !dropped.has(entity));
    if (kept.length === entities.length) return module;
    return kept.length === 0 ? [] : withEntities(module, kept);
  });
}

/** For `Sifting.keeps`: the project keeps the definitions that it has, even if the application no longer loads them. */
export function knownTo({ modules, synced }: Project): (definition: Placed) => boolean {
  const known = new Set([
    ...placedEntities(modules).map(({ format, module, name }) => `${format} ${pathOf(module)} ${name}`),
    ...synced.flatMap(({ format, path, entities }) => entities.map(({ name }) => `${format} ${path} ${name}`)),
  ]);
  return ({ format, module, name }) => known.has(`${format} ${pathOf(module)} ${name}`);
}

/** One line for each folder. `outcome` ends the sentence "It is not …". */
export function reportLeftovers(
  run: Run,
  leftovers: readonly Leftover[],
  report: Report,
  { outcome, ...kind }: Pick<Finding, 'severity' | 'code'> & { outcome: string } = NOT_READ,
): void {
  for (const group of groupBy(leftovers, folderOf).values()) {
    const [first] = group as [Leftover];
    const { caption } = run.format(first.format);
    const subject =
      group.length === 1
        ? `The application does not load this mapping${first.name && ` of ${first.name}`}`
        : `The application does not load ${group.length} mappings in this folder (${caption}), such as ${basename(first.file ?? first.name)}`;
    const [it, is] = group.length === 1 ? ['it', 'It is'] : ['them', 'They are'];
    report({
      ...kind,
      ...(group.length === 1
        ? { file: first.file, at: first.entity.attributes._at, entity: first.name || undefined }
        : { file: pathOf(first.module) }),
      message: `${subject}${first.reason ? `: ${first.reason}` : ''}. ${is} not ${outcome}.`,
      hint: `Delete ${it}, or leave ${it} out with --exclude. To use ${it} all the same, name ${group.length === 1 ? 'the file' : 'the folder'} alone, with --from ${first.format}.`,
    });
  }
}
