import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/message-of.js';
import type { CommonOptions, Result, ScanOptions } from '../../pipeline/run/result.js';
import { Desk } from './desk.js';
import { Gate } from './http/gate.js';
import { respond } from './http/respond.js';
import { openBrowser } from './open-browser.js';
import { Session } from './session.js';

export interface EditorOptions extends CommonOptions, ScanOptions {
  /** The default is a free one. */
  port?: number;
  /** Open the page in the user's browser. */
  open?: boolean;
}

export interface RunningEditor {
  /** The address of the page. Whoever has it can change the project. */
  url: string;
  /** Stops the server, once a write that has begun is finished. */
  close(): Promise<void>;
}

/** Serves a page on loopback in which to see and change the model. It resolves once the page can be opened. */
export async function editor({ port = 0, open, ...given }: EditorOptions = {}): Promise<
  Result & Partial<RunningEditor>
> {
  const options = { ...given, onProgress: undefined };
  const desk = new Desk(options);
  const result = await desk.load();
  if (result.exitCode === 2) return result;

  const server = createServer();
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const message = `The editor cannot listen on the port ${port}: ${messageOf(error)}`;
    const refusal: Diagnostic = {
      severity: 'error',
      code: 'BAD_USAGE',
      message,
      hint: 'Name another, or leave out --port to get a free one.',
    };
    return { ...result, exitCode: 2, diagnostics: [...result.diagnostics, refusal] };
  }
  const [gate, session] = [new Gate(), new Session(desk)];
  server.on(
    'request',
    (request, response) => void respond(gate, session, request, response).catch(() => response.destroy()),
  );

  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  if (open && !(await openBrowser(`${origin}/${gate.ticket}`))) {
    const message = 'No browser could be started.';
    result.diagnostics.push({
      severity: 'notice',
      code: 'NO_BROWSER',
      message,
      hint: 'Open the address yourself, or name a browser in $BROWSER.',
    });
  }
  const close = async (): Promise<void> => {
    server.close().closeAllConnections();
    await session.close();
  };
  return { ...result, exitCode: 0, url: `${origin}/${gate.token}/`, close };
}
