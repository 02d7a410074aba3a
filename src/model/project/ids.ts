import { createHash } from 'node:crypto';
import type { Module } from '../../tree/element.js';
import { placedEntities } from '../entities.js';

/**
 * Gives each module and entity an `_id`. A new one is derived from the name, so that two people who
 * import the same tree get the same file. Of two that share an id, as after a paste, the first keeps it.
 */
export function assignIds(modules: readonly Module[], reserved: Iterable<string> = []): void {
  const nodes = [...modules, ...placedEntities(modules).map(({ entity }) => entity)];
  const taken = new Set<string>();
  const unidentified = nodes.filter(({ attributes: { _id } }) => !_id || taken.has(_id) || !taken.add(_id));
  for (const id of reserved) taken.add(id);
  for (const node of unidentified) {
    let id = `${node.name} ${node.attributes.name}`;
    do id = idFor(id);
    while (taken.has(id));
    taken.add(id);
    node.attributes._id = id;
  }
}

export const idFor = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 10);
