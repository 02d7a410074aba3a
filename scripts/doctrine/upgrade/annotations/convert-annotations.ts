// The step "annotations": those of other libraries in the mapped classes become attributes.
import {
  ClassIndex,
  type Declared,
  entitiesOf,
  groupBy,
  lineageOf,
  nameOf,
  namespaceOf,
  type ScriptContext,
  shortName,
  type Upgrade,
} from 'ormshift/kit';
import { CodeReaders } from './code-readers.js';
import { Libraries, type Library, partsNamed } from './libraries.js';
import { listCodeReaders, listKept, listUnmapped } from './list-leftovers.js';
import { type Decision, planClass } from './plan-class.js';
import { switchReaders } from './reader-settings.js';
import { carryOverFromTraits } from './redeclared-properties.js';
import { type Conversion, rewriteFile } from './rewrite-file.js';
import type { Knowledge } from './translate-annotation.js';
import { Untranslatable } from './untranslatable.js';

const MAY_BE_ANNOTATION = /@([A-Z]|\w*\\)/;

const isConversion = (decision: Decision): decision is Conversion => !(decision.outcome instanceof Untranslatable);

/** Whether a setting chooses between annotations and attributes for the whole application. */
const readsOneForm = (library: Library | undefined): boolean =>
  library !== undefined && partsNamed(library, 'reader-setting').length > 0;

export async function convertAnnotations(context: ScriptContext, upgrade: Upgrade): Promise<void> {
  const [index, libraries] = [new ClassIndex(context), new Libraries(context.orm)];
  const knowledge = { upgrade, index, libraries, readers: new CodeReaders(context) };
  const mapped = await mappedClasses(knowledge);
  const inMapped = await planClasses(knowledge, mapped);
  const others = await planClasses(knowledge, await otherClasses(knowledge, mapped));
  const inUse = new Set(inMapped.map(({ library }) => library));
  const alongside = others.filter(({ library }) => inUse.has(library) && readsOneForm(library));
  const decisions = allOrNone([...inMapped, ...alongside]);
  const conversions = decisions.filter(isConversion);

  listKept(upgrade, decisions);
  listUnmapped(
    upgrade,
    others.filter(({ library }) => !readsOneForm(library)),
  );
  listCodeReaders(knowledge, conversions);
  askForReleases(upgrade, conversions);
  for (const [file, ofFile] of groupBy(conversions, ({ holder }) => holder.file))
    await rewriteFile(context, file, ofFile);
  await carryOverFromTraits(context, knowledge, mapped);
  await switchReaders(context, upgrade, [...new Set(conversions.flatMap(({ library }) => library ?? []))]);
}

async function planClasses(knowledge: Knowledge, classes: Iterable<Declared>): Promise<Decision[]> {
  const decisions: Decision[][] = [];
  for (const declared of classes) decisions.push(await planClass(knowledge, declared));
  return decisions.flat();
}

/** The classes of the model, with those of their parents and traits that are the application's own. */
async function mappedClasses({ upgrade, index }: Knowledge): Promise<Set<Declared>> {
  const classes = new Set<Declared>();
  for (const entity of entitiesOf(upgrade.after)) {
    const declared = await index.near(entity.attributes._file).find(nameOf(entity));
    if (!declared) continue;
    for (const holder of (await lineageOf(index, declared)).holders) if (!holder.isVendor) classes.add(holder);
  }
  return classes;
}

/** The application's other classes that mention one of the libraries. */
async function otherClasses({ index, libraries }: Knowledge, mapped: Set<Declared>): Promise<Declared[]> {
  const { context } = index;
  // A grouped import has a brace before the last part of the namespace.
  const prefixes = libraries.all.map(({ namespace }) => namespaceOf(namespace) || namespace);
  const classes: Declared[] = [];
  for (const file of context.applicationFiles(['php'])) {
    const text = context.readText(file);
    if (!prefixes.some((prefix) => text.includes(prefix)) || !MAY_BE_ANNOTATION.test(text)) continue;
    if (index.near(file).application !== index.application || index.isInRenamedVendor(file)) continue;
    classes.push(...(await index.load(file, { quiet: true })).filter((it) => !mapped.has(it)));
  }
  return classes;
}

/** A library that reads only one form would overlook an annotation that stays, so then all of its annotations stay. */
function allOrNone(decisions: Decision[]): Decision[] {
  const obstacles = decisions.filter((it) => readsOneForm(it.library) && !isConversion(it));
  return decisions.map((decision) => {
    const obstacle = obstacles.find(({ library }) => library === decision.library);
    if (!obstacle || !isConversion(decision)) return decision;
    const other = `@${shortName(obstacle.className)} in ${obstacle.holder.name}`;
    const reason = `${decision.library?.name} reads either annotations or attributes, and ${other} has to stay`;
    return { ...decision, outcome: new Untranslatable(reason, 'Mend that annotation, and upgrade again.') };
  });
}

function askForReleases(upgrade: Upgrade, conversions: Conversion[]): void {
  const signatures = new Set(conversions.flatMap(({ outcome }) => [outcome.signature, ...outcome.nested]));
  for (const { library, since } of signatures) {
    if (!library) continue;
    const reason = `the attributes of ${library.name}`;
    if (library.package && since) upgrade.needs(library.package, since, reason);
    for (const { attributes } of partsNamed(library, 'also-needs'))
      upgrade.needs(attributes.package ?? '', attributes.since ?? '', reason);
  }
  if (conversions.length > 0) upgrade.needs('php', '8.0', 'attributes');
  if (conversions.some(({ outcome }) => outcome.nested.length > 0)) upgrade.needs('php', '8.1', 'nested attributes');
}
