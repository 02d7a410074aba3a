// The rules for tables, columns and indexes, whose names may depend on the naming strategy.
import { unquoted } from '../doctrine2-translation/naming.js';
import { groupBy, nameOf, partsOf } from '../translation/model.js';
import { isOwningSide } from './associations.js';
import { inheritanceOf } from './catalog.js';
import { columnsOf } from './columns.js';
import { joinColumnFaults } from './join-columns.js';
import { possibleNamings } from './namings.js';

/**
 * @import { Element } from '../../src/index.js'
 * @import { NamingStrategy } from '../doctrine2-translation/naming.js'
 * @import { Catalog } from './catalog.js'
 */

/** @typedef {Parameters<Catalog['report']>[1] & { isCertain: boolean }} Fault */

/** @param {Catalog} catalog */
export function checkTables(catalog) {
  /** @type {{ name: string, faults: Fault[] }[]} */
  const trials = [];
  for (const naming of possibleNamings(catalog.context)) {
    const faults = [...catalog.hierarchy.entities].flatMap((entity) => [
      ...columnFaults(catalog, naming, entity),
      ...indexFaults(catalog, naming, entity),
      ...joinColumnFaults(catalog, naming, entity),
    ]);
    trials.push({ name: naming.name, faults: [...faults, ...tableFaults(catalog, naming)] });
    if (trials.at(-1)?.faults.length === 0) break;
  }
  // An application that does not show its strategy is taken to have the one that suits its mappings.
  const best = trials.reduce((best, trial) => (trial.faults.length < best.faults.length ? trial : best));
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

/** @type {(catalog: Catalog, entity: Element) => boolean} */
function sharesTable(catalog, entity) {
  const root = catalog.rootOf(entity);
  return root !== undefined && root !== entity && inheritanceOf(root)?.attributes.type === 'SINGLE_TABLE';
}

/** @type {(root: Element | undefined) => string[]} */
const discriminatorOf = (root) =>
  root ? [unquoted(partsOf(inheritanceOf(root), 'discriminator')[0]?.attributes.column ?? 'dtype')] : [];

/** @type {(catalog: Catalog, naming: NamingStrategy, entity: Element) => Generator<Fault>} */
function* columnFaults(catalog, naming, entity) {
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

/** @type {(catalog: Catalog, naming: NamingStrategy, entity: Element) => Generator<Fault>} */
function* indexFaults(catalog, naming, entity) {
  const indexes = partsOf(entity, 'index');
  if (indexes.length === 0) return;
  const root = catalog.rootOf(entity);
  const isShared = root && inheritanceOf(root)?.attributes.type === 'SINGLE_TABLE';
  const holders = isShared ? (catalog.hierarchy.descendants.get(root) ?? []).map((it) => it.entity) : [entity];
  // The table of a joined subclass has none of its parent's columns but the key.
  const parent = root && !isShared ? catalog.parentEntityOf(entity) : undefined;
  const properties = holders
    .flatMap((holder) => [...catalog.propertiesOf(holder)])
    .filter(([name, { node }]) => !(parent && catalog.propertiesOf(parent).has(name) && !node.attributes.primary));
  const columns = properties.flatMap(([, property]) => columnsOf(naming, property));
  const known = new Set([...columns, ...(parent ? [] : discriminatorOf(root))].map((name) => name.toLowerCase()));
  // Doctrine never looks at the indexes of a class that shares its root's table.
  const isCertain = !sharesTable(catalog, entity);

  for (const node of indexes) {
    const place = { entity, node, code: 'UNKNOWN_COLUMN', isCertain, lackedBy: holders };
    for (const name of partsOf(node, 'index-column').map((part) => unquoted(nameOf(part).trim()))) {
      if (!name || known.has(name.toLowerCase())) continue;
      const property = properties.find(([property]) => property === name)?.[1];
      const [meant] = property ? columnsOf(naming, property) : [];
      const hint = meant && `The column of the property ${name} is ${meant}.`;
      yield { ...place, message: `The table has no column ${name}.`, hint };
    }
    for (const name of partsOf(node, 'index-field').map(nameOf)) {
      if (properties.some(([it, property]) => it === name && columnsOf(naming, property).length > 0)) continue;
      yield { ...place, message: `The class has no field ${name} with a column.` };
    }
  }
}

/** @type {(catalog: Catalog, naming: NamingStrategy) => Generator<Fault>} */
function* tableFaults(catalog, naming) {
  /** @type {(settings: Element | undefined, name: string) => string} */
  const qualified = (settings, name) => unquoted([settings?.attributes.schema, name].filter(Boolean).join('.'));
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
