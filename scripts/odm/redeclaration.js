// A property that a class declares again, after a mapped parent has mapped it. The ODM takes the later mapping.
import { hasMark } from '../php-classes/find-marks.js';

/** @type {NonNullable<import('../php-classes/dialect.js').Dialect['redeclaration']>} */
export function checkRedeclaration(namer, site, { declared }, ancestors) {
  const { job } = namer;
  if (ancestors[0]?.properties.get(site.name) === site) return 'inherited';
  /** @type {(it: typeof site | undefined) => boolean} */
  const isMapped = (it) => it !== undefined && hasMark(job, it.holder, it.node, job.dialect.memberMarks);
  const mapper = ancestors.find(({ properties }) => isMapped(properties.get(site.name)));
  if (!mapper) return undefined;
  // A mapped superclass leaves all but its private properties to be read from each class below it.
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
