// Each database tells its schema as SQL, so that one reader serves for servers, files and dumps.
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { dialectHeader } from '../syntax/sql/dialects.js';
import { type Address, parseAddress } from './address.js';
import { isSqliteFile } from './source.js';

/** Gives the statements. It drops its connection when `signal` is aborted. */
export type ServerReader = (address: Address, signal: AbortSignal) => Promise<string[]>;

const READERS: Record<Address['dialect'], () => Promise<ServerReader>> = {
  postgresql: async () => (await import('./read-postgresql.js')).readPostgresql,
  mysql: async () => (await import('./read-mysql.js')).readMysql,
};

const joined = (statements: readonly string[]): string => statements.map((statement) => `${statement}\n;\n`).join('');

/** The SQL of a server or a SQLite file, and `undefined` for a dump. */
export async function readDatabase({
  path,
  connection,
}: {
  path: string;
  connection?: string;
}): Promise<string | undefined> {
  if (connection) return readServer(parseAddress(connection));
  const refusal = (reason: string): Refusal =>
    new Refusal({ code: 'CANNOT_READ', file: path, message: `The database cannot be read: ${reason}` });
  if (!isSqliteFile(path)) {
    if (/\.(sqlite3?|db3?)$/i.test(path)) throw refusal('it is empty, encrypted, or no SQLite file');
    return undefined;
  }
  const { readSqlite } = await import('./read-sqlite.js');
  try {
    return dialectHeader('sqlite') + joined(readSqlite(path));
  } catch (error) {
    throw refusal(messageOf(error));
  }
}

async function readServer(address: Address): Promise<string> {
  const { dialect, shown, password, url, seconds } = address;
  const read = await READERS[dialect]();
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), seconds * 1000);
  const expiry = new Promise<never>((_, reject) => limit.signal.addEventListener('abort', () => reject(new Error())));
  try {
    return dialectHeader(dialect) + joined(await Promise.race([read(address, limit.signal), expiry]));
  } catch (error) {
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
