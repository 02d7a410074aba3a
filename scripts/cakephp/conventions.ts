// The keys and join tables that a relation has where the project file names none.
import {
  type Association,
  byName,
  type Element,
  entitiesOf,
  extraOf,
  type Model,
  nameOf,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { singularize, tableize, underscore } from './inflector.js';

export const isBelongsTo = ({ attributes }: Association): boolean =>
  attributes.kind === 'many-to-one' || (attributes.kind === 'one-to-one' && attributes['inversed-by'] !== undefined);

export function applyConventions({ tree: { element, clone } }: ScriptContext, model: Model): Model {
  const entities = entitiesOf(model);
  const classes = byName(entities);
  for (const entity of entities) entity.attributes.table ??= tableize(nameOf(entity));
  for (const entity of entities) {
    for (const relation of partsOf(entity, 'association')) {
      const { target = '', kind, 'mapped-by': mappedBy } = relation.attributes;
      const side = partsOf(classes.get(target), 'association').find((it) => nameOf(it) === mappedBy);
      const [own = '', other] = [entity.attributes.table, classes.get(target)?.attributes.table ?? tableize(target)];
      if (kind !== 'many-to-many') {
        const stem = isBelongsTo(relation) ? nameOf(relation) : mappedBy;
        const name =
          partsOf(side, 'join-column')[0]?.attributes.name ?? `${stem ? underscore(stem) : singularize(own)}_id`;
        if (extraOf(relation, 'foreignKey') === undefined) partOf(relation, 'join-column').attributes.name ??= name;
        continue;
      }
      const [stated, theirs] = [partOf(relation, 'join-table'), side && partOf(clone(side), 'join-table')];
      const theirColumn = (name: string): string | undefined => partsOf(theirs, name)[0]?.attributes.name;
      stated.attributes.name ??= theirs?.attributes.name ?? [own, other].sort().join('_');
      partOf(stated, 'join-column').attributes.name ??= theirColumn('inverse-join-column') ?? `${singularize(own)}_id`;
      partOf(stated, 'inverse-join-column').attributes.name ??=
        theirColumn('join-column') ?? `${singularize(other)}_id`;
    }
  }
  return model;

  function partOf(parent: Element, name: string): Element {
    const part = partsOf(parent, name)[0] ?? element(name);
    if (!parent.children.includes(part)) parent.children.push(part);
    return part;
  }
}
