// What an application's Composer files and configuration say of its Doctrine.
import { join } from 'node:path';
import { settingsOf } from './configuration/applications.js';
import { dotEnv } from './configuration/php-functions.js';

/** @import { ScriptContext } from '../../src/index.js' */

/**
 * The text of a file under the root, which is empty where there is none.
 * @type {(context: ScriptContext, path: string) => string}
 */
export const applicationText = (context, path) =>
  context.exists(join(context.root, path)) ? context.readText(join(context.root, path)) : '';

/**
 * The locked release of a Composer package, as `[major, minor, patch]`. Without a lock it is the lowest
 * that the constraint allows, since what is written has to load on all of them.
 * @type {(context: ScriptContext, library: string) => number[] | undefined}
 */
export function releaseOf(context, library) {
  const name = `"${library.replace('/', String.raw`\\?/`)}"`;
  const locked = new RegExp(String.raw`"name":\s*${name},\s*"version":\s*"v?(\d\.[\d.]*)`);
  const required = new RegExp(String.raw`${name}\s*:\s*"([^"]*)"`);
  const versions =
    locked.exec(applicationText(context, 'composer.lock'))?.[1] ??
    required.exec(applicationText(context, 'composer.json'))?.[1] ??
    '';
  const releases = versions.match(/(?<![\d.])[2-9](?!\d)(\.\d+){0,2}/g) ?? [];
  return releases.map((release) => release.split('.').map(Number)).sort(compare)[0];
}

/** @type {(a: number[], b: number[]) => number} */
const compare = (a, b) => [0, 1, 2].map((part) => (a[part] ?? 0) - (b[part] ?? 0)).find((it) => it !== 0) ?? 0;

/**
 * False where the release is unknown.
 * @type {(release: number[] | undefined, ...lowest: number[]) => boolean}
 */
export const isAtLeast = (release, ...lowest) => release !== undefined && compare(release, lowest) >= 0;

/**
 * The value of a setting of the entity managers, such as `true`. One that has entries is empty.
 * @type {(context: ScriptContext, name: string) => string | undefined}
 */
export const ormSetting = (context, name) => settingsOf(context).switches.get(name)?.value;

/**
 * The kinds of database that the configuration or the committed `.env` names, such as `pgsql` or `mysql`.
 * @param {ScriptContext} context
 */
export function databaseKinds(context) {
  const named = [
    ...settingsOf(context).connections,
    dotEnv(applicationText(context, '.env')).get('DATABASE_URL') ?? '',
  ];
  const kinds = named.flatMap((it) => /^(?:pdo[_-])?(pgsql|postgres|mysql|sqlite|sqlsrv|oci)/.exec(it)?.[1] ?? []);
  return kinds.map((kind) => (kind === 'postgres' ? 'pgsql' : kind));
}
