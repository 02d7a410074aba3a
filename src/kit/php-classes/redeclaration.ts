// Checks a property that a class redeclares after a mapped parent has mapped it. Doctrine's versions differ here.
import type { Job } from './dialect.js';
import { hasMark } from './find-marks.js';
import type { Lineage, Site } from './lineage.js';
import type { MarkNamer } from './name-marks.js';

const HINT = 'Map it in one class only. A subclass of a mapped superclass can change it with an override.';

/** Other classes may need the trait's mapping, so it is the class that has to change. */
const hintForTrait = (trait: string): string =>
  `The second mapping comes from the trait ${trait}. Stop using the trait in this class, which inherits the property anyway.`;

const isMappedMember = (job: Job, site: Site | undefined): boolean =>
  site !== undefined && hasMark(job, site.holder, site.node, job.dialect.memberMarks);

/** Says whether the parent's mapping of the property stands, or the second mapping has an effect. */
export function checkRedeclaration(
  namer: MarkNamer,
  site: Site,
  { declared }: Lineage,
  ancestors: Lineage[],
): 'inherited' | 'redeclared' | undefined {
  const { job } = namer;
  const mappers = ancestors.filter(({ properties }) => isMappedMember(job, properties.get(site.name)));
  const first = mappers.at(-1);
  const isSharedWithParent = ancestors[0]?.properties.get(site.name) === site;
  if (!first) return isSharedWithParent ? 'inherited' : undefined;
  const property = `$${site.name}`;
  const warn = (message: string, hint: string = HINT, node = site.node, topic?: string): void =>
    namer.report(
      { severity: 'warning', code: 'REDECLARED_MEMBER', topic, setting: `property ${site.name}`, message, hint },
      node,
    );

  if (isSharedWithParent) {
    if (!isMappedMember(job, site) || ancestors.some((it) => it.declared === site.owner)) return 'inherited';
    const hint = `Make ${site.owner.name} a mapped superclass.`;
    warn(
      `${property} stands in the unmapped class ${site.owner.name}. ORM 3 finds it twice in the hierarchy of ${first.declared.name}, and rejects that.`,
      hint,
    );
    return 'inherited';
  }
  // In ORM 2 the first entity of a hierarchy maps what its mapped superclasses declare.
  const entityMark = job.dialect.kinds.entity;
  const isMappedByEntity = mappers.some((it) => hasMark(job, it.declared, it.declared.node, [entityMark]));
  if (!isMappedMember(job, site)) {
    if (isMappedByEntity || site.visibility === 'private' || job.dialect.readsWhereDeclared(job)) return 'inherited';
    warn(
      `${declared.name} declares ${property} again without a mapping. ORM 2 leaves it unmapped, while ORM 3 takes the mapping of ${first.declared.name}.`,
    );
    return 'inherited';
  }
  const outcome = isMappedByEntity ? 'ignores the second mapping' : 'uses the second mapping';
  const message = `${property} is mapped in ${first.declared.name} and again in ${declared.name}. ORM 2 ${outcome}, and ORM 3 rejects it.`;
  if (isMappedByEntity) warn(message, 'Remove the second mapping. A conversion leaves it out.', site.node, 'ignored');
  else if (site.holder.node.attributes.kind === 'trait' && site.owner === declared)
    warn(
      // Until then, PHP's reflection shows only the inherited property.
      `${property} is mapped in ${first.declared.name} and again in ${declared.name}. ORM 3 rejects that from PHP 8.5 on.`,
      hintForTrait(site.holder.name),
      declared.node,
    );
  else warn(message);
  return isMappedByEntity || mappers.some(({ properties }) => properties.get(site.name)?.node === site.node)
    ? 'inherited'
    : 'redeclared';
}
