// The defaults of Doctrine's flags: the major version and the naming strategy.
import { isAtLeast, releaseOf, type ScriptContext } from 'ormshift/kit';
import { newerSettingsOf } from './newer-settings.js';
import { targetRelease } from './release.js';
import { loadSettings } from './applications.js';

/** The formats that ORM 3 removed. */
export const ORM_2_FORMATS = ['doctrine-yaml', 'doctrine-annotations'];

/** The strategy is left out where the application has one of its own, or several. */
export async function applicationOptions(context: ScriptContext): Promise<Record<string, string>> {
  const release = releaseOf(context, 'doctrine/orm');
  const doctrine = ORM_2_FORMATS.includes(context.format.name) || release?.[0] === 2 ? '2' : '3';
  const { strategies } = await loadSettings(context);
  // ORM 3's underscore strategy is always number-aware.
  const [strategy, ...others] = new Set(
    strategies.map(({ name }) => (name === 'underscore' && isAtLeast(release, 3) ? 'underscore-number-aware' : name)),
  );
  const ofRelease = { doctrine, 'newer-settings': newerSettingsOf(targetRelease(context)) };
  return strategy && others.length === 0 ? { ...ofRelease, 'naming-strategy': strategy } : ofRelease;
}
