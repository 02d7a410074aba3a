// What a URL and the environment say about encryption, read as psql and mysql read it.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { Refusal } from '../diagnostics/diagnostic.js';

export interface Tls {
  ca?: Buffer;
  cert?: Buffer;
  key?: Buffer;
  /** Whether a trusted authority must have signed the server's certificate. */
  rejectUnauthorized: boolean;
  /** Whether the certificate must be made out to the host of the URL. */
  verifyIdentity: boolean;
}

/** The ways to connect, in the order in which they are tried. `undefined` is a connection without TLS. */
export type Attempts = (Tls | undefined)[];

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const MYSQL_MODES = new Map(
  Object.entries({
    DISABLED: 'disable',
    PREFERRED: 'prefer',
    REQUIRED: 'require',
    VERIFY_CA: 'verify-ca',
    VERIFY_IDENTITY: 'verify-full',
  }),
);

const contentOf = (path: string | null | undefined): Buffer | undefined => (path ? readFileSync(path) : undefined);

function attemptsFor(mode: string, tls: () => Tls): Attempts {
  if (mode === 'disable') return [undefined];
  if (mode === 'allow') return [undefined, tls()];
  return mode === 'prefer' ? [tls(), undefined] : [tls()];
}

const badUsage = (message: string, hint: string): Refusal => new Refusal({ code: 'BAD_USAGE', message, hint });

export function postgresqlAttempts(parameters: URLSearchParams, isLocalSocket: boolean): Attempts {
  const setting = (name: string): string | undefined =>
    parameters.get(name) ?? (process.env[`PG${name.toUpperCase()}`] || undefined);
  const file = (name: string, usualName: string): string | undefined =>
    setting(name) ?? [join(homedir(), '.postgresql', usualName)].find((path) => existsSync(path));
  const root = file('sslrootcert', 'root.crt');
  const trustsSystem = root === 'system';
  const isAskedFor = /^(true|1)$/.test(parameters.get('ssl') ?? '');
  const mode = setting('sslmode') ?? (trustsSystem || isAskedFor ? 'verify-full' : 'prefer');
  if (!MODES.includes(mode)) throw badUsage('The sslmode is not known.', `Use one of ${MODES.join(', ')}.`);
  if (trustsSystem && mode !== 'verify-full')
    throw badUsage(`With sslrootcert=system, sslmode=${mode} would accept any server.`, 'Use sslmode=verify-full.');
  if (mode === 'verify-ca' && !root)
    throw badUsage('sslmode=verify-ca needs the certificate of an authority.', 'Name its file with sslrootcert=FILE.');
  return attemptsFor(isLocalSocket ? 'disable' : mode, () => ({
    ca: trustsSystem ? undefined : contentOf(root),
    cert: contentOf(file('sslcert', 'postgresql.crt')),
    key: contentOf(file('sslkey', 'postgresql.key')),
    rejectUnauthorized: root !== undefined || mode === 'verify-full',
    verifyIdentity: mode === 'verify-full',
  }));
}

export function mysqlAttempts(parameters: URLSearchParams, isLocalSocket: boolean): Attempts {
  const setting = (name: string): string | null =>
    parameters.get(`ssl-${name}`) ?? parameters.get(`ssl_${name}`) ?? parameters.get(`ssl${name}`);
  const written = setting('mode') ?? (setting('ca') ? 'VERIFY_CA' : 'PREFERRED');
  const mode = MYSQL_MODES.get(written.toUpperCase().replace('-', '_')) ?? written.toLowerCase();
  if (!MODES.includes(mode))
    throw badUsage('The ssl-mode is not known.', `Use one of ${[...MYSQL_MODES.keys()].join(', ')}.`);
  return attemptsFor(isLocalSocket && mode === 'prefer' ? 'disable' : mode, () => ({
    ca: contentOf(setting('ca')),
    cert: contentOf(setting('cert')),
    key: contentOf(setting('key')),
    rejectUnauthorized: mode.startsWith('verify'),
    verifyIdentity: mode === 'verify-full',
  }));
}

/**
 * The result of the first attempt that succeeds. If none does, the error gives the reason of each.
 * @param mayRetry Whether another way to connect could get past this error.
 */
export async function firstThatWorks<Result>(
  attempts: Attempts,
  attempt: (tls: Tls | undefined) => Promise<Result>,
  mayRetry: (error: Error & { code?: string }) => boolean,
): Promise<Result> {
  const [first, ...others] = attempts;
  try {
    return await attempt(first);
  } catch (error) {
    if (others.length === 0 || !(error instanceof Error) || !mayRetry(error)) throw error;
    return attempt(others[0]).catch((second: Error) => {
      const reasons = new Set([error.message, second.message].filter((text) => !/does not support/.test(text)));
      throw new Error([...reasons].join('; ') || second.message);
    });
  }
}
