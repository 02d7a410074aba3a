import { type Association, byName, entitiesOf, type Model, nameOf, partsOf } from 'ormshift/kit';

/**
 * A reference says only how many documents it points at. Where the model has its other side, that gives the
 * first half of its `kind`.
 */
export function pairSides(model: Model): void {
  const documents = byName(entitiesOf(model));
  const multiplicity = ({ attributes }: Association): string => (attributes.kind?.endsWith('many') ? 'many' : 'one');
  for (const association of entitiesOf(model).flatMap((entity) => partsOf(entity, 'association'))) {
    const { attributes } = association;
    const name = attributes['mapped-by'] ?? attributes['inversed-by'];
    const other = partsOf(documents.get(attributes.target ?? ''), 'association').find((it) => nameOf(it) === name);
    if (other) attributes.kind = `${multiplicity(other)}-to-${multiplicity(association)}`;
  }
}
