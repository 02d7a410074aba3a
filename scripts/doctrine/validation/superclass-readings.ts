// ORM 2's annotation and attribute drivers read the non-private members of a mapped superclass again for each entity.
// The other drivers, and ORM 3, read them once for the superclass. A few defaults depend on which class is being read.
import {
  type ClassIndex,
  type Element,
  entitiesOf,
  type Entity,
  is,
  lineageOf,
  type Model,
  type Module,
  nameOf,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { ormSetting } from '../configuration/installation.js';

/** What the member is when read for each entity, what it is when read once for the superclass, and the advice. */
export type Dependence = [below: string, declared: string, hint: string];

export const CLASS_FORMATS = ['doctrine-annotations', 'doctrine-attributes'];
export const SWITCH = 'report_fields_where_declared';

export const readsBelow = (context: ScriptContext, format: string, isOrm3: boolean): boolean =>
  CLASS_FORMATS.includes(format) &&
  !(isOrm3 && format === 'doctrine-attributes') &&
  ormSetting(context, SWITCH) !== 'true';

export const superclassesOf = (module: Module): Entity[] =>
  partsOf(module, 'entity').filter((it) => it.attributes.kind === 'mapped-superclass');

export async function sharedMembers(index: ClassIndex, superclass: Entity): Promise<Element[]> {
  index.makeRoom();
  const declared = await index.find(nameOf(superclass));
  const properties = declared && (await lineageOf(index, declared)).properties;
  return superclass.children.filter(
    (member) =>
      /^(field|association|embedded)$/.test(member.name) && properties?.get(nameOf(member))?.visibility !== 'private',
  );
}

export async function dependenceOf(
  index: ClassIndex,
  model: Model,
  superclass: Entity,
  member: Element,
): Promise<Dependence | undefined> {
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

const isNamed = (node: Element): boolean =>
  nameOf(node) !== '' || partsOf(node, 'constant').some((it) => it.attributes.for === 'name');

async function hasSingleTableBelow(index: ClassIndex, model: Model, superclass: Entity): Promise<boolean> {
  for (const entity of entitiesOf(model)) {
    if (partsOf(entity, 'inheritance')[0]?.attributes.type !== 'SINGLE_TABLE') continue;
    const declared = await index.find(nameOf(entity));
    const holders = declared ? [...(await lineageOf(index, declared)).holders] : [];
    if (holders.some(({ name }) => name === nameOf(superclass))) return true;
  }
  return false;
}
