import { chmodSync, existsSync } from 'node:fs';
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { editor } from '../../../src/index.js';
import { importedExample, openEditor } from './support.js';

/** Unlike `fetch`, this sends the path and the Host as they are given. */
const send = (url, { path, headers = {}, method = 'POST', body = '{}' }) =>
  new Promise((resolve, reject) => {
    const outgoing = request(url, { path, method, headers }, (response) => {
      resolve({ status: response.statusCode, headers: response.headers });
      response.destroy();
    });
    outgoing.on('error', reject).end(method === 'POST' ? body : undefined);
  });

describe("the editor's server", () => {
  it('lets in only a request with the token, its own Host and its own Origin', async () => {
    const app = await importedExample();
    const { url, state } = await openEditor(app);
    const { pathname, port, origin } = new URL(url);
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{48}\/$/);
    const before = app.snapshot();
    const body = JSON.stringify({ revision: state.revision, edits: [{ edit: 'add-entity', name: 'Added' }] });
    const path = `${pathname}api/edit`;
    const refused = [
      { path: '/api/edit' },
      { path: `/${'0'.repeat(48)}/api/edit` },
      { path: `${pathname.slice(0, -2)}/api/edit` },
      { path: '/', method: 'GET' },
      { path: '/api/events', method: 'GET' },
      { path, headers: { Host: `other.example:${port}` } },
      { path, headers: { Host: '127.0.0.1:1' } },
      { path, headers: { Origin: 'http://other.example' } },
      { path, headers: { Origin: 'http://127.0.0.1:1' } },
      { path, headers: { Origin: 'null' } },
    ];
    for (const one of refused) expect([one, (await send(url, { body, ...one })).status]).toEqual([one, 403]);
    expect((await send(url, { path, method: 'GET' })).status).toBe(405);
    expect(app.snapshot()).toEqual(before);

    const { status, headers } = await send(url, { path, body, headers: { Origin: origin } });
    expect([status, app.read('ormshift.xml')]).toEqual([200, expect.stringContaining('Added')]);
    expect(headers['referrer-policy']).toBe('no-referrer');
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  });

  it('serves no file of the application or of its own installation', async () => {
    const app = await importedExample();
    const { url } = await openEditor(app);
    for (const name of ['ormshift.xml', 'composer.json', '../index.js', '..%2Findex.js', app.path('ormshift.xml')])
      expect((await send(url, { path: new URL(url).pathname + name, method: 'GET' })).status).toBe(404);
  });

  it('refuses a request that is too large or malformed, and goes on', async () => {
    const tab = await openEditor(await importedExample());
    const path = `${new URL(tab.url).pathname}api/edit`;
    expect((await send(tab.url, { path, body: `"${'x'.repeat(1_100_000)}"` })).status).toBe(413);
    for (const body of ['{', 'null', '[]']) expect((await send(tab.url, { path, body })).status).toBe(400);
    for (const request of [{}, { edits: [{ edit: 'add-entity', name: 'A', cwd: '/' }] }, { edits: [], at: { x: 'a' } }])
      expect((await tab.ask('edit', request)).diagnostics[0].code).toBe('BAD_USAGE');
    await tab.edit({ edit: 'add-entity', name: 'Added' });
  });

  it('takes no edit that would lead a write out of the application', async () => {
    const app = await importedExample();
    const tab = await openEditor(app);
    const before = app.snapshot();
    for (const edit of [
      { edit: 'add-module', name: 'Out', path: '../out' },
      { edit: 'add-entity', name: '../../Out' },
      { edit: 'rename', kind: 'entity', name: 'Post', to: '../Out' },
      { edit: 'set', kind: 'module', name: tab.state.frames[0].name, setting: 'path', value: '../out' },
      { edit: 'set', kind: 'module', name: tab.state.frames[0].name, setting: 'entity-namespace', value: '../Out' },
    ])
      expect((await tab.ask('edit', { edits: [edit] })).diagnostics[0].code).toBe('BAD_USAGE');
    expect(app.snapshot()).toEqual(before);
  });

  it('says so if its port is taken', async () => {
    const app = await importedExample();
    const { port } = new URL((await openEditor(app)).url);
    const { exitCode, stderr } = await app.run('editor', '--no-open', '--port', port);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(`cannot listen on the port ${port}`)]);
  });

  it.skipIf(process.platform === 'win32')('gives the browser an address that works only once', async () => {
    const app = await importedExample();
    app.write('my browser', '#!/bin/sh\necho "$1" > "$0.url" && : > "$0.done"\n');
    chmodSync(app.path('my browser'), 0o755);
    vi.stubEnv('BROWSER', app.path('my browser'));
    const { url } = await openEditor(app, { open: true });
    while (!existsSync(app.path('my browser.done'))) await setTimeout(20);
    const given = { path: new URL(app.read('my browser.url')).pathname, method: 'GET' };
    expect((await send(url, given)).headers.location).toBe(new URL(url).pathname);
    expect((await send(url, given)).status).toBe(403);
  });

  it('runs without a browser too', async () => {
    const app = await importedExample();
    vi.stubEnv('BROWSER', app.path('missing'));
    const { exitCode, diagnostics, close } = await editor({ cwd: app.root, open: true });
    onTestFinished(close);
    expect([exitCode, diagnostics.map(({ code }) => code)]).toEqual([0, ['NO_BROWSER']]);
  });
});
