import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, it, onTestFinished } from 'vitest';
import { DIST, IS_POSIX } from '../../support/processes.js';
import { importedExample, tabOn } from './support.js';

const MAIN = join(DIST, 'cli/main.js');

it.skipIf(!IS_POSIX)('prints the address first, and ends on Ctrl-C while a page is open', async () => {
  const app = await importedExample();
  const before = app.snapshot();
  const command = spawn(process.execPath, [MAIN, 'editor', '--no-open'], { cwd: app.root });
  onTestFinished(() => void command.kill('SIGKILL'));
  const [url] = await once(createInterface(command.stdout), 'line');
  await (await tabOn(url)).checked();
  const events = (await fetch(`${url}api/events`)).text().catch(() => {});
  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([0, null]);
  await events;
  expect(app.snapshot()).toEqual(before);
});

it('does not start on a project file that cannot be read', async () => {
  const app = await importedExample();
  app.write('ormshift.xml', '<ormshift>');
  expect(await app.run('editor', '--no-open')).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining('ormshift.xml:1:1'),
  });
});

it('applies edits from the standard input', async () => {
  const app = await importedExample();
  const input = '[{ "edit": "add-entity", "name": "Poll" }]';
  const { status } = spawnSync(process.execPath, [MAIN, 'apply', '-'], { cwd: app.root, input });
  expect([status, app.read('ormshift.xml')]).toEqual([0, expect.stringContaining('Entity\\Poll')]);
});
