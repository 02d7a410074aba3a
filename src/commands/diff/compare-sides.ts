import { Refusal } from '../../diagnostics/diagnostic.js';
import { portablePath } from '../../files/paths.js';
import { placedEntities } from '../../model/entities.js';
import { byApplication } from '../../pipeline/run/applications.js';
import { type OrmModel, resolvedModels } from '../../pipeline/read/load-model.js';
import type { Run } from '../../pipeline/run/run.js';
import { errorsOnly } from '../../pipeline/scripts/script-context.js';
import { asMapped } from '../../pipeline/translate/as-mapped.js';
import { inDialect } from '../../pipeline/translate/database-of.js';
import { neutralForm } from '../../pipeline/translate/translate.js';
import { dialectNamed } from '../../tables/dialects.js';
import type { Dialect } from '../../tables/schema.js';
import { child, element, type Module } from '../../tree/element.js';
import type { FoundChange } from './change.js';
import { entityChanges } from './entity-changes.js';
import { onEqualTerms } from './equal-terms.js';
import { foldNames } from './fold-names.js';
import { markDataLoss } from './mark-data-loss.js';
import { markDeletions, markUnreadValues } from './member-losses.js';
import { enter, type Side } from './side.js';
import { type TableChange, tableChanges } from './table-changes.js';
import { type Table, tablesOf } from './tables.js';
import { withoutUnstated } from './unstated.js';

/** What one application of a side has of one ORM. `folder` is where the application lies in that side. */
type Part = OrmModel & { side: Side; folder: string };

/**
 * Compares classes for an ORM that both sides have, and tables where one ORM stands against another.
 * It takes the modules out of the sides, so that a large model is not held twice.
 */
export async function compareSides(run: Run, before: Side, after: Side): Promise<FoundChange[]> {
  const [left, right] = await onEqualTerms(run, before, after);
  const [was, now] = [await partsOf(run, left), await partsOf(run, right)];
  const hasSeveral = [was, now].some((parts) => new Set(parts.map(({ folder }) => folder)).size > 1);
  const partnerIn = (parts: readonly Part[], { context, folder }: Part): Part | undefined =>
    parts.find((other) => other.context.orm.name === context.orm.name && (!hasSeveral || other.folder === folder));
  const [gone, come] = [was.filter((part) => !partnerIn(now, part)), now.filter((part) => !partnerIn(was, part))];
  const emptied = (part: Part): Part => ({ ...part, model: element('model', part.model.attributes) });

  const changes: FoundChange[][] = [];
  for (const part of now) {
    const earlier = partnerIn(was, part) ?? (gone.length === 0 ? emptied(part) : undefined);
    if (earlier) changes.push(await compareClasses(run, earlier, part));
  }
  if (come.length === 0) for (const part of gone) changes.push(await compareClasses(run, part, emptied(part)));
  else if (gone.length > 0) changes.push(await compareTables(run, gone, come));
  if (!hasSeveral) return changes.flat();
  // A package that applications share has been compared with each of them.
  return [...new Map(changes.flat().map((change) => [JSON.stringify(change), change])).values()];
}

async function partsOf(run: Run, side: Side): Promise<Part[]> {
  enter(run, side);
  const parts: Part[] = [];
  for (const { run: inside, modules, borrowed } of await byApplication(run, side.modules.splice(0))) {
    const folder = portablePath(run.application.root, inside.application.root);
    for (const model of await resolvedModels(inside, [...modules.splice(0), ...borrowed]))
      parts.push({ ...model, side, folder });
  }
  return parts;
}

async function compareClasses(run: Run, was: Part, now: Part): Promise<FoundChange[]> {
  const changes = await entityChanges(run, now.context.format, was.model.children, now.model.children);
  markDeletions(changes);
  if (!now.context.has('spellOut')) {
    markUnreadValues(changes);
    return changes;
  }
  if (changes.length === 0 && was.context.options['naming-strategy'] === now.context.options['naming-strategy'])
    return [];

  const [wasPartial, isPartial] = [partialIn(was), partialIn(now)];
  const losses = tableChanges(await tablesIn(run, [was]), await tablesIn(run, [now])).filter(
    ({ dataLoss }) => dataLoss,
  );
  // A column must not count as removed merely because the parent class that maps it was not found.
  const doubtful = new Set<FoundChange>(
    losses.filter(({ entity }) => isPartial.has(entity) !== wasPartial.has(entity)),
  );
  return markDataLoss(changes, losses).filter((change) => !doubtful.has(change));
}

