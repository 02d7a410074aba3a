// The rules for tables and columns, whose names may depend on the naming strategy.
import { type Element, type Entity, groupBy, nameOf, type Naming, partsOf } from 'ormshift/kit';
import { unquoted } from '../translation/naming.js';
import { isOwningSide } from './associations.js';
import type { Catalog } from './catalog.js';
import { columnsOf, discriminatorOf, sharesTable } from './columns.js';
import { indexFaults } from './indexes.js';
import { joinColumnFaults } from './join-columns.js';
import { possibleNamings } from './namings.js';

export type Fault = Parameters<Catalog['report']>[1] & { isCertain: boolean };

/** A dropped index does not count against a naming strategy, because its columns were found. */
const misfitsOf = ({ faults }: { faults: Fault[] }): number =>
  faults.filter(({ code }) => code !== 'DROPPED_INDEX').length;

export function checkTables(catalog: Catalog): void {
  const trials: { name: string; faults: Fault[] }[] = [];
  for (const naming of possibleNamings(catalog.context)) {
    const faults = [...catalog.hierarchy.entities].flatMap((entity) => [
      ...columnFaults(catalog, naming, entity),
      ...indexFaults(catalog, naming, entity),
      ...joinColumnFaults(catalog, naming, entity),
    ]);
    trials.push({ name: naming.name, faults: [...faults, ...tableFaults(catalog, naming)] });
    if (trials.some((trial) => misfitsOf(trial) === 0)) break;
  }
  // An application that does not show its strategy is taken to have the one that suits its mappings.
  const best = trials.reduce((best, trial) => (misfitsOf(trial) < misfitsOf(best) ? trial : best));
  if (best !== trials[0]) {
    const message = `The mappings do not fit the default naming strategy, so ${best.name} is assumed.`;
    catalog.context.report({
      severity: 'notice',
      code: 'GUESSED_NAMING',
      message,
      hint: 'Name it with --naming-strategy.',
    });
  }
  for (const { isCertain, ...fault } of best.faults) catalog.report(isCertain, fault);
}

function* columnFaults(catalog: Catalog, naming: Naming, entity: Entity): Generator<Fault> {
  const parent = catalog.parentEntityOf(entity);
  const users = new Map(discriminatorOf(catalog.rootOf(entity)).map((it) => [it.toLowerCase(), 'the discriminator']));
  for (const [name, property] of catalog.propertiesOf(entity)) {
    // A join column may share its column with a field.
    const [column] = property.node.name === 'field' ? columnsOf(naming, property) : [];
    if (column === undefined) continue;
    const user = users.get(column.toLowerCase());
    users.set(column.toLowerCase(), user ?? `the field ${name}`);
    if (!user || (parent && catalog.propertiesOf(parent).has(name))) continue;
    const message = `The column ${column} belongs to ${user} already.`;
    yield { entity, node: property.path[0] ?? property.node, code: 'DUPLICATE_COLUMN', message, isCertain: true };
  }
}

function* tableFaults(catalog: Catalog, naming: Naming): Generator<Fault> {
  const qualified = (settings: Element | undefined, name: string): string =>
    unquoted([settings?.attributes.schema, name].filter(Boolean).join('.'));
  const claims = [...catalog.hierarchy.entities].flatMap((entity) => {
    const joinTables = catalog
      .ownAssociationsOf(entity)
      .filter((node) => node.attributes.kind === 'many-to-many' && isOwningSide(node))
      .map((node) => {
        const [stated] = partsOf(node, 'join-table');
        const target = node.attributes['_target-entity'] || (node.attributes.target ?? '');
        const table = qualified(stated, stated?.attributes.name ?? naming.joinTable(nameOf(entity), target));
        return { entity, node, table, user: `${nameOf(entity)}#${nameOf(node)}` };
      });
    const table = qualified(entity, entity.attributes.table ?? naming.table(nameOf(entity)));
    return [
      ...(sharesTable(catalog, entity) ? [] : [{ entity, node: entity, table, user: nameOf(entity) }]),
      ...joinTables,
    ];
  });
  for (const rivals of groupBy(claims, ({ table }) => table.toLowerCase()).values()) {
    const byModule = groupBy(rivals, ({ entity }) => catalog.modules.get(entity));
    for (const { entity, node, table, user } of rivals) {
      const neighbour = byModule.get(catalog.modules.get(entity))?.[0];
      const first = neighbour?.user === user ? rivals[0] : neighbour;
      if (!first || user === first.user) continue;
      // Other modules may belong to other entity managers, and a mapped superclass may never become an entity.
      const isCertain = first === neighbour && !entity.attributes.kind && !first.entity.attributes.kind;
      const message = `The table ${table} belongs to ${first.user} already.`;
      yield { entity, node, code: 'DUPLICATE_TABLE', message, isCertain };
    }
  }
}
