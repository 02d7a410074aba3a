// The rules that hold a mapping against its PHP class.
import { DOCTRINE_ORM } from '../doctrine2-classes/dialect.js';
import { phpTypeOf } from '../doctrine2-translation/spell-out/members.js';
import { lineageOf } from '../php-classes/lineage.js';
import { nameOf, partsOf } from '../translation/model.js';

/**
 * @import { Element } from '../../src/index.js'
 * @import { Lineage } from '../php-classes/lineage.js'
 * @import { Catalog } from './catalog.js'
 */

/** What each of DBAL's types hands to a property, for those that Doctrine's validator checks. */
const PHP_TYPES = new Map(
  Object.entries({
    ascii_string: ['string'],
    bigint: ['int', 'string'],
    boolean: ['bool'],
    decimal: ['string'],
    float: ['float'],
    guid: ['string'],
    integer: ['int'],
    json: ['array', 'string', 'int', 'float', 'bool', 'true', 'false', 'null'],
    simple_array: ['array'],
    smallint: ['int'],
    string: ['string'],
    text: ['string'],
  }),
);

/** @type {(catalog: Catalog, entity: Element) => Promise<void>} */
export async function checkClass(catalog, entity) {
  const { index, modules } = catalog;
  const declared = await index.find(nameOf(entity));
  const lineage = declared && (await lineageOf(index, declared));
  for (const field of partsOf(entity, 'field')) {
    await checkPropertyType(catalog, entity, field, lineage);
    await checkEnum(catalog, entity, field);
  }

  // Where the class holds the mapping, it has what is mapped, or gets it on export.
  if (Object.values(DOCTRINE_ORM.formats).includes(modules.get(entity)?.attributes.format ?? '')) return;
  if (lineage) return checkMembersExist(catalog, entity, lineage);
  // A mapping may be for a class of a package, or have been copied out of its application.
  if (catalog.seesClassesBeside(entity)) {
    const hint = 'Correct the name, or remove the mapping.';
    catalog.report(false, { entity, code: 'MISSING_CLASS', message: 'The mapped class was not found.', hint });
  }
}

/** @type {(catalog: Catalog, entity: Element, lineage: Lineage) => void} */
function checkMembersExist(catalog, entity, { properties, methods, missing }) {
  /** @param {Parameters<Catalog['report']>[1]} finding */
  const report = (finding) => (missing.length > 0 ? catalog.leaveUnchecked(finding) : catalog.report(true, finding));
  for (const node of entity.children) {
    const { method } = node.attributes;
    if (['field', 'association', 'embedded'].includes(node.name) && nameOf(node) && !properties.has(nameOf(node))) {
      const message = `The class has no property $${nameOf(node)}.`;
      report({ entity, node, code: 'MISSING_PROPERTY', message });
    } else if (node.name === 'callback' && method && methods.get(method.toLowerCase())?.visibility !== 'public') {
      const message = `The class has no public method ${method}().`;
      report({ entity, node, code: 'MISSING_METHOD', message });
    }
  }
}

/** @type {(catalog: Catalog, entity: Element, field: Element, lineage: Lineage | undefined) => Promise<void>} */
async function checkPropertyType(catalog, entity, field, lineage) {
  const { type = '', 'enum-type': enumType, 'php-type': stored } = field.attributes;
  const written = lineage?.properties.get(nameOf(field))?.node.attributes.type ?? stored;
  const declared = phpTypeOf({ ...field, attributes: written ? { 'php-type': written } : {} });
  const expected = PHP_TYPES.get(type);
  if (!expected || !declared || /^mixed$|[|&]/.test(declared) || expected.includes(declared)) return;

  /** @param {string} message */
  const report = (message) => catalog.report(false, { entity, node: field, code: 'PROPERTY_TYPE', message });
  const isClass = /[A-Z\\]/.test(declared);
  const found = isClass ? (await catalog.index.find(declared))?.node.attributes : undefined;
  // An enum's interface may type the property, and a class that is out of sight may be the enum.
  const enumName = found?.kind === 'enum' ? declared : isClass && found?.kind !== 'class' ? enumType : undefined;
  if (!enumName) return report(`The property is ${declared}, and the type ${type} gives ${expected[0]}.`);
  const backing = (await catalog.index.find(enumName))?.node.attributes.backing;
  if (backing && !expected.includes(backing)) {
    report(`The values of ${enumName} are ${backing}, and the type ${type} gives ${expected[0]}.`);
  } else if (enumType && enumType !== enumName) report(`The property is ${declared}, and its enumType is ${enumType}.`);
}

/** @type {(catalog: Catalog, entity: Element, node: Element) => Promise<void>} */
async function checkEnum(catalog, entity, node) {
  const name = node.attributes['enum-type'];
  const declared = name ? await catalog.index.find(name) : undefined;
  if (declared && !declared.node.attributes.backing) {
    catalog.report(true, { entity, node, code: 'BAD_ENUM', message: `Its enumType ${name} is no backed enum.` });
  }
}
