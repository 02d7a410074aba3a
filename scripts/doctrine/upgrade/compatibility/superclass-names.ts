// ORM 2's class drivers read a mapped superclass's members again for each entity below it, and ORM 3 reads them once.
import { type Association, type Element, entitiesOf, type Entity, nameOf, partsOf, remove } from 'ormshift/kit';
import { possibleNamings } from '../../validation/namings.js';
import { type AgreedName, nameJoinTable } from '../../validation/resolve.js';
import { dependenceOf, readsBelow, sharedMembers, superclassesOf } from '../../validation/superclass-readings.js';
import type { Mending } from './mending.js';

export async function pinSuperclassNames(mending: Mending): Promise<void> {
  const { context, upgrade, index, model } = mending;
  const readBelow = upgrade.before.children
    .filter(({ attributes }) => mending.comesFromOrm2 && readsBelow(context, attributes.format ?? '', false))
    .flatMap(superclassesOf)
    .map(nameOf);
  for (const superclass of mending.entities.filter((it) => readBelow.includes(nameOf(it)))) {
    for (const member of await sharedMembers(index, superclass)) {
      const [below, declared, remedy] = (await dependenceOf(index, model, superclass, member)) ?? [];
      if (!remedy) continue;
      const heirs = await heirsOf(mending, superclass);
      const isJoinTable = member.attributes.kind === 'many-to-many';
      if (heirs.length === 0 || (isJoinTable && heirs.map((heir) => override(mending, heir, member)).every(Boolean)))
        continue;
      const problem = `with ORM 2's class drivers ${below}, and with ORM 3 ${declared}.`;
      mending.list('changed-schema', superclass, member, problem, remedy);
    }
  }
}

/** The first entity on each line of descent from the superclass. Those further down share its join tables. */
async function heirsOf(mending: Mending, superclass: Entity): Promise<Entity[]> {
  const entities = entitiesOf(mending.model).filter(({ attributes }) => !attributes.kind);
  const names = new Set(entities.map(nameOf));
  const heirs = [];
  for (const entity of entities) {
    let above = (await mending.lineageOf(entity))?.parent;
    while (above && above.declared.name !== nameOf(superclass) && !names.has(above.declared.name)) above = above.parent;
    if (above?.declared.name === nameOf(superclass)) heirs.push(entity);
  }
  return heirs;
}

/** Gives the entity an override with the join table that it had. False where its names are not certain. */
function override({ context, entities }: Mending, heir: Entity, member: Association): boolean {
  const { tree } = context;
  const existing = partsOf(heir, 'association-override').find((it) => nameOf(it) === nameOf(member));
  if (partsOf(existing, 'join-table').length > 0) return true;
  const namings = possibleNamings(context);
  const agreed: AgreedName = (derive) => {
    const [name, ...others] = new Set(namings.map(derive));
    return others.length === 0 ? name : undefined;
  };
  const named = tree.clone(member);
  nameJoinTable(context, nameOf(heir), named, agreed);
  const [table] = partsOf(named, 'join-table');
  const parts: Element[] = table ? [table, ...table.children.filter(({ name }) => name.endsWith('join-column'))] : [];
  if (!table || !entities.includes(heir) || !parts.every(nameOf)) return false;
  for (const { attributes } of parts) for (const name in attributes) if (name.startsWith('_')) delete attributes[name];
  remove(heir, existing);
  const settings = existing?.attributes ?? { name: nameOf(member) };
  heir.children.push(tree.element('association-override', settings, [...(existing?.children ?? []), table]));
  return true;
}
