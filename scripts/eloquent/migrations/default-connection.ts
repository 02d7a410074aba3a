// The connection that an application runs its migrations on.
import { applicationText, php } from 'ormshift/kit';
import type { Database } from './database.js';
import type { Replay } from './replay.js';
import { dumpOf } from './sql/load-dump.js';

const SERVERS = ['mysql', 'mariadb', 'pgsql'];

/**
 * A new application uses SQLite, and many never change that in the files which they commit. Then the dump of a server
 * shows what the developers have in their own .env.
 */
export async function defaultDatabase(replay: Replay): Promise<Database> {
  const { context, configuration } = replay;
  const [server, ...others] = SERVERS.filter((name) => dumpOf(context, name));
  const isUnchosen =
    (await replay.defaultConnection()) === 'sqlite' &&
    !dumpOf(context, 'sqlite') &&
    !/^\s*DB_CONNECTION\s*=/m.test(applicationText(context, '.env'));
  if (server && others.length === 0 && isUnchosen) {
    await configuration.set('database.default', php.literal(server));
    context.report({
      severity: 'notice',
      code: 'ASSUMED_CONNECTION',
      file: dumpOf(context, server),
      message: `The connection ${server} is taken to be the default, because only it has a schema dump.`,
      hint: 'To choose another, set DB_CONNECTION in .env.',
    });
  }
  return replay.database();
}
