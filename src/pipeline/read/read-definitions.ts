import { basename, dirname } from 'node:path';
import type { Format } from '../../config/configuration.js';
import { type Finding, Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { portablePath } from '../../files/paths.js';
import { placedEntities, pathOf } from '../../model/entities.js';
import type { Element, Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { standingDesigns } from './designs.js';
import { withoutGenerated } from './generated-classes.js';
import { HeldFindings } from './held-findings.js';
import { offerNamedFiles } from './named-files.js';
import { reportSkipped } from './odd-files.js';
import { reportPassedOver } from './passed-over.js';
import { readDatabases } from './read-databases.js';
import type { Run } from '../run/run.js';
import { scanApplications } from './scan-applications.js';
import type { FoundModule, ScriptContext } from '../../kit/script-api.js';
import { reportLeftovers, setAside, type Sifted, type Sifting, without } from './set-aside.js';

export interface Definitions extends Sifted {
  /** The modules of designs, with those that gave way to the definitions made from them. */
  designs: Element[];
  /** By format: what the files say and the model cannot hold. It is lost once the model leaves that format. */
  leftBehind: Map<string, Finding[]>;
  /** What else reading had to say. Where nothing is found, it holds the reason. */
  remarks: Finding[];
}

/** Scans the application and imports what it finds. Every bad file is reported before the run halts. */
export async function readDefinitions(
  run: Run,
  formats: readonly Format[],
  listener: Report = run.report,
  sifting?: Sifting,
): Promise<Definitions> {
  const definitions: Definitions = {
    modules: [],
    leftovers: [],
    unloaded: [],
    designs: [],
    leftBehind: new Map(),
    remarks: [],
  };
  const report: Report = (finding) => {
    definitions.remarks.push(finding);
    listener(finding);
  };
  const scanned = { contexts: [] as ScriptContext[], taken: new Set<string>() };
  await readDatabases(run, formats, report);
  await offerNamedFiles(run, formats);
  const present = formats.filter((format) => format.readable && run.application.scannedFiles(format).length > 0);
  const held = new HeldFindings(run);
  const standIns: Element[] = [];
  try {
    for (const format of present.toSorted((a, b) => Number(a.isDesign) - Number(b.isDesign))) {
      const leftBehind: Finding[] = [];
      const findings: Finding[] = [];
      definitions.leftBehind.set(format.name, leftBehind);
      const route = held.reportFor(format, (it) => (it.severity === 'loss' ? leftBehind.push(it) : report(it)));
      let modules: Module[] = [];
      for (const scan of await scanApplications(run, format, format.isDesign ? (one) => findings.push(one) : route)) {
        const { context, found, borrowed } = scan;
        scanned.contexts.push(context);
        for (const { files } of found) for (const file of files) scanned.taken.add(file);
        const imported = await importModules(run, context, [...found, ...borrowed]);
        modules.push(...imported.slice(0, imported.length - borrowed.length));
        standIns.push(...held.standInsFor(format, found, imported));
      }
      if (format.isDesign) {
        definitions.designs.push(...modules);
        modules = await standingDesigns(
          run,
          format,
          { designs: modules, others: definitions.modules, findings },
          route,
        );
      }
      // A folder whose files turned out to define nothing is no module.
      definitions.modules.push(...modules.filter((module) => format.type === 'file' || module.children.length > 0));
    }
    const written = withoutGenerated(run, definitions.modules, report);
    const { modules, leftovers, unloaded } = await setAside(run, [...written, ...standIns], sifting);
    held.drop(leftovers, modules);
    held.dropFoundTargets(modules);
    const nameless = new Set(placedEntities(standIns).map(({ entity }) => entity));
    Object.assign(definitions, { modules: without(modules, nameless), leftovers, unloaded });
  } finally {
    held.release();
  }
  if (!sifting?.conversion) reportLeftovers(run, definitions.leftovers, report);
  nameUniquely(definitions.modules, run.application.root);
  reportDuplicates(definitions.modules, report);
  reportSkipped(run, definitions.modules);
  await reportPassedOver(run, formats, scanned, report);
  run.log.haltOnErrors();
  return definitions;
}

export async function importModules(run: Run, context: ScriptContext, found: FoundModule[]): Promise<Element[]> {
  if (found.length === 0) return [];
  const { children: modules } = await context.call('import', found);
  for (const module of modules) module.attributes.format = context.format.name;
  for (const { entity } of placedEntities(modules)) {
    const file = entity.attributes._file ?? run.documents.sourceAt(entity.attributes._at)?.path;
    if (file) entity.attributes._file = file;
  }
  return modules;
}

/** Reports what `readDefinitions` left behind: as losses where `isConverted` says so, and otherwise as warnings. */
export function reportLeftBehind(
  run: Run,
  { leftBehind }: Definitions,
  isConverted: (format: string, file: string | undefined) => boolean,
): void {
  for (const [format, findings] of leftBehind) {
    for (const finding of findings) {
      const isLost = isConverted(format, run.documents.sourceAt(finding.at)?.path ?? finding.file);
      run.report({ ...finding, severity: isLost ? 'loss' : 'warning' });
    }
  }
}

export function refuseIfEmpty(run: Run, { modules, remarks, leftBehind }: Definitions): void {
  if (modules.length > 0) return;
  // The command may have held these back to judge them with the model, but now there will be no model.
  remarks.forEach(run.report);
  for (const finding of [...leftBehind.values()].flat()) run.report({ ...finding, severity: 'warning' });
  const { scans } = run.application;
  const sought = run.formats.filter(
    ({ name, readable, variantOf }) => readable && scans.some(({ format }) => (format ? format === name : !variantOf)),
  );
  const describe = ({ name, extensions, isDatabase }: Format): string =>
    isDatabase ? `${name} (only files and URLs that are named)` : `${name} (*.${extensions.join(', *.')})`;
  throw new Refusal({
    code: 'NOTHING_FOUND',
    message: `No definitions in ${scans.map(({ path }) => portablePath(run.cwd, path)).join(', ')}. Looked for ${sought.map(describe).join(', ')}.`,
    hint: 'vendor/, node_modules/, exclusions and what git ignores are skipped, unless you name them as a path.',
  });
}

/** Modules that share a name get the first part of their path, or their format, that sets them apart. */
function nameUniquely(modules: readonly Module[], root: string): void {
  const taken = new Set(modules.map(({ attributes }) => attributes.name));
  for (const [name, namesakes] of groupBy(modules, ({ attributes }) => attributes.name)) {
    for (const module of namesakes.slice(1)) {
      const path = pathOf(module);
      const qualifiers = [basename(path), basename(dirname(path)), module.attributes.format, portablePath(root, path)];
      const firstPath = pathOf(namesakes[0] ?? module).split(/[\\/]/);
      const qualified = qualifiers.filter((part) => part && !firstPath.includes(part)).map((part) => `${name}-${part}`);
      module.attributes.name = qualified.find((candidate) => !taken.has(candidate)) ?? `${name}-${taken.size}`;
      taken.add(module.attributes.name);
    }
  }
}

function reportDuplicates(modules: readonly Module[], report: Report): void {
  for (const module of modules) {
    for (const [name, [first, ...others]] of groupBy(placedEntities([module]), ({ name }) => name)) {
      for (const { entity, file } of others) {
        const where = file === first?.file ? 'earlier in this file' : `in ${basename(first?.file ?? '')}`;
        const message = `${name} is also defined ${where}.`;
        report({ severity: 'warning', code: 'DUPLICATE_ENTITY', at: entity.attributes._at, entity: name, message });
      }
    }
  }
}
