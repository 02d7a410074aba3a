import type { Entity, Index } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { nameOf, partsOf } from '../model/queries.js';
import { reportOn } from '../model/report.js';
import type { ScriptContext } from '../script-api.js';
import { claim } from '../words.js';

/** PostgreSQL cuts a name after 63 characters, and a number may follow. */
const LONGEST_NAME = 60;

/**
 * MySQL wants an index's name to be unique in its table. SQLite and PostgreSQL want it unique among all indexes and
 * tables, so a repeated one gets its table's name in front.
 */
export function separateIndexNames(
  context: ScriptContext,
  tables: Entity[],
  mayRename: (index: Index) => boolean = () => true,
): void {
  for (const neighbours of groupBy(tables, ({ attributes }) => attributes.schema).values()) {
    const indexes = neighbours.flatMap((entity) => partsOf(entity, 'index').map((node) => ({ entity, node })));
    const used = new Set(neighbours.map(({ attributes }) => attributes.table?.toLowerCase() ?? ''));
    const taken = new Set([...used, ...indexes.map(({ node }) => nameOf(node).toLowerCase())]);
    for (const { entity, node } of indexes) {
      const name = nameOf(node);
      if (used.has(name.toLowerCase()) && mayRename(node)) {
        const free = claim(taken, `${entity.attributes.table}_${name}`.slice(0, LONGEST_NAME));
        const message = `Another index or a table has this name, which only MySQL allows, so it becomes ${free}.`;
        reportOn(context, 'warning', 'NAME_CLASH', { entity, node, message, hint: 'A migration will rename it.' });
        node.attributes.name = free;
      }
      used.add(name.toLowerCase());
    }
  }
}
