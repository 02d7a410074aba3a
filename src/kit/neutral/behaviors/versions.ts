// Gedmo logs the changes of all classes in one table. Doctrine 1 and Propel copy each row to a table of its versions.
import type { Element } from '../../../tree/element.js';
import { assign, columnOf, fieldFor, is, keyColumnsOf, partsOf } from '../../model/queries.js';
import { type Fitting, needsReshape, obstacle, type Obstacle } from './fitting.js';

export function versionsInTable(fitting: Fitting): void | Obstacle {
  const { entity, context } = fitting;
  if (fitting.setting('table')) return reportLogColumns(fitting);
  // An earlier conversion to Gedmo has left the table in place.
  const left = fitting.dependent(`${entity.attributes.table}_version`)?.from;
  const [number, ...more] = left ? keyColumnsOf(left).filter((column) => !keyColumnsOf(entity).includes(column)) : [];
  if (left && more.length === 0 && fieldFor(entity, number)) {
    fitting.set({ columns: undefined, table: left.attributes.table, version: number });
    return fitting.migrate(`Versions now go to ${left.attributes.table}.`, "Gedmo's log is no longer read.");
  }
  if (keyColumnsOf(entity).length === 0) return obstacle('A table of versions needs a primary key.');
  if (!fitting.mayReshape) {
    return needsReshape(`${context.orm.caption} needs a column for the version, and a table of the earlier ones.`);
  }
  const version = fitting.addColumn('version', { type: fitting.type('@INTEGER') });
  const versions = fitting.addTable('Version');
  versions.children.push(
    ...partsOf(entity, 'field')
      .filter((field) => !is(field, 'primary'))
      .map(fitting.copyOf),
  );
  assign<Element>(fieldFor(versions, version) ?? versions, { primary: 'true', nullable: 'false' });
  fitting.set({ columns: undefined, table: versions.attributes.table, version });
  fitting.migrate(
    `The table gets the column ${version}, and the new table ${versions.attributes.table} keeps all its columns.`,
    "Gedmo's log is no longer read.",
  );
}

export function versionsInLog(fitting: Fitting): void | Obstacle {
  const { entity } = fitting;
  const [table, version] = ['table', 'version'].map(fitting.setting);
  if (!table) return;
  const discriminator = partsOf(partsOf(entity, 'inheritance')[0], 'discriminator')[0]?.attributes.column;
  const unlogged = [...keyColumnsOf(entity), version, discriminator, ...fitting.list('log')];
  const columns = partsOf(fitting.dependent()?.from, 'field')
    .map(columnOf)
    .filter((column) => fieldFor(entity, column) && !unlogged.includes(column));
  if (columns.length === 0) return obstacle('There is no column for Gedmo to log.');
  reportLogColumns(fitting);
  fitting.set({ table: undefined, version: undefined, log: undefined, columns });
  fitting.migrate(
    `Gedmo logs changes in its own table ext_log_entries, and no longer writes ${table} or the column ${version}.`,
    `Create that table. ${table} stays an entity, with the versions so far.`,
  );
}

function reportLogColumns(fitting: Fitting): void {
  const columns = fitting.list('log');
  if (columns.length > 0) fitting.lose('log', `Nothing fills ${columns.join(', ')} for a new version.`);
}
