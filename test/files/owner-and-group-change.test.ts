import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Disk } from '../../src/files/disk.js';
import { FilePlan } from '../../src/files/file-plan.js';
import { prepareWrites, writeBatch } from '../../src/files/write-batch.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { TO_ATTRIBUTES } from '../support/classes.js';
import { DIST } from '../support/processes.js';

const POST = 'src/Post.php';
const [USER, WEB] = [65534, 33];
const identityOf = (path) => (({ uid, gid, mode }) => [uid, gid, mode & 0o777])(fs.statSync(path));

describe.runIf(process.getuid?.() === 0)('owner-and-group-change', () => {
  function application(uid, gid, mode) {
    const app = fixtureWorkspace('safety/owner-and-group-change/app');
    for (const folder of ['.', 'src']) fs.chownSync(app.path(folder), USER, WEB);
    fs.chownSync(app.path(POST), uid, gid);
    fs.chmodSync(app.path(POST), mode);
    return app;
  }

  /** Root loads the code, and then becomes a user who is also in the web server's group. */
  function writeAsUser(app) {
    const program = `import { Disk } from '${DIST}/files/disk.js';
      import { FilePlan } from '${DIST}/files/file-plan.js';
      import { prepareWrites, writeBatch } from '${DIST}/files/write-batch.js';
      process.setgroups([${WEB}]); process.setgid(${USER}); process.setuid(${USER});
      const [plan, root] = [new FilePlan(new Disk()), process.cwd()];
      plan.write(root + '/${POST}', 'new');
      try { writeBatch(prepareWrites(plan.changes(), [root]), root); } catch (error) { console.log(error.finding.code); }`;
    const options = { cwd: app.root, encoding: 'utf8' };
    return spawnSync(process.execPath, ['--input-type=module', '--eval', program], options).stdout.trim();
  }

  it.each([
    ["the user's own file in a second group", USER, WEB, 0o640],
    ["another user's file that the group may write", 0, WEB, 0o664],
    ['a file in a group that the user is not in', USER, 0, 0o644],
  ])('%s stays as it was', (_, ...identity) => {
    const app = application(...identity);
    expect([writeAsUser(app), app.read(POST), identityOf(app.path(POST))]).toEqual(['', 'new', identity]);
    expect(fs.readdirSync(app.root).sort()).toEqual(['composer.json', 'src']);
  });

  it('a file that the user cannot write is refused', () => {
    const app = application(0, 0, 0o644);
    const before = app.snapshot();
    expect([writeAsUser(app), app.snapshot()]).toEqual(['CANNOT_WRITE', before]);
  });

  it('root does not take a file over', async () => {
    const app = application(USER, WEB, 0o640);
    expect(await app.run(...TO_ATTRIBUTES)).toMatchObject({ exitCode: 0, stdout: expect.stringContaining(POST) });
    expect(identityOf(app.path(POST))).toEqual([USER, WEB, 0o640]);
  });
});

it('a hard link stays one', async () => {
  const app = fixtureWorkspace('safety/owner-and-group-change/app');
  fs.linkSync(app.path(POST), app.path('twin.txt'));
  await app.run(...TO_ATTRIBUTES);
  expect([app.read('twin.txt'), fs.statSync(app.path(POST)).nlink]).toEqual([expect.stringContaining('#[ORM'), 2]);
});

const OTHER_DEVICE = '/dev/shm';
const hasOtherDevice = fs.existsSync(OTHER_DEVICE) && fs.statSync(OTHER_DEVICE).dev !== fs.statSync(tmpdir()).dev;

it.runIf(hasOtherDevice)('files on another file system than the journal are written', () => {
  const [app, folder] = [workspace(), fs.mkdtempSync(join(OTHER_DEVICE, 'ormshift-'))];
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const name of ['changed', 'deleted']) fs.writeFileSync(join(folder, name), 'old text', { mode: 0o600 });
  const plan = new FilePlan(new Disk());
  for (const name of ['changed', 'made']) plan.write(join(folder, name), 'new');
  plan.delete(join(folder, 'deleted'));
  writeBatch(prepareWrites(plan.changes(), [folder]), app.root);
  expect([fs.readdirSync(folder).sort(), fs.readdirSync(app.root)]).toEqual([['changed', 'made'], []]);
  expect([fs.readFileSync(join(folder, 'changed'), 'utf8'), identityOf(join(folder, 'changed'))[2]]).toEqual([
    'new',
    0o600,
  ]);
});
