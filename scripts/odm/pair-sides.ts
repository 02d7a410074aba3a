import { type Association, byName, entitiesOf, type Model, nameOf, partsOf } from 'ormshift/kit';

/**
 * Completes the `kind` of each reference. A reference only says whether it points to one document or to many, so the
 * first half, as in many-to-one, comes from its other side.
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
