import { placedEntities } from '../../model/entities.js';
import type { Dialect } from '../../tables/schema.js';
import { children, type Element, type Entity, type Module } from '../../tree/element.js';
import { qualifiedName, type Table } from './tables.js';

/**
 * Spells the tables and columns of the neutral form as the database stores them. PostgreSQL has `Book` as `book`.
 * The others find a column in any case, so it gets the case that it has in `stored`.
 */
export function foldNames(modules: readonly Module[], dialect: Dialect, stored?: ReadonlyMap<string, Table>): void {
  const entities = placedEntities(modules);
  const fold = ({ attributes }: Element, setting: string, cases?: Map<string, string>): [string, string][] => {
    const written = attributes[setting];
    if (!written) return [];
    attributes[setting] =
      cases?.get(written.toLowerCase()) ?? dialect.storedName(written, attributes.quoted === 'true');
    return [[written, attributes[setting]]];
  };
  const casesIn = (entity: Entity): Map<string, string> => {
    const table = dialect.name === 'postgresql' ? undefined : stored?.get(qualifiedName(entity));
    const names = [...(table?.parts.values() ?? [])].flatMap(({ kind, name }) => (kind === 'column' ? name : []));
    return new Map(names.map((name) => [name.toLowerCase(), name]));
  };
  const columns = new Map(
    entities.map(({ name, entity }) => {
      const cases = casesIn(entity);
      return [name, new Map(children(entity, 'field').flatMap((one) => fold(one, 'column', cases)))];
    }),
  );
  const follow = ({ attributes }: Element, setting: string, owner = ''): void => {
    const spelled = columns.get(owner)?.get(attributes[setting] ?? '');
    if (spelled) attributes[setting] = spelled;
  };
  for (const { name, entity } of entities) {
    for (const setting of ['schema', 'table']) fold(entity, setting);
    for (const index of children(entity, 'index'))
      for (const part of children(index, 'index-column')) follow(part, 'name', name);
    for (const key of children(entity, 'association')) {
      for (const part of children(key, 'join-column')) {
        follow(part, 'name', name);
        follow(part, 'references', key.attributes.target);
      }
    }
  }
}
