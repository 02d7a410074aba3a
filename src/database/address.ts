// A database's URL. It may hold a password, so no message repeats it as it was given.
import { unescape } from 'node:querystring';
import { Refusal } from '../diagnostics/diagnostic.js';

export interface Address {
  dialect: 'postgresql' | 'mysql';
  /** Without the user, the password and the parameters. This is all that is shown or stored. */
  shown: string;
  url: URL;
  user: string;
  password: string;
  database: string;
  /** The most that connecting and reading may take together. */
  seconds: number;
}

const DEFAULT_SECONDS = 30;
const MOST_SECONDS = 86_400;

const DIALECTS = new Map<string, Address['dialect']>([
  ['postgresql:', 'postgresql'],
  ['postgres:', 'postgresql'],
  ['pgsql:', 'postgresql'],
  ['pdo-pgsql:', 'postgresql'],
  ['mysql:', 'mysql'],
  ['mysql2:', 'mysql'],
  ['pdo-mysql:', 'mysql'],
  ['mariadb:', 'mysql'],
]);

const FORM = 'Write postgresql://USER:PASSWORD@HOST:PORT/DATABASE, or the same with mysql://.';

export function parseAddress(text: string): Address {
  const refusal = (flaw: string, hint = FORM): Refusal =>
    new Refusal({ code: 'BAD_USAGE', message: `The database URL ${flaw}.`, hint });
  const dialect = DIALECTS.get(text.slice(0, text.indexOf(':') + 1).toLowerCase());
  if (!dialect) throw refusal('is not one of PostgreSQL or MySQL', `${FORM} For SQLite, name the file.`);
  // psql takes a user without a host, as for a socket. In a URL of the web, that is not allowed.
  const [, scheme, login = '', rest] = /^([^/]+\/\/)([^/?#]*)@(\/.*)$/s.exec(text) ?? [];
  const parsable = scheme ? scheme + rest : text;
  // An unescaped /, ? or # in the password would make a part of it look like the host or the database.
  if (!URL.canParse(parsable) || /:\/\/[^/?#]*[/?#].*@/s.test(text) || /%(?![\da-f]{2})/i.test(text))
    throw refusal('cannot be read', `${FORM} In a password, write / ? # @ % as %2F %3F %23 %40 %25.`);

  const url = new URL(parsable);
  const [user = '', ...password] = scheme ? login.split(':') : [url.username, url.password];
  const database = unescape(url.pathname.slice(1));
  if (!database) throw refusal('names no database');
  if (/[&;].*=/.test(url.pathname)) throw refusal('has parameters without a "?" before them');
  const usualTimeout = dialect === 'postgresql' ? process.env.PGCONNECT_TIMEOUT : undefined;
  const seconds = Number((url.searchParams.get('connect_timeout') ?? usualTimeout) || DEFAULT_SECONDS);
  if (!(seconds >= 0 && seconds <= MOST_SECONDS))
    throw refusal(
      'has a connect_timeout that is no number of seconds',
      `Use 1 to ${MOST_SECONDS}, or 0 to wait as long as it takes.`,
    );
  const fromEnvironment = process.env[dialect === 'mysql' ? 'MYSQL_PWD' : 'PGPASSWORD'];
  return {
    dialect,
    shown: `${dialect}://${url.host}${url.pathname}`,
    url,
    user: url.searchParams.get('user') ?? unescape(user),
    password: url.searchParams.get('password') ?? (unescape(password.join(':')) || (fromEnvironment ?? '')),
    database,
    seconds: seconds || MOST_SECONDS,
  };
}
