// The rules for join columns: they have to cover the key that they refer to, and nothing else.
import { type Element, type Entity, nameOf, type Naming, partsOf } from 'ormshift/kit';
import { unquoted } from '../translation/naming.js';
import { isOwningSide } from './associations.js';
import type { Catalog } from './catalog.js';
import { columnsOf, isQuoted } from './columns.js';
import { quotingFault } from './names.js';
import type { Fault } from './tables.js';

export function* joinColumnFaults(catalog: Catalog, naming: Naming, entity: Entity): Generator<Fault> {
  const allowsOtherColumns = catalog.context.orm.settings.get('Model/Association/AllowAssociationToNonPk') === 'true';
  for (const node of catalog.ownAssociationsOf(entity).filter(isOwningSide)) {
    const target = catalog.targetOf(node);
    const [joinTable] = partsOf(node, 'join-table');
    const ends: [Element[], Element | undefined][] =
      node.attributes.kind === 'many-to-many'
        ? [
            [partsOf(joinTable, 'join-column'), entity],
            [partsOf(joinTable, 'inverse-join-column'), target],
          ]
        : [[partsOf(node, 'join-column'), target]];
    for (const [columns, end] of ends) {
      const message = end && mismatch(catalog, naming, columns, end);
      if (message) yield { entity, node, code: 'BAD_JOIN_COLUMN', message, isCertain: !allowsOtherColumns };
      for (const fault of end && !message ? quotingFaults(catalog, naming, columns, end) : [])
        yield { entity, node, ...fault };
    }
    if (partsOf(node, 'join-column').some(clearsRequiredColumn)) {
      const message = 'ON DELETE SET NULL cannot work on a column that is not nullable.';
      yield { entity, node, code: 'BAD_JOIN_COLUMN', message, isCertain: false };
    }
  }
}

function quotingFaults(catalog: Catalog, naming: Naming, columns: Element[], end: Element): Omit<Fault, 'entity'>[] {
  return columns.flatMap(({ attributes: { name = '', references = '' } }) => {
    const column = unquoted(references);
    const key = column && catalog.keyOf(end).find((property) => columnsOf(naming, property).includes(column));
    // Backticks on either name quote both.
    const written = name.startsWith('`') ? `\`${column}\`` : references;
    return (key && quotingFault(catalog, written, isQuoted(key, column))) || [];
  });
}

const clearsRequiredColumn = ({ attributes }: Element): boolean =>
  attributes['on-delete'] === 'SET NULL' && attributes.nullable === 'false';

function mismatch(catalog: Catalog, naming: Naming, columns: Element[], end: Element): string | undefined {
  const key = catalog.keyOf(end).flatMap((property) => columnsOf(naming, property));
  if (key.length === 0) return undefined;
  const referenced =
    columns.length > 0 ? columns.map(({ attributes }) => unquoted(attributes.references || 'id')) : ['id'];
  const stray = referenced.find((column) => !key.includes(column));
  const described = `the key of ${nameOf(end)} (${key.join(', ')})`;
  if (stray !== undefined) return `A join column refers to ${stray}, which is not in ${described}.`;
  const missing = key.filter((column) => !referenced.includes(column));
  if (missing.length > 0) return `No join column refers to ${missing.join(' and ')} in ${described}.`;
  return referenced.length > key.length ? `There are more join columns than ${described} has.` : undefined;
}
