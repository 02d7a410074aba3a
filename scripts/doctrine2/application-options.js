// What an application says of its Doctrine: the major version and the naming strategy.
import { join } from 'node:path';

/** @import { ScriptContext } from '../../src/index.js' */

/** The formats that ORM 3 removed. */
export const ORM_2_FORMATS = ['doctrine-yaml', 'doctrine-annotations'];

const SYMFONY_CONFIGURATION = [
  'config/packages/doctrine.yaml',
  'config/packages/doctrine.yml',
  'app/config/config.yml',
];

/**
 * @param {ScriptContext} context
 * @returns {Record<string, string>}
 */
export function applicationOptions(context) {
  /** @type {(path: string) => string} */
  const textOf = (path) => (context.exists(join(context.root, path)) ? context.readText(join(context.root, path)) : '');
  const installed = lockedVersion(textOf('composer.lock')) ?? requiredVersion(textOf('composer.json'));
  const doctrine = ORM_2_FORMATS.includes(context.format.name) ? '2' : (installed ?? '3');
  const strategy = configuredStrategy(SYMFONY_CONFIGURATION.map(textOf).join('\n'));
  if (!strategy) return { doctrine };
  // ORM 3 has only the number-aware one.
  return {
    doctrine,
    'naming-strategy': strategy === 'underscore' && installed === '3' ? 'underscore-number-aware' : strategy,
  };
}

/** @param {string} lock */
function lockedVersion(lock) {
  return /"name":\s*"doctrine\\?\/orm",\s*"version":\s*"v?([23])\./.exec(lock)?.[1];
}

/**
 * The lowest that the constraint allows, since what is written has to load on all of them.
 * @param {string} manifest
 */
function requiredVersion(manifest) {
  const constraint = /"doctrine\\?\/orm"\s*:\s*"([^"]*)"/.exec(manifest)?.[1] ?? '';
  const majors = [...constraint.matchAll(/(?<![\d.])([23])(?!\d)/g)].map(([, major]) => major);
  return majors.sort()[0];
}

/**
 * Unknown where the application has a strategy of its own, or several.
 * @param {string} yaml
 */
function configuredStrategy(yaml) {
  const settings = yaml.replace(/(^|[ \t])#.*/gm, '');
  const services = new Set([...settings.matchAll(/\bnaming_strategy:\s*['"]?([^\s'",}]+)/g)].map(([, id]) => id));
  const [service = ''] = services;
  if (services.size === 0)
    return /^doctrine:\s*\n(?:[ \t].*\n|\r?\n)*?[ \t]+orm:/m.test(settings.replaceAll('\r', ''))
      ? 'default'
      : undefined;
  const name = /^doctrine\.orm\.naming_strategy\.(default|underscore(?:_number_aware)?)$/.exec(service)?.[1];
  return services.size === 1 ? name?.replaceAll('_', '-') : undefined;
}
