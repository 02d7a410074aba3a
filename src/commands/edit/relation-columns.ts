// The settings of relations that name a column, as the keys of Eloquent's polymorphic and "through" relations do.
import { listOf } from '../../config/scopes.js';
import { child, children, type Element, type Entity } from '../../tree/element.js';
import type { Draft } from './draft.js';
import { nameOf } from './names.js';

/** The elements of those settings whose text is a column of the entity's table. */
export function relationColumnsIn(draft: Draft, entity: Entity): Element[] {
  const rules = listOf(draft.ormOf(entity).settings.get('Edit/RelationColumns')).map((rule) => rule.split(':'));
  const entities = children(draft.moduleOf(entity), 'entity');
  const { table } = entity.attributes;
  const sharers = entities.filter((one) => one === entity || (table !== undefined && one.attributes.table === table));
  const classes = new Set<string | undefined>(sharers.map(nameOf));
  return entities.flatMap((owner) =>
    children(owner, 'association').flatMap((relation) => {
      const settings = child(relation, 'orm-attributes')?.children ?? [];
      const setting = (key?: string): Element | undefined => settings.find((it) => nameOf(it) === key);
      const joinTable = child(relation, 'join-table');
      const isHere = (place?: string): boolean => {
        if (place === 'own') return sharers.includes(owner);
        if (place !== 'next') return classes.has(setting(place)?.text);
        return joinTable ? nameOf(joinTable) === table : classes.has(relation.attributes.target);
      };
      return rules
        .flatMap(([key, place]) => (isHere(place) && setting(key)) || [])
        .flatMap((node) => (node.children.length > 0 ? node.children : node));
    }),
  );
}
