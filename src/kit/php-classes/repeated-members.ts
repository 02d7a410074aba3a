// A mapping file may map a member that the file of a parent class maps too. Doctrine refuses to load that.
import type { Element, Entity, Model } from '../../tree/element.js';
import { byName, entitiesOf, nameOf, partsOf, remove } from '../model/queries.js';
import { reportLoss } from '../model/report.js';
import { classOf, indexFor } from './class-homes.js';
import type { Job } from './dialect.js';
import { ancestorsOf, lineageOf } from './lineage.js';

const membersOf = (entity: Entity): Element[] =>
  ['field', 'association', 'embedded'].flatMap((kind) => partsOf(entity, kind));

/** Leaves the second mapping out of a model that is being converted to classes. */
export async function dropRepeatedMembers(job: Job, model: Model): Promise<void> {
  const entities = entitiesOf(model);
  // A dialect with rules of its own lets a subclass map a member again.
  if (job.dialect.redeclaration || !entities.some(isParent)) return;
  const named = byName(entities);
  const fromFiles = partsOf(model, 'module')
    .filter(({ attributes }) => /^doctrine-(xml|yaml)$/.test(attributes['_source-format'] ?? ''))
    .flatMap((module) => partsOf(module, 'entity'));
  for (const entity of fromFiles) {
    job.index.makeRoom();
    const index = indexFor(job, entity);
    const declared = await classOf(index, entity);
    const ancestors = declared ? ancestorsOf(await lineageOf(index, declared)) : [];
    const parents = ancestors.flatMap((it) => named.get(it.declared.name) ?? []);
    for (const member of parents.length > 0 ? membersOf(entity) : []) {
      const parent = parents.findLast((it) => membersOf(it).some((other) => nameOf(other) === nameOf(member)));
      if (!parent) continue;
      reportLoss(job.context, {
        entity,
        node: member,
        message: `Its parent ${nameOf(parent)} maps this too, which Doctrine rejects. Only the parent's mapping would be written.`,
        hint: 'Remove one of the two. A subclass of a mapped superclass can change the mapping with an override.',
      });
      remove(entity, member);
    }
  }
}

const isParent = (entity: Entity): boolean =>
  entity.attributes.kind === 'mapped-superclass' || partsOf(entity, 'inheritance').length > 0;
