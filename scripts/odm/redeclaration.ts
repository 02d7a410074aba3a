// A property that a class declares again, after a mapped parent has mapped it. The ODM takes the later mapping.
import { hasMark, type Lineage, type MarkNamer, type Site } from 'ormshift/kit';

export function checkRedeclaration(
  namer: MarkNamer,
  site: Site,
  { declared }: Lineage,
  ancestors: Lineage[],
): 'inherited' | 'redeclared' | undefined {
  const { job } = namer;
  if (ancestors[0]?.properties.get(site.name) === site) return 'inherited';
  const isMapped = (it: typeof site | undefined): boolean =>
    it !== undefined && hasMark(job, it.holder, it.node, job.dialect.memberMarks);
  const mapper = ancestors.find(({ properties }) => isMapped(properties.get(site.name)));
  if (!mapper) return undefined;
  // The ODM reads a mapped superclass's properties again from each subclass, unless they are private.
  const isLeftToSubclass =
    hasMark(job, mapper.declared, mapper.declared.node, ['MappedSuperclass']) &&
    mapper.properties.get(site.name)?.visibility !== 'private';
  if (!isLeftToSubclass) return site.owner === declared ? undefined : 'inherited';
  if (!isMapped(site)) {
    const message = `${declared.name} declares $${site.name} again without a mapping, which hides that of ${mapper.declared.name}. In a mapping file it would be mapped.`;
    const hint = 'Remove this declaration, or map it too.';
    namer.report({ severity: 'warning', code: 'REDECLARED_MEMBER', message, hint }, site.node);
  }
  return undefined;
}
