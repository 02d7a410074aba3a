import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { createConnection, type RowDataPacket, type SslOptions } from 'mysql2/promise';
import type { ServerReader } from './read-database.js';

const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

function sslOf(parameters: URLSearchParams): SslOptions | undefined {
  const [authority, mode] = [parameters.get('ssl-ca'), parameters.get('ssl-mode') ?? parameters.get('sslmode')];
  if (mode ? /^(disable|prefer)/i.test(mode) : !authority) return undefined;
  return {
    ca: authority ? readFileSync(authority) : undefined,
    rejectUnauthorized: !/^require/i.test(mode ?? ''),
    verifyIdentity: /identity|full/i.test(mode ?? ''),
  };
}

export const readMysql: ServerReader = async ({ url, user, password, database }, signal) => {
  const ssl = sslOf(url.searchParams);
  const [path, host] = [url.searchParams.get('unix_socket'), url.hostname.replace(/^\[|\]$/g, '')];
  const stream = connect(path ? { path, signal } : { host, port: Number(url.port || 3306), noDelay: true, signal });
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
};
