// Each database is asked for its schema as SQL, so that one reader serves for servers, files and dumps.
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { type Decoded, UTF8 } from '../files/encoding.js';
import { dialectHeader, type DialectName } from '../syntax/sql/dialects.js';
import { type Address, parseAddress } from './address.js';
import { readDump } from './read-dump.js';
import { isSqliteFile } from './source.js';

/** Gives the statements. It drops its connection when `signal` is aborted. */
export type ServerReader = (address: Address, signal: AbortSignal) => Promise<string[]>;

const READERS: Record<Address['dialect'], () => Promise<ServerReader>> = {
  postgresql: async () => (await import('./read-postgresql.js')).readPostgresql,
  mysql: async () => (await import('./read-mysql.js')).readMysql,
};

/** A statement may end in a comment, so the semicolon gets a line of its own. */
function asDump(dialect: DialectName, statements: readonly string[]): Decoded {
  const text = dialectHeader(dialect) + statements.map((statement) => `${statement}\n;\n`).join('');
  return { text, encoding: UTF8, guessed: false, isDerived: true };
}

/** The SQL of a server, a SQLite file or a dump. */
export async function readDatabase({ path, connection }: { path: string; connection?: string }): Promise<Decoded> {
  if (connection) return readServer(parseAddress(connection));
  const refusal = (reason: string): Refusal =>
    new Refusal({ code: 'CANNOT_READ', file: path, message: `The database cannot be read: ${reason}` });
  if (!isSqliteFile(path)) {
    if (/\.(sqlite3?|db3?)$/i.test(path)) throw refusal('it is empty, encrypted, or no SQLite file');
    return readDump(path);
  }
  const { readSqlite } = await import('./read-sqlite.js');
  try {
    return asDump('sqlite', readSqlite(path));
  } catch (error) {
    throw refusal(messageOf(error));
  }
}

async function readServer(address: Address): Promise<Decoded> {
  const { dialect, shown, password, url, seconds } = address;
  const read = await READERS[dialect]();
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), seconds * 1000);
  const expiry = new Promise<never>((_, reject) => limit.signal.addEventListener('abort', () => reject(new Error())));
  try {
    return asDump(dialect, await Promise.race([read(address, limit.signal), expiry]));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    // A host with several addresses fails with one error for each.
    let reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
    for (const secret of [url.password, password].filter(Boolean)) reason = reason.replaceAll(secret, '***');
    const [problem, hint] = limit.signal.aborted
      ? [`it gave no full answer within ${seconds} s`, 'Allow more seconds with ?connect_timeout=N in the URL.']
      : [reason, 'Check the host, the port, the user, the password and the name of the database.'];
    throw new Refusal({
      code: 'CANNOT_CONNECT',
      file: shown,
      message: `The database cannot be read: ${problem}`,
      hint,
    });
  } finally {
    clearTimeout(timer);
  }
}
