// The rules for a class's key, version, embeddables and overrides.
import { type Element, type Entity, is, nameOf, partsOf } from 'ormshift/kit';
import { isUnfitForKey, unfitKey } from '../translation/limits.js';
import type { Catalog } from './catalog.js';
import { explainUnknownClass } from './unknown-class.js';

const VERSION_TYPES = /^(integer|bigint|smallint|datetime)$/;

export async function checkMembers(catalog: Catalog, entity: Entity): Promise<void> {
  if (!entity.attributes.kind) checkKey(catalog, entity);
  for (const node of entity.children) {
    const place = { entity, node };
    if (node.name === 'embedded') await checkEmbedded(catalog, entity, node);
    else if (node.name.endsWith('-override')) checkOverride(catalog, entity, node);
    else if (node.name === 'association' && entity.attributes.kind === 'embeddable') {
      catalog.report(true, { ...place, code: 'BAD_EMBEDDABLE', message: 'An embeddable cannot have associations.' });
    } else if (is(node, 'version')) checkVersion(catalog, entity, node);
    const { type = '' } = node.attributes;
    if (node.name === 'field' && is(node, 'primary') && isUnfitForKey(type))
      catalog.report(!catalog.registrations.hasType(type), { ...place, code: 'BAD_KEY', ...unfitKey(type) });
  }
}

function checkVersion(catalog: Catalog, entity: Entity, node: Element): void {
  const { type = '', _type: spelling, default: initial } = node.attributes;
  if (partsOf(node, 'constant').some(({ attributes }) => attributes.for === 'type') && spelling === 'inferred') return;
  const isFit = VERSION_TYPES.test(type);
  if (isFit && spelling !== 'inferred') return;
  const message = isFit
    ? 'A version needs its type in the mapping. Doctrine checks it before it looks at the property.'
    : `A version has to be an integer or a datetime, and this is ${type}.`;
  const hint = isFit ? `Add the type "${type}" to the column.` : 'Use integer, smallint, bigint or datetime.';
  // Doctrine asks only when it has to find a default, and only PHP code can give one where it looks.
  const mayPass = initial !== undefined && catalog.modules.get(entity)?.attributes.format === 'doctrine-php';
  catalog.report(!mayPass, { entity, node, code: 'BAD_VERSION', message, hint });
}

function checkKey(catalog: Catalog, entity: Entity): void {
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

function checkOverride(catalog: Catalog, entity: Entity, node: Element): void {
  const place = { entity, node, code: 'BAD_OVERRIDE' } as const;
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

async function checkEmbedded(catalog: Catalog, entity: Entity, node: Element): Promise<void> {
  const name = node.attributes.class;
  const embeddable = catalog.embeddableOf(node);
  const place = { entity, node, code: 'BAD_EMBEDDABLE' } as const;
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

const embedded = (catalog: Catalog, holder: Element): (string | undefined)[] =>
  [...catalog.propertiesOf(holder).values()].map(({ node }) => node.attributes.class);