async function compareTables(run: Run, was: readonly Part[], now: readonly Part[]): Promise<FoundChange[]> {
  const tableless = [...was, ...now].find(({ context }) => !context.has('spellOut'));
  if (tableless) {
    const message = `${tableless.context.orm.caption} has no tables, so it cannot be compared with another ORM.`;
    throw new Refusal({ code: 'UNSUPPORTED', message, hint: 'Name paths that hold only the definitions to compare.' });
  }
  const [first, second] = [was, now].map((parts) => parts.map(({ context }) => context.orm.caption).join(' and '));
  const message = `${first} is compared with ${second} by tables, columns, keys and indexes alone.`;
  run.report({ severity: 'notice', code: 'TABLES_ONLY', message });
  const isStoredFirst = was.some(({ context }) => context.format.isDatabase);
  const [stored, mapped] = isStoredFirst ? [was, now] : [now, was];
  const [mapping] = mapped as [Part];
  enter(run, mapping.side);
  const translation = await asMapped(stored, mapped);
  const sides = [await spelledOut(run, stored), await spelledOut(run, mapped)];
  if (translation) sides.push(await spelledOut(run, [{ ...mapping, ...translation }], () => {}));
  const [inStored = new Map<string, Table>(), inMapped = new Map<string, Table>(), inTranslation] =
    await tablesOnEqualTerms(run, sides);
  const against = (other: Map<string, Table>): TableChange[] =>
    isStoredFirst ? tableChanges(inStored, other) : tableChanges(other, inStored);
  if (!inTranslation) return against(inMapped);
  const about = { stored: inStored, isStoredFirst, orm: mapping.context.orm.caption };
  return withoutUnstated(against(inMapped), against(inTranslation), about, run.report);
}

/** The tables of each side. If the first is a database, all are in its dialect and spell their names as it does. */
async function tablesOnEqualTerms(run: Run, sides: readonly Part[][]): Promise<Map<string, Table>[]> {
  const dialect = soleDialectOf(sides.flat().flatMap(({ model }) => model.children));
  const tables: Map<string, Table>[] = [];
  for (const parts of sides) {
    const modules: Module[] = [];
    for (const { side, context, model } of parts) {
      enter(run, side);
      modules.push(...(dialect ? await inDialect(model, context, dialect) : model.children));
    }
    if (dialect) foldNames(modules, dialect, tables[0]);
    tables.push(tablesOf(modules, dialect !== undefined));
  }
  return tables;
}

/** The dialect of the database among the modules, in which a mapping is compared with it. */
function soleDialectOf(modules: readonly Module[]): Dialect | undefined {
  const fields = placedEntities(modules).map(({ entity }) => child(entity, 'field'));
  const [name, another] = new Set(fields.flatMap((field) => field?.attributes['_source-dialect'] ?? []));
  return name && !another ? dialectNamed(name) : undefined;
}

async function tablesIn(run: Run, parts: readonly Part[]): Promise<Map<string, Table>> {
  const modules = (await spelledOut(run, parts)).flatMap(({ model }) => model.children);
  return tablesOf(modules, false);
}

/** The parts in the neutral form. It takes the modules out of each part's model, so a part can be used only once. */
async function spelledOut(run: Run, parts: readonly Part[], report = errorsOnly(run.report)): Promise<Part[]> {
  const neutral: Part[] = [];
  for (const part of parts) {
    const { side, model } = part;
    const context = part.context.with({ report });
    enter(run, side);
    const taken = { ...model, children: model.children.splice(0) };
    neutral.push({ ...part, context, model: await neutralForm(taken, context) });
  }
  return neutral;
}

function partialIn({ model }: Part): Set<string> {
  const partial = placedEntities(model.children).filter(({ entity }) => entity.attributes._lineage === 'partial');
  return new Set(partial.map(({ name }) => name));
}
