// A mapping file lists its callbacks in order. With annotations or attributes, they run in the order of the methods.
import type { Element, Entity } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { partsOf, remove } from '../model/queries.js';
import type { Job } from './dialect.js';
import { ancestorsOf, type Lineage } from './lineage.js';

/**
 * Gives the callbacks of an entity or listener the order that they will have, with a warning where that is a change.
 */
export function orderCallbacks({ context }: Job, owner: Element, { declared, methods }: Lineage): void {
  const keys = [...methods.keys()];
  const rank = ({ attributes }: Element): number => keys.indexOf(attributes.method?.toLowerCase() ?? '');
  const existing = partsOf(owner, 'callback').filter((callback) => rank(callback) >= 0);
  for (const [event, listed] of groupBy(existing, ({ attributes }) => attributes.event)) {
    const sorted = listed.toSorted((a, b) => rank(a) - rank(b));
    if (sorted.every((callback, position) => callback === listed[position])) continue;
    owner.children = owner.children.map((node) => sorted[listed.indexOf(node)] ?? node);
    const names = sorted.map(({ attributes }) => attributes.method).join(', ');
    context.report({
      severity: 'warning',
      code: 'CALLBACK_ORDER',
      at: listed[0]?.attributes._at,
      entity: declared.name,
      message: `The ${event} callbacks will run in the order of their methods: ${names}.`,
      hint: 'Move the methods if the order matters.',
    });
  }
}

/** Doctrine registers a method once for an event, so a mapping file that repeats a parent's callback adds nothing. */
export function dropInheritedCallbacks(entity: Entity, lineage: Lineage, entities: Map<string, Element>): void {
  const keyOf = ({ attributes }: Element): string => `${attributes.event} ${attributes.method}`;
  const inherited = ancestorsOf(lineage).flatMap(({ declared }) =>
    partsOf(entities.get(declared.name), 'callback').map(keyOf),
  );
  const repeated = partsOf(entity, 'callback').filter((callback) => inherited.includes(keyOf(callback)));
  if (repeated.length > 0) remove(entity, ...repeated);
}
