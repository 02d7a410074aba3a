// The rules for hierarchies and their discriminator maps.
import { type Element, type Entity, groupBy, is, nameOf, partsOf, reportOn } from 'ormshift/kit';
import { type Catalog, inheritanceOf } from './catalog.js';
import { explainUnknownClass } from './unknown-class.js';

const code = 'BAD_INHERITANCE';
const NO_DISCRIMINATORS = ['boolean', 'array', 'object', 'datetime', 'time', 'date'];

export async function checkInheritance(catalog: Catalog, entity: Entity): Promise<void> {
  const { hierarchy } = catalog;
  if (hierarchy.lineOf(entity)[0]?.attributes.extends === nameOf(entity)) {
    catalog.report(true, { entity, code, message: 'The class is its own ancestor.' });
  }
  const parent = entity.attributes.extends;
  if (parent !== undefined && !hierarchy.classes.has(parent)) {
    const { isCertain, ...finding } = await explainUnknownClass(catalog, parent);
    catalog.report(isCertain && !hierarchy.php(parent), { entity, ...finding, code: 'UNKNOWN_PARENT' });
  }
  const inheritance = inheritanceOf(entity);
  for (const node of partsOf(inheritance, 'discriminator')) {
    const { type = '' } = node.attributes;
    if (NO_DISCRIMINATORS.includes(type))
      catalog.report(true, { entity, node, code, message: `A discriminator cannot be a ${type}.` });
  }
  if (inheritance) await checkMap(catalog, entity, inheritance);
}

async function checkMap(catalog: Catalog, root: Element, inheritance: Element): Promise<void> {
  const { hierarchy } = catalog;
  const entries = partsOf(inheritance, 'subclass');
  for (const node of entries) {
    const { class: name } = node.attributes;
    const mapped = hierarchy.classes.get(name ?? '');
    if (name && !mapped) {
      const { isCertain, ...finding } = await explainUnknownClass(catalog, name);
      catalog.report(isCertain, { entity: root, node, code, ...finding });
    } else if (mapped && !hierarchy.lineOf(mapped).includes(catalog.rootOf(root) ?? root)) {
      // A subclass may repeat the map of its root.
      const message = `${name} is in the discriminator map, and does not extend this class.`;
      catalog.report(mapped.attributes._lineage !== 'partial', { entity: root, node, code, message });
    }
  }
  for (const [value, [, node]] of groupBy(entries, ({ attributes }) => attributes.value)) {
    const message = `The discriminator value "${value}" stands for two classes.`;
    if (node && value !== undefined) catalog.report(true, { entity: root, node, code, message });
  }

  // Without a map, Doctrine makes one of all the subclasses.
  if (entries.length === 0 || catalog.rootOf(root) !== root) return;
  const listed = new Set(entries.map(({ attributes }) => attributes.class));
  for (const { entity } of hierarchy.descendants.get(root) ?? []) {
    if (listed.has(nameOf(entity)) || entity.attributes.kind) continue;
    if (is(entity, 'abstract')) {
      const message =
        'The validator of ORM 2.14 wants this abstract class in the discriminator map. Later ones do not.';
      if (entity !== root && catalog.context.options.doctrine === '2')
        reportOn(catalog.context, 'notice', code, { entity, message });
      continue;
    }
    const isSeen = entity.attributes._lineage !== undefined;
    // The root class may be missing from its own map, as long as no object of that class is stored.
    if (entity === root && !isSeen) continue;
    catalog.report(entity !== root && !listed.has(undefined), {
      entity,
      code,
      message: `The class is not in the discriminator map of ${nameOf(root)}.`,
      hint: 'Add it there, or make it abstract.',
    });
  }
}
