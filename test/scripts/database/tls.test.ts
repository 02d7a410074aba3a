// Listeners on loopback take the first steps of each protocol, and note whether the client goes on to log in.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { TLSSocket } from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { codesOf } from './support/commands.js';

const SSL_REQUEST = 80_877_103;

function mysqlGreeting(offersTls) {
  const capabilities = [0x00, offersTls ? 0x8a : 0x82];
  const body = Buffer.concat([
    Buffer.from('\x0a8.0.0\0\x01\0\0\0abcdefgh\0'),
    Buffer.from([...capabilities, 45, 2, 0, 0, 0, 21, ...Array(10).fill(0)]),
    Buffer.from('ijklmnopqrst\0'),
  ]);
  return Buffer.concat([Buffer.from([body.length, 0, 0, 0]), body]);
}

/** How the client tried to log in, for a server whose certificate is made out to `name`, or that has none. */
async function loginsOf(scheme, name, query) {
  const app = workspace();
  if (name) {
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=test';
    spawnSync('openssl', [...request.split(' '), '-addext', `subjectAltName=${name}`], { cwd: app.root });
  }
  const logins = [];
  const note = (socket, how) => {
    logins.push(how);
    socket.end();
  };
  const encrypt = (socket) => {
    const secure = new TLSSocket(socket, { isServer: true, key: app.read('key.pem'), cert: app.read('cert.pem') });
    secure.on('error', () => {}).once('data', () => note(secure, 'tls'));
  };
  const server = createServer((socket) => {
    socket.on('error', () => {});
    if (scheme === 'mysql') socket.write(mysqlGreeting(name));
    socket.once('readable', () => {
      const start = socket.read(scheme === 'mysql' ? 36 : 8);
      if (!start) return;
      if (scheme === 'mysql' ? start[0] !== 32 : start.readInt32BE(4) !== SSL_REQUEST) return note(socket, 'plain');
      if (scheme === 'postgresql') socket.write(name ? 'S' : 'N');
      if (name) encrypt(socket);
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const parameters = query.replace('CA_FILE', join(app.root, 'cert.pem'));
  const result = await app.json(
    'import',
    `${scheme}://ann:secret@127.0.0.1:${server.address().port}/shop?${parameters}`,
  );
  expect(codesOf(result)).toEqual(['CANNOT_CONNECT']);
  return logins;
}

const [ADDRESS, OTHER] = ['IP:127.0.0.1', 'DNS:localhost'];

describe.skipIf(spawnSync('openssl', ['version']).status !== 0)('TLS', () => {
  test.each([
    ['mysql', OTHER, '', ['tls']],
    ['mysql', undefined, 'ssl-mode=PREFERRED', ['plain']],
    ['mysql', undefined, 'ssl-mode=REQUIRED', []],
    ['mysql', OTHER, 'ssl-mode=VERIFY_CA', []],
    ['mysql', OTHER, 'ssl-mode=VERIFY_CA&ssl-ca=CA_FILE', ['tls']],
    ['mysql', OTHER, 'ssl-mode=VERIFY_IDENTITY&ssl-ca=CA_FILE', []],
    ['mysql', ADDRESS, 'ssl-mode=VERIFY_IDENTITY&ssl-ca=CA_FILE', ['tls']],
    ['postgresql', OTHER, 'connect_timeout=0', ['tls', 'plain']],
    ['postgresql', undefined, 'sslmode=prefer', ['plain']],
    ['postgresql', OTHER, 'sslmode=allow', ['plain', 'tls']],
    ['postgresql', undefined, 'sslmode=require', []],
    ['postgresql', OTHER, 'sslmode=verify-ca&sslrootcert=CA_FILE', ['tls']],
    ['postgresql', OTHER, 'sslmode=verify-full&sslrootcert=CA_FILE', []],
    ['postgresql', ADDRESS, 'sslmode=verify-full&sslrootcert=CA_FILE', ['tls']],
  ])('with %s, a certificate for %s and "%s" gives the logins %j', async (scheme, name, query, logins) => {
    expect(await loginsOf(scheme, name, query)).toEqual(logins);
  });
});

test('a PostgreSQL URL may name a user and the folder of a socket, but no host', async () => {
  const app = workspace();
  const received = [];
  const server = createServer((socket) => socket.once('data', (data) => received.push(String(data)) && socket.end()));
  await once(server.listen(join(app.root, '.s.PGSQL.5999')), 'listening');
  onTestFinished(() => void server.close());
  await app.run('import', `postgresql://ann:secret@/shop?host=${app.root}&port=5999`);
  expect(received).toEqual([expect.stringContaining('user\0ann\0database\0shop')]);
});
