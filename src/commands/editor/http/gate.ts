// Decides who gets in. Any web page and any other user of the machine can reach a port on loopback.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const newSecret = (): string => randomBytes(24).toString('hex');

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

export class Gate {
  /** The first part of every path. A cookie would also go to the other ports of this host. */
  readonly token = newSecret();
  /** Leads to the token, once. The browser is started with it, since other users can see a program's arguments. */
  readonly ticket = newSecret();
  private isTicketUsed = false;

  /** Gives the path below the token, `undefined` to refuse, or `true` for a request that is to be sent to the page. */
  admit({ headers: { host = '', origin }, url = '', socket }: IncomingMessage): string | true | undefined {
    // A foreign name that resolves to this machine must not make its pages count as our own.
    const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
    if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`)) return undefined;
    const [, secret = '', path] = /^\/([^/?]*)(?:\/([^?]*))?/.exec(url) ?? [];
    if (isSame(secret, this.token)) return path ?? true;
    if (this.isTicketUsed || !isSame(secret, this.ticket)) return undefined;
    return (this.isTicketUsed = true);
  }
}

export const PROTECTIVE_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    ...['script', 'style', 'font', 'connect'].map((kind) => `${kind}-src 'self'`),
    "img-src 'self' data:",
    ...['base-uri', 'form-action', 'frame-ancestors'].map((what) => `${what} 'none'`),
  ].join('; '),
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};
