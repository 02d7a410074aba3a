// ORM 2's class drivers read what a mapped superclass does not keep private anew for each entity below it. The other
// drivers, and ORM 3, read it once for the superclass. A few defaults depend on which class that is.
import { lineageOf } from '../php-classes/lineage.js';
import { entitiesOf, is, nameOf, partsOf } from '../translation/model.js';
import { ormSetting } from './installation.js';

/**
 * @import { Element, ScriptContext } from '../../src/index.js'
 * @import { ClassIndex } from '../php-classes/class-index.js'
 */

/** @typedef {[below: string, declared: string, hint: string]} Dependence What a member is in each reading. */

export const CLASS_FORMATS = ['doctrine-annotations', 'doctrine-attributes'];
export const SWITCH = 'report_fields_where_declared';

/** @type {(context: ScriptContext, format: string, isOrm3: boolean) => boolean} */
export const readsBelow = (context, format, isOrm3) =>
  CLASS_FORMATS.includes(format) &&
  !(isOrm3 && format === 'doctrine-attributes') &&
  ormSetting(context, SWITCH) !== 'true';

/** @type {(module: Element) => Element[]} */
export const superclassesOf = (module) =>
  partsOf(module, 'entity').filter((it) => it.attributes.kind === 'mapped-superclass');

/** @type {(index: ClassIndex, superclass: Element) => Promise<Element[]>} */
export async function sharedMembers(index, superclass) {
  const declared = await index.find(nameOf(superclass));
  const properties = declared && (await lineageOf(index, declared)).properties;
  return superclass.children.filter(
    (member) =>
      /^(field|association|embedded)$/.test(member.name) && properties?.get(nameOf(member))?.visibility !== 'private',
  );
}

/** @type {(index: ClassIndex, model: Element, superclass: Element, member: Element) => Promise<Dependence | undefined>} */
export async function dependenceOf(index, model, superclass, member) {
  const { kind, 'mapped-by': mappedBy, generator = '' } = member.attributes;
  if (partsOf(member, 'sequence').length > 0 && /^(AUTO|SEQUENCE)$/.test(generator))
    return ['the entities below use its sequence', 'each has a default one', 'Map the id in each entity.'];
  if (mappedBy) return undefined;
  if (kind === 'many-to-many') {
    const [table] = partsOf(member, 'join-table');
    const columns = partsOf(table, 'join-column');
    if (table && isNamed(table) && columns.length > 0 && columns.every(isNamed)) return undefined;
    const hint = 'Name the join table and its columns, in an override where the entities below differ.';
    return ["the join table's default names come from each entity below", 'from the superclass', hint];
  }
  const [column, second] = partsOf(member, 'join-column');
  if (kind !== 'one-to-one' || second || is(column, 'unique') || is(member, 'primary')) return undefined;
  return (await hasSingleTableBelow(index, model, superclass))
    ? ['the join column is not unique under single-table inheritance', 'it is', 'Map it in the root entity.']
    : undefined;
}

/** @type {(node: Element) => boolean} */
const isNamed = (node) => nameOf(node) !== '' || partsOf(node, 'constant').some((it) => it.attributes.for === 'name');

/** @type {(index: ClassIndex, model: Element, superclass: Element) => Promise<boolean>} */
async function hasSingleTableBelow(index, model, superclass) {
  for (const entity of entitiesOf(model)) {
    if (partsOf(entity, 'inheritance')[0]?.attributes.type !== 'SINGLE_TABLE') continue;
    const declared = await index.find(nameOf(entity));
    const holders = declared ? [...(await lineageOf(index, declared)).holders] : [];
    if (holders.some(({ name }) => name === nameOf(superclass))) return true;
  }
  return false;
}
