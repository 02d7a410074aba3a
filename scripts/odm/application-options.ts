// What an application says of its ODM: the major version, and whether Symfony's bundle loads it.
import { applicationText, isAtLeast, releaseOf, type ScriptContext } from 'ormshift/kit';

/** The first major version of each package that means ODM 2. */
const FIRST_WITH_ODM_2 = new Map([
  ['mongodb-odm', 2],
  ['mongodb-odm-bundle', 4],
]);

/** `odm` is left out where the version is not known. */
export function applicationOptions(context: ScriptContext): Record<string, string> {
  const [lock, manifest] = [applicationText(context, 'composer.lock'), applicationText(context, 'composer.json')];
  // ODM 2.16 moved this enum up a level, and kept the old name as an alias.
  const namespace = isAtLeast(releaseOf(context, 'doctrine/mongodb-odm'), 2, 16) ? 'Mapping' : 'Mapping\\Annotations';
  const options: Record<string, string> = { 'encrypt-query': `Doctrine\\ODM\\MongoDB\\${namespace}\\EncryptQuery` };
  for (const [name, first] of FIRST_WITH_ODM_2) {
    const locked = new RegExp(String.raw`"name":\s*"doctrine\\?/${name}",\s*"version":\s*"([^"]*)"`).exec(lock);
    const required = new RegExp(String.raw`"doctrine\\?/${name}"\s*:\s*"([^"]*)"`).exec(manifest);
    const constraint = (locked ?? required)?.[1];
    const major = lowestMajor(constraint ?? '');
    if (major !== undefined) options.odm ??= major < first ? '1' : '2';
    if (constraint !== undefined && name.endsWith('-bundle')) options['file-suffix'] = 'orm';
  }
  return options;
}

function lowestMajor(constraint: string): number | undefined {
  const majors = [...constraint.matchAll(/(?:^|[\s|,^~=>]|\bv)(\d+)(?=[.\s|,@]|$)/g)].map(([, major]) => Number(major));
  return majors.length > 0 ? Math.min(...majors) : undefined;
}
