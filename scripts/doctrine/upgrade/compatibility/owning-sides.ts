// In ORM 2, a join column makes a one-to-one the owning side even if it has mappedBy. ORM 3 rejects the two together.
import { assign, type Association, type Entity, nameOf, partsOf } from 'ormshift/kit';
import type { Mending } from './mending.js';

export async function keepOwningSides(mending: Mending): Promise<void> {
  for (const entity of mending.entities) {
    for (const association of partsOf(entity, 'association')) {
      const { kind, target, 'mapped-by': mappedBy } = association.attributes;
      if (kind !== 'one-to-one' || !mappedBy || !hasJoinColumn(association)) continue;
      if (!(await mending.canChange(entity, association))) continue;
      assign(association, { 'mapped-by': undefined });
      const other = await associationOf(mending, target, mappedBy);
      if (other) settleOtherSide(mending, { entity, association }, other);
    }
  }
}

interface Side {
  entity: Entity;
  association: Association;
}

const hasJoinColumn = (association: Association): boolean => partsOf(association, 'join-column').length > 0;

/** The association may stand in a parent of the target. */
async function associationOf(mending: Mending, target: string | undefined, name: string): Promise<Side | undefined> {
  const start = mending.entities.find((it) => nameOf(it) === target);
  const holders = [...((start && (await mending.lineageOf(start))?.holders) ?? [])].map((it) => it.name);
  for (const entity of mending.entities.filter((it) => it === start || holders.includes(nameOf(it)))) {
    const association = partsOf(entity, 'association').find((it) => nameOf(it) === name);
    if (association) return { entity, association };
  }
  return undefined;
}

function settleOtherSide(mending: Mending, own: Side, { entity, association }: Side): void {
  const name = nameOf(own.association);
  const { 'mapped-by': mappedBy, 'inversed-by': inversedBy } = association.attributes;
  if (mappedBy === name && !hasJoinColumn(association)) own.association.attributes['inversed-by'] = nameOf(association);
  if (inversedBy !== name) return;
  // Doctrine fills the other property by inversedBy, whatever its column holds, so removing that could change results.
  mending.upgrade.excuse({
    code: 'SIDES_DISAGREE',
    entity: nameOf(entity),
    setting: `association ${nameOf(association)}`,
  });
  mending.list(
    'two-owning-sides',
    entity,
    association,
    `both this side and ${nameOf(own.entity)}::$${name} have a join column. ORM 3 rejects mappedBy beside one, so it is removed there. Both work as before, but orm:validate-schema now reports inversedBy here.`,
    `Remove inversedBy if both columns are always filled. Otherwise give $${name} its mappedBy back in place of the join column, and drop that column in a migration.`,
  );
}
