import { placedEntities } from '../../model/entities.js';
import type { Dialect } from '../../tables/schema.js';
import { children, type Element, type Module } from '../../tree/element.js';

/** Spells the tables and columns of the neutral form as the database stores them. PostgreSQL has `Book` as `book`. */
export function foldNames(modules: readonly Module[], { storedName }: Dialect): void {
  const entities = placedEntities(modules);
  const fold = ({ attributes }: Element, setting: string): [string, string][] => {
    const written = attributes[setting];
    return written ? [[written, (attributes[setting] = storedName(written, attributes.quoted === 'true'))]] : [];
  };
  const columns = new Map(
    entities.map(({ name, entity }) => [
      name,
      new Map(children(entity, 'field').flatMap((one) => fold(one, 'column'))),
    ]),
  );
  const follow = ({ attributes }: Element, setting: string, owner = ''): void => {
    const stored = columns.get(owner)?.get(attributes[setting] ?? '');
    if (stored) attributes[setting] = stored;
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
