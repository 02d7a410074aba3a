// What an application's configuration says of its Doctrine.
import { applicationText, type ScriptContext } from 'ormshift/kit';
import { settingsOf } from './applications.js';
import { dotEnv } from './php-functions.js';

/** The value of a setting of the entity managers, such as `true`. One that has entries is empty. */
export const ormSetting = (context: ScriptContext, name: string): string | undefined =>
  settingsOf(context).switches.get(name)?.value;

/** The kinds of database that the configuration or the committed `.env` names, such as `pgsql` or `mysql`. */
export function databaseKinds(context: ScriptContext): string[] {
  const named = [
    ...settingsOf(context).connections,
    dotEnv(applicationText(context, '.env')).get('DATABASE_URL') ?? '',
  ];
  const kinds = named.flatMap((it) => /^(?:pdo[_-])?(pgsql|postgres|mysql|sqlite|sqlsrv|oci)/.exec(it)?.[1] ?? []);
  return kinds.map((kind) => (kind === 'postgres' ? 'pgsql' : kind));
}
