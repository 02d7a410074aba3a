// Which release of Doctrine ORM an application is on, and which one is written for.
import { isAtLeast, releaseOf, type ScriptContext } from 'ormshift/kit';

/** The release that a flag such as `--doctrine 3.7` names. `--doctrine 3` names none. */
export function statedRelease({ options }: ScriptContext): number[] | undefined {
  const release = options['doctrine-release']?.split('.');
  // The project file may hold a release, and the command line name the other major version.
  return release && release[0] === options.doctrine ? release.map(Number) : undefined;
}

/** The release to write for, if the flag or Composer's files name one. */
export const targetRelease = (context: ScriptContext): number[] | undefined =>
  statedRelease(context) ?? releaseOf(context, 'doctrine/orm');

/** Whether a setting that the source lacks may be added. That takes a known release, and a format that has it. */
export const canAddSettingOf = (context: ScriptContext, ...since: number[]): boolean =>
  context.options.doctrine === '3' &&
  ['doctrine-attributes', 'doctrine-xml'].includes(context.format.name) &&
  isAtLeast(targetRelease(context), ...since);
