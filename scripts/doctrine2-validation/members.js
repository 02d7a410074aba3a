// The rules for a class's key, version, embeddables and overrides.
import { is, nameOf, partsOf } from '../translation/model.js';
import { explainUnknownClass } from './unknown-class.js';

/**
 * @import { Element } from '../../src/index.js'
 * @import { Catalog } from './catalog.js'
 */

const VERSION_TYPES = /^(integer|bigint|smallint|datetime(_immutable)?)$/;

/** @type {(catalog: Catalog, entity: Element) => Promise<void>} */
export async function checkMembers(catalog, entity) {
  if (!entity.attributes.kind) checkKey(catalog, entity);
  for (const node of entity.children) {
    const place = { entity, node };
    if (node.name === 'embedded') await checkEmbedded(catalog, entity, node);
    else if (node.name.endsWith('-override')) checkOverride(catalog, entity, node);
    else if (node.name === 'association' && entity.attributes.kind === 'embeddable') {
      catalog.report(true, { ...place, code: 'BAD_EMBEDDABLE', message: 'An embeddable cannot have associations.' });
    } else if (is(node, 'version') && !VERSION_TYPES.test(node.attributes.type ?? '')) {
      const message = `A version has to be an integer or a datetime, and this is ${node.attributes.type}.`;
      // Doctrine asks only when it has to find a default.
      catalog.report(node.attributes.default === undefined, { ...place, code: 'BAD_VERSION', message });
    }
  }
}

/** @type {(catalog: Catalog, entity: Element) => void} */
function checkKey(catalog, entity) {
  const key = catalog.keyOf(entity).map(({ node }) => node);
  if (key.length === 0) {
    const hint = 'Mark a field as its id, or add the parent that has one to the paths.';
    const message = 'The entity has no primary key.';
    catalog.report(true, { entity, code: 'MISSING_KEY', message, hint, lackedBy: [entity] });
  }
  const node = key.find(({ attributes: { generator = 'NONE' } }) => generator !== 'NONE');
  if (node && key.length > 1) {
    catalog.report(true, { entity, node, code: 'BAD_KEY', message: 'A part of a composite key cannot be generated.' });
  }
}

/** @type {(catalog: Catalog, entity: Element, node: Element) => void} */
function checkOverride(catalog, entity, node) {
  const place = { entity, node, code: 'BAD_OVERRIDE' };
  const { type } = node.attributes;
  const original = catalog.hierarchy
    .lineOf(entity)
    .flatMap((mapped) => partsOf(mapped, 'field'))
    .findLast((field) => nameOf(field) === nameOf(node))?.attributes.type;
  if (!catalog.propertiesOf(entity).has(nameOf(node))) {
    const message = 'There is no such member to override.';
    catalog.report(entity.attributes._lineage === 'known', { ...place, message, lackedBy: [entity] });
  } else if (type && original && type !== original) {
    catalog.report(true, { ...place, message: `An override cannot change the type from ${original} to ${type}.` });
  }
}

/** @type {(catalog: Catalog, entity: Element, node: Element) => Promise<void>} */
async function checkEmbedded(catalog, entity, node) {
  const name = node.attributes.class;
  const embeddable = catalog.embeddableOf(node);
  const place = { entity, node, code: 'BAD_EMBEDDABLE' };
  if (!name) return;
  if (!embeddable) {
    const { isCertain, ...finding } = await explainUnknownClass(catalog, name);
    catalog.report(isCertain, { ...place, ...finding, code: 'UNKNOWN_TARGET' });
  } else if (embeddable === entity || embedded(catalog, embeddable).includes(nameOf(entity))) {
    catalog.report(true, { ...place, message: `${nameOf(entity)} ends up embedding itself.` });
  } else if (embeddable.attributes.kind !== 'embeddable') {
    const hasAssociations = partsOf(embeddable, 'association').length > 0;
    catalog.report(hasAssociations, { ...place, message: `${name} is not mapped as an embeddable.` });
  }
}

/** @type {(catalog: Catalog, holder: Element) => (string | undefined)[]} */
const embedded = (catalog, holder) =>
  [...catalog.propertiesOf(holder).values()].map(({ node }) => node.attributes.class);
