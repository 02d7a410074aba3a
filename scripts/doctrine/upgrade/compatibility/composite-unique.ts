// ORM 2 gives the columns of a composite one-to-one a unique constraint, and ORM 3 does not.
import { indexColumnsOf, is, localColumnsOf, nameOf, partsOf, sameSet } from 'ormshift/kit';
import type { Mending } from './mending.js';

export async function keepCompositeUnique(mending: Mending): Promise<void> {
  if (!mending.comesFromOrm2) return;
  const { element } = mending.context.tree;
  for (const entity of mending.entities.filter(({ attributes }) => !attributes.kind)) {
    for (const association of partsOf(entity, 'association')) {
      const columns = localColumnsOf(association);
      if (association.attributes.kind !== 'one-to-one' || columns.length < 2 || columns.includes('')) continue;
      if (partsOf(entity, 'index').some((it) => is(it, 'unique') && sameSet(indexColumnsOf(it), columns))) continue;
      // Under single-table inheritance there was no constraint.
      const lineage = await mending.lineageOf(entity);
      const line = new Set([nameOf(entity), ...[...(lineage?.holders ?? [])].map(({ name }) => name)]);
      const inheritances = mending.entities
        .filter((it) => line.has(nameOf(it)))
        .flatMap((it) => partsOf(it, 'inheritance'));
      if (inheritances.some(({ attributes }) => attributes.type === 'SINGLE_TABLE')) continue;
      const parts = columns.map((name) => element('index-column', { name }));
      entity.children.push(element('index', { name: `${nameOf(association)}_uniq`, unique: 'true' }, parts));
    }
  }
}
