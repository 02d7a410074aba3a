// The defaults of Doctrine's flags: the major version and the naming strategy.
import { isAtLeast, releaseOf, symfonySettings } from './installation.js';
import { newerSettingsOf } from './newer-settings.js';

/** @import { ScriptContext } from '../../src/index.js' */

/** The formats that ORM 3 removed. */
export const ORM_2_FORMATS = ['doctrine-yaml', 'doctrine-annotations'];

/**
 * @param {ScriptContext} context
 * @returns {Record<string, string>}
 */
export function applicationOptions(context) {
  const release = releaseOf(context, 'doctrine/orm');
  const doctrine = ORM_2_FORMATS.includes(context.format.name) || release?.[0] === 2 ? '2' : '3';
  const strategy = configuredStrategy(symfonySettings(context));
  const ofRelease = { doctrine, 'newer-settings': newerSettingsOf(release) };
  if (!strategy) return ofRelease;
  // ORM 3 has only the number-aware one.
  return {
    ...ofRelease,
    'naming-strategy': strategy === 'underscore' && isAtLeast(release, 3) ? 'underscore-number-aware' : strategy,
  };
}

/**
 * Unknown where the application has a strategy of its own, or several.
 * @param {string} settings
 */
function configuredStrategy(settings) {
  const services = new Set([...settings.matchAll(/\bnaming_strategy:\s*['"]?([^\s'",}]+)/g)].map(([, id]) => id));
  const [service = ''] = services;
  if (services.size === 0) return /^doctrine:\s*\n(?:[ \t].*\n|\n)*?[ \t]+orm:/m.test(settings) ? 'default' : undefined;
  const name = /^doctrine\.orm\.naming_strategy\.(default|underscore(?:_number_aware)?)$/.exec(service)?.[1];
  return services.size === 1 ? name?.replaceAll('_', '-') : undefined;
}
