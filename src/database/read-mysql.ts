import { connect } from 'node:net';
import { createConnection, type RowDataPacket } from 'mysql2/promise';
import type { Address } from './address.js';
import type { ServerReader } from './read-database.js';
import { firstThatWorks, mysqlAttempts, type Tls } from './tls.js';

const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

export const readMysql: ServerReader = (address, signal) =>
  firstThatWorks(
    mysqlAttempts(address.url.searchParams, socketOf(address.url) !== null),
    (tls) => readOver(tls, address, signal),
    ({ code = '' }) => /^HANDSHAKE_(NO_SSL_SUPPORT|SSL_ERROR)$/.test(code) && !signal.aborted,
  );

const socketOf = ({ searchParams }: URL): string | null =>
  searchParams.get('unix_socket') ?? searchParams.get('socket');

async function readOver(ssl: Tls | undefined, address: Address, signal: AbortSignal): Promise<string[]> {
  const { url, user, password, database } = address;
  const path = socketOf(url);
  const host = url.hostname.replace(/^\[|\]$/g, '') || process.env.MYSQL_HOST || 'localhost';
  const port = Number(url.port || process.env.MYSQL_TCP_PORT || 3306);
  const stream = connect(path ? { path, signal } : { host, port, noDelay: true, signal });
  // The driver tells TLS no host if that is an IP address. Node then checks the certificate against this, or "localhost".
  Object.assign(stream, { _host: host });
  try {
    const connection = await createConnection({
      ...{ stream, host, user, password, database, ssl },
      charset: 'utf8mb4',
      connectTimeout: 0,
      flags: ['-LOCAL_FILES'],
    });
    // The query that is under way fails with the same error.
    connection.on('error', () => {});
    const rowsOf = async (sql: string): Promise<string[][]> =>
      (await connection.query<RowDataPacket[]>({ sql, rowsAsArray: true }))[0] as string[][];

    await rowsOf('SET SESSION TRANSACTION READ ONLY');
    // Some modes leave parts out of SHOW CREATE TABLE, or quote in another way.
    await rowsOf("SET SESSION sql_mode = '', sql_quote_show_create = 1");
    const statements: string[] = [];
    for (const [name = '', kind] of await rowsOf('SHOW FULL TABLES')) {
      if (kind === 'VIEW') statements.push(`CREATE VIEW ${quote(name)}`);
      else if (kind !== 'SEQUENCE') statements.push((await rowsOf(`SHOW CREATE TABLE ${quote(name)}`))[0]?.[1] ?? '');
    }
    for (const [name = ''] of await rowsOf('SHOW TRIGGERS')) statements.push(`CREATE TRIGGER ${quote(name)}`);
    await connection.end();
    return statements;
  } finally {
    stream.destroy();
  }
}
