// Drops the settings that never had an effect, and that ORM 3 rejects or deprecates.
import { assign, type Association, is, partsOf, remove } from 'ormshift/kit';
import type { Mending } from './mending.js';

export async function dropIdleSettings(mending: Mending): Promise<void> {
  for (const entity of mending.entities) {
    if (entity.attributes.kind === 'embeddable')
      remove(entity, ...entity.children.filter(({ name }) => /^(callback|index|cache)$/.test(name)));
    for (const association of entity.children.filter(({ name }) => name.startsWith('association'))) {
      const drops = dropsFor(association);
      if (drops.length > 0 && (await mending.canChange(entity, association))) for (const drop of drops) drop();
    }
  }
}

function dropsFor(association: Association): (() => unknown)[] {
  const { kind, 'mapped-by': mappedBy, 'inversed-by': inversedBy } = association.attributes;
  const drops: (() => unknown)[] = [];
  const [table] = partsOf(association, 'join-table');
  if (mappedBy && table) drops.push(() => remove(association, table));

  // A join column makes a one-to-one the owning side even with mappedBy, so there inversedBy has its effect.
  const isTorn = kind === 'one-to-one' && mappedBy && partsOf(association, 'join-column').length > 0;
  if (mappedBy !== undefined && inversedBy !== undefined && !isTorn)
    drops.push(() => assign(association, mappedBy ? { 'inversed-by': undefined } : { 'mapped-by': undefined }));

  const keyColumns = is(association, 'primary') ? partsOf(association, 'join-column') : (table?.children ?? []);
  for (const column of keyColumns)
    if (column.attributes.nullable !== undefined) drops.push(() => delete column.attributes.nullable);
  return drops;
}
