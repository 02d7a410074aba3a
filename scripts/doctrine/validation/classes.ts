// The rules that hold a mapping against its PHP class.
import { type Element, type Entity, type Lineage, lineageOf, nameOf, partsOf } from 'ormshift/kit';
import { DOCTRINE_ORM } from '../classes/dialect.js';
import type { Catalog } from './catalog.js';
import { checkPropertyType } from './property-types.js';

const MEMBERS = ['field', 'association', 'embedded'];

export async function checkClass(catalog: Catalog, entity: Entity): Promise<void> {
  const { index, modules, hierarchy } = catalog;
  const isInClass = Object.values(DOCTRINE_ORM.formats).includes(modules.get(entity)?.attributes.format ?? '');
  const members = entity.children.filter((node) => MEMBERS.includes(node.name));
  // Parsing every class would double the time of a conversion. A mapping that was read from its class has the types,
  // and a light read shows that a class has what its mapping file names.
  const outline = isInClass ? undefined : hierarchy.php(nameOf(entity));
  const isPlain = isInClass
    ? entity.attributes._file !== undefined
    : partsOf(entity, 'callback').length === 0 &&
      members.length > 0 &&
      members.every((node) => outline?.properties.has(nameOf(node)));
  const declared = isPlain ? undefined : await index.find(nameOf(entity));
  const lineage = declared && (await lineageOf(index, declared));
  for (const node of members) {
    const inClass =
      lineage?.properties.get(nameOf(node))?.node.attributes.type ?? outline?.properties.get(nameOf(node));
    const type = inClass ?? node.attributes['php-type'];
    if (type) await checkPropertyType(catalog, entity, node, type);
    await checkEnum(catalog, entity, node);
  }

  // Where the class holds the mapping, it has what is mapped, or gets it on export.
  if (isInClass || isPlain) return;
  if (lineage) return checkMembersExist(catalog, entity, lineage);
  // A mapping may be for a class of a package, or have been copied out of its application.
  if (catalog.seesClassesBeside(entity)) {
    const hint = 'Correct the name, or remove the mapping.';
    catalog.report(false, { entity, code: 'MISSING_CLASS', message: 'The mapped class was not found.', hint });
  }
}

function checkMembersExist(catalog: Catalog, entity: Entity, { properties, methods, missing }: Lineage): void {
  const report = (finding: Parameters<Catalog['report']>[1]) =>
    missing.length > 0 ? catalog.leaveUnchecked(finding) : catalog.report(true, finding);
  for (const node of entity.children) {
    const { method } = node.attributes;
    if (MEMBERS.includes(node.name) && nameOf(node) && !properties.has(nameOf(node))) {
      const message = `The class has no property $${nameOf(node)}.`;
      report({ entity, node, code: 'MISSING_PROPERTY', message, hint: 'Add the property, or remove its mapping.' });
    } else if (node.name === 'callback' && method && methods.get(method.toLowerCase())?.visibility !== 'public') {
      const message = `The class has no public method ${method}().`;
      report({ entity, node, code: 'MISSING_METHOD', message, hint: 'Add the method, or remove the callback.' });
    }
  }
}

async function checkEnum(catalog: Catalog, entity: Entity, node: Element): Promise<void> {
  const name = node.attributes['enum-type'];
  const declared = name ? await catalog.index.find(name) : undefined;
  if (declared && !declared.node.attributes.backing) {
    catalog.report(true, { entity, node, code: 'BAD_ENUM', message: `Its enumType ${name} is no backed enum.` });
  }
}
