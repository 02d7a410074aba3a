// A loss can leave a flaw behind: an association without its other side, an index without its column.
import type { Diagnostic, Finding } from '../../diagnostics/diagnostic.js';
import { placedEntities, nameOf } from '../../model/entities.js';
import { type Entity, type Module, walk } from '../../tree/element.js';

/** The attributes in which one class names another. */
const REFERENCES = ['extends', 'target', 'class'];

/** Tells whether something is lost in a finding's entity, in a class that it names, or in one that names it. */
export function nearLosses(
  modules: readonly Module[],
  losses: readonly Diagnostic[],
  fileOf: (entity: Entity) => string | undefined,
): (finding: Finding) => boolean {
  const entities = placedEntities(modules);
  const files = new Set(losses.flatMap(({ entity, file }) => (entity ? [] : (file ?? []))));
  const losers = new Set(losses.flatMap(({ entity }) => entity ?? []));
  for (const { name, entity } of entities) if (files.has(fileOf(entity) ?? '')) losers.add(name);
  // What a class loses is missing from those below it too.
  for (let size = 0; size < losers.size;) {
    size = losers.size;
    for (const { name, entity } of entities) if (losers.has(entity.attributes.extends ?? '')) losers.add(name);
  }
  const near = new Set(losers);
  for (const { entity } of losers.size > 0 ? entities : []) {
    walk(entity, ({ attributes }) => {
      for (const other of REFERENCES.flatMap((name) => attributes[name] ?? [])) {
        if (losers.has(other)) near.add(nameOf(entity));
        if (losers.has(nameOf(entity))) near.add(other);
      }
    });
  }
  return ({ entity = '' }) => near.has(entity);
}
