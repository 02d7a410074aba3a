import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { messageOf } from '../../../diagnostics/message-of.js';
import type { Refused, RequestName } from '../protocol.js';
import type { Session } from '../session.js';
import { type Gate, PROTECTIVE_HEADERS } from './gate.js';
import { pageFile } from './page-files.js';

const MOST_BYTES = 1024 * 1024;

const REQUESTS: readonly RequestName[] = [
  'state',
  'edit',
  'undo',
  'redo',
  'sheet',
  'connect',
  'import',
  'init',
  'review',
  'export',
];

export async function respond(
  gate: Gate,
  session: Session,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const send = (status: number, type: string, body: string | Buffer, more = {}): void =>
    void response.writeHead(status, { ...PROTECTIVE_HEADERS, 'Content-Type': type, ...more }).end(body);
  const reject = (status: number, reason: string): void => send(status, 'text/plain; charset=utf-8', `${reason}\n`);

  const path = gate.admit(request);
  if (path === undefined) return reject(403, 'Open the address that "ormshift editor" has printed.');
  if (path === true) return send(302, 'text/plain', '', { Location: `/${gate.token}/` });
  const name = REQUESTS.find((one) => path === `api/${one}`);
  if (request.method !== (name ? 'POST' : 'GET')) return reject(405, 'The method is not allowed here.');
  if (path === 'api/events') return stream(session, response);
  if (!name) {
    const file = pageFile(path);
    return file ? send(200, file.type, readFileSync(file.path)) : reject(404, 'There is no such page.');
  }

  const body = await bodyOf(request);
  if (body === undefined) return reject(413, `A request may have at most ${MOST_BYTES} bytes.`);
  const values = objectIn(body || '{}');
  if (!values) return reject(400, 'The request must be a JSON object.');
  const answer = await session.answer(name, values).catch((error: unknown): Refused => ({
    ok: false,
    diagnostics: [
      { severity: 'error', code: 'INTERNAL_ERROR', message: messageOf(error), hint: 'This is a bug in ormshift.' },
    ],
  }));
  send(200, 'application/json', JSON.stringify(answer));
}

function stream(session: Session, response: ServerResponse): void {
  response.writeHead(200, { ...PROTECTIVE_HEADERS, 'Content-Type': 'text/event-stream' });
  response.on(
    'close',
    session.subscribe((event) => response.write(`data: ${JSON.stringify(event)}\n\n`)),
  );
}

/** `undefined` as soon as it is too large. The rest is dropped as it comes. */
function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) =>
      (size += chunk.length) > MOST_BYTES ? resolve(undefined) : chunks.push(chunk),
    );
    request.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject);
  });
}

function objectIn(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
