// A database knows only tables and columns. Classes and properties that map them already keep the names that they have.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Format } from '../../config/configuration.js';
import { formatOf, placedEntities } from '../../model/entities.js';
import { child, children, type Element, type Module } from '../../tree/element.js';
import { resolvedModels } from '../read/load-model.js';
import { readDefinitions } from '../read/read-definitions.js';
import { scansFor } from '../run/application.js';
import type { Run } from '../run/run.js';
import { neutralForm } from '../translate/translate.js';

type Renames = Map<Element, string>;

const tableOf = ({ attributes }: Element): string => JSON.stringify([attributes.schema, attributes.table]);

const joinColumnsOf = (node: Element | undefined): string =>
  children(node, 'join-column')
    .map(({ attributes }) => attributes.name)
    .join();

/** Renames the entities and members of those `sources` that were read from a database. */
export async function keepNames(run: Run, sources: readonly Module[], target: Format): Promise<void> {
  const read = placedEntities(sources.filter((module) => run.format(formatOf(module)).isDatabase));
  if (read.length === 0 || !existsSync(join(run.application.root, 'composer.json'))) return;
  const mapped = new Map(placedEntities(await mappedTables(run, target)).map((one) => [tableOf(one.entity), one]));
  const byClass = new Map(read.map(({ name, entity }) => [name, entity]));
  const classes: Renames = new Map();
  const members: Renames = new Map();
  const otherSide = ({ attributes }: Element): Element | undefined =>
    children(byClass.get(attributes.target ?? ''), 'association').find(
      (side) => side.attributes.name === (attributes['inversed-by'] ?? attributes['mapped-by']),
    );
  const wish = (member: Element | undefined, present: Element | undefined): void => {
    if (member && present?.attributes.name) members.set(member, present.attributes.name);
  };

  for (const { entity } of read) {
    const present = mapped.get(tableOf(entity));
    if (!present || present.entity.attributes.kind === 'join-table') continue;
    classes.set(entity, present.name);
    const keys = children(present.entity, 'association').filter(joinColumnsOf);
    const keyColumns = keys.flatMap((key) => joinColumnsOf(key).split(','));
    for (const field of children(entity, 'field')) {
      const column = field.attributes.column ?? field.attributes.name ?? '';
      // The column of a relation or of an embeddable is no property of this class.
      const isOwn = ({ attributes }: Element): boolean => attributes.column === column && !attributes._property;
      if (!keyColumns.includes(column)) wish(field, children(present.entity, 'field').find(isOwn));
    }
    for (const key of children(entity, 'association')) {
      const same = keys.find((one) => joinColumnsOf(one) === joinColumnsOf(key));
      wish(key, same);
      wish(otherSide(key), child(same, 'inverse'));
    }
  }

  const relations = read.flatMap(({ entity }) => children(entity, 'association'));
  const links = relations.map((side) => ({
    side,
    other: otherSide(side),
    to: byClass.get(side.attributes.target ?? ''),
  }));
  rename([...byClass.values()], classes);
  for (const { entity } of read) {
    for (const { attributes } of children(entity, 'field')) attributes.column ??= attributes.name;
    rename([...children(entity, 'field'), ...children(entity, 'association')], members);
    for (const { attributes } of children(entity, 'field'))
      if (attributes.column === attributes.name) delete attributes.column;
  }
  for (const { side, other, to } of links) {
    if (to) side.attributes.target = to.attributes.name;
    if (other) side.attributes[side.attributes['mapped-by'] ? 'mapped-by' : 'inversed-by'] = other.attributes.name;
  }
}

/** Where two would end up with one name, the one that was to get it keeps its own. */
function rename(nodes: readonly Element[], wishes: Renames): void {
  const nameFor = (node: Element): string => wishes.get(node) ?? node.attributes.name ?? '';
  for (let isSettled = false; !isSettled;) {
    const counts = new Map<string, number>();
    for (const name of nodes.map((node) => nameFor(node).toLowerCase())) counts.set(name, (counts.get(name) ?? 0) + 1);
    const clashing = nodes.filter((node) => counts.get(nameFor(node).toLowerCase()) !== 1);
    isSettled = clashing.filter((node) => wishes.delete(node)).length === 0;
  }
  for (const node of nodes) node.attributes.name = nameFor(node);
}

/** What the application maps in the target's format, as tables. Its flaws are reported when its files are written. */
async function mappedTables(run: Run, target: Format): Promise<Module[]> {
  const { application, frameworkOptions } = run;
  const quiet = (): void => {};
  run.enter(
    application.root,
    scansFor({ paths: [application.root] }, (path) => path),
  );
  try {
    const { modules } = await readDefinitions(run, [target], quiet);
    const [present] = await resolvedModels(run, modules, quiet);
    return present?.context.has('spellOut') ? (await neutralForm(present.model, present.context)).children : [];
  } finally {
    run.frameworkOptions = frameworkOptions;
    run.enter(application.root, application.scans);
  }
}
