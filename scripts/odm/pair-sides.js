import { byName, entitiesOf, nameOf, partsOf } from '../translation/model.js';

/** @import { Element } from '../../src/index.js' */

/**
 * A reference says only how many documents it points at. Where the model has its other side, that gives the
 * first half of its `kind`.
 * @param {Element} model
 */
export function pairSides(model) {
  const documents = byName(entitiesOf(model));
  /** @type {(association: Element) => string} */
  const multiplicity = ({ attributes }) => (attributes.kind?.endsWith('many') ? 'many' : 'one');
  for (const association of entitiesOf(model).flatMap((entity) => partsOf(entity, 'association'))) {
    const { attributes } = association;
    const name = attributes['mapped-by'] ?? attributes['inversed-by'];
    const other = partsOf(documents.get(attributes.target ?? ''), 'association').find((it) => nameOf(it) === name);
    if (other) attributes.kind = `${multiplicity(other)}-to-${multiplicity(association)}`;
  }
}
