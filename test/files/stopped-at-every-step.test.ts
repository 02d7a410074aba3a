import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { recover } from '../../src/files/undo-batch.js';
import { workspace } from '../support/workspace.js';
import { DIST, IS_POSIX, runNode } from '../support/processes.js';

const moduleOf = (name) => JSON.stringify(pathToFileURL(join(DIST, 'files', `${name}.js`)).href);

// Every way to change a file: made in a new folder, renamed over, overwritten for its hard link, and deleted.
const BEFORE = { 'src/a': 'old a', 'src/linked': 'a long old text', 'src/twin': 'a long old text', 'src/z': 'source' };
const AFTER = { 'new/made': 'mapping', 'src/a': 'new a', 'src/linked': 'short', 'src/twin': 'short' };

const program = (prelude = '') => [
  '--input-type=module',
  '--eval',
  `import { resolve } from 'node:path';
  import { Disk } from ${moduleOf('disk')};
  import { FilePlan } from ${moduleOf('file-plan')};
  import { uninterrupted } from ${moduleOf('signals')};
  import { prepareWrites, writeBatch } from ${moduleOf('write-batch')};
  ${prelude}
  const plan = new FilePlan(new Disk());
  plan.delete(resolve('src/z'));
  plan.write(resolve('src/a'), 'new a');
  plan.write(resolve('src/linked'), 'short');
  plan.write(resolve('new/made'), 'mapping');
  await uninterrupted(() => writeBatch(prepareWrites(plan.changes(), [resolve()]), resolve()));
  process.stdout.write('went on with ' + process.listenerCount('SIGINT') + ' and ' + process.listenerCount('SIGTERM'));`,
];

function application() {
  const app = workspace(BEFORE);
  rmSync(app.path('src/twin'));
  linkSync(app.path('src/linked'), app.path('src/twin'));
  return app;
}

function stopAtEveryStep(signal, inspect) {
  for (let step = 0; ; step++) {
    const app = application();
    const child = runNode(app, program(), { signal, step });
    if (child.signal === null) {
      expect([child.stderr, child.stdout, app.snapshot()]).toEqual(['', 'went on with 0 and 0', AFTER]);
      return expect(step).toBeGreaterThan(20);
    }
    expect([child.signal, child.stdout]).toEqual([signal, '']);
    inspect(app);
  }
}

/** All that is in the folder of `app`, as a function that lays it out again in a new one, hard links included. */
function preserve(app) {
  const entries = readdirSync(app.root, { recursive: true }).map((path) => {
    const stats = statSync(app.path(path));
    return { path, inode: stats.ino, bytes: stats.isFile() && readFileSync(app.path(path)) };
  });
  return () => {
    const copy = workspace();
    for (const { path, inode, bytes } of entries) {
      const first = entries.find((entry) => entry.inode === inode).path;
      if (!bytes) mkdirSync(copy.path(path), { recursive: true });
      else if (first === path) copy.write(path, bytes);
      else linkSync(copy.path(first), copy.path(path));
    }
    return copy;
  };
}

let killedStates;

/** A process is killed once for each step, and every test gets its own copy of what that left behind. */
function killAtEveryStep(inspect) {
  if (!killedStates) {
    const states = [];
    stopAtEveryStep('SIGKILL', (app) => states.push(preserve(app)));
    killedStates = states;
  }
  for (const restore of killedStates) inspect(restore());
}

const remove = (app, pattern) =>
  readdirSync(app.root)
    .filter((name) => pattern.test(name))
    .forEach((name) => rmSync(app.path(name), { recursive: true }));
const ownFiles = (app) => Object.fromEntries(Object.entries(app.snapshot()).filter(([path]) => !path.startsWith('.')));

/** A journal that was killed before it was filled has no writer to look for, and counts as busy while it is young. */
function recoverLater(app) {
  const journal = app.path('.ormshift-journal');
  if (existsSync(journal) && statSync(journal).size === 0) rmSync(journal);
  return recover(app.root, [app.root]);
}

describe.runIf(IS_POSIX)('a write that is stopped at any step', () => {
  it.each(['SIGINT', 'SIGTERM'])('by %s is finished first, and leaves nothing for the user to delete', (signal) => {
    stopAtEveryStep(signal, (app) => {
      expect([app.snapshot(), readdirSync(app.root).sort()]).toEqual([AFTER, ['new', 'src']]);
    });
  });

  it('by SIGKILL is finished or undone by the next run', () => {
    const outcomes = new Set();
    killAtEveryStep((app) => {
      expect(readdirSync(app.path('src')).filter((name) => !(`src/${name}` in BEFORE))).toEqual([]);
      expect(recoverLater(app) ?? []).toEqual([]);
      expect([BEFORE, AFTER]).toContainEqual(app.snapshot());
      outcomes.add(readdirSync(app.root).sort().join());
    });
    expect([...outcomes]).toEqual(['src', 'new,src']);
  });

  it.each([
    ['the backups', /^\.ormshift-(?!journal)/],
    ['the journal', /^\.ormshift-journal/],
    ['all leftovers', /^\.ormshift-/],
  ])('by SIGKILL loses no file when the user deletes %s', (_, pattern) => {
    killAtEveryStep((app) => {
      remove(app, pattern);
      recoverLater(app);
      const files = ownFiles(app);
      for (const path of ['src/a', 'src/linked']) expect([BEFORE[path], AFTER[path]]).toContain(files[path].trimEnd());
      // The source goes only once all that replaces it is there, and that stays once anything is left changed.
      if (files['src/z'] !== BEFORE['src/z']) expect(files).toEqual(AFTER);
      if (files['src/a'] === AFTER['src/a']) expect(files['new/made']).toBe(AFTER['new/made']);
      expect(existsSync(app.path('.ormshift-journal'))).toBe(false);
    });
  });

  it('by SIGKILL leaves alone what the user has written since', () => {
    const edits = {
      'new/made': 'mine',
      'src/a': 'my a',
      'src/linked': 'my text',
      'src/twin': 'my text',
      'src/z': 'my z',
    };
    killAtEveryStep((app) => {
      for (const [path, text] of Object.entries(edits)) app.write(path, text);
      recoverLater(app);
      expect(ownFiles(app)).toEqual(edits);
    });
  });
});

describe.runIf(IS_POSIX)('amid the write', () => {
  it('SIGHUP waits too', () => {
    const app = application();
    const { signal } = runNode(app, program(), { signal: 'SIGHUP', step: 0, calls: 'rename' });
    expect([signal, app.snapshot()]).toEqual(['SIGHUP', AFTER]);
  });

  it("a signal goes once to the host program's own handler, and the program lives on", () => {
    const host = program("process.on('SIGINT', () => process.stdout.write('handled, '));");
    const { status, stdout } = runNode(application(), host, { signal: 'SIGINT', step: 0, calls: 'rename' });
    expect([status, stdout]).toEqual([0, 'handled, went on with 1 and 0']);
  });

  it('a file that the killed run had not yet made is not its to delete, even with the same text', () => {
    const app = application();
    runNode(app, program(), { signal: 'SIGKILL', step: 0, calls: 'link' });
    app.write('new/made', 'mapping');
    recoverLater(app);
    expect(app.snapshot()).toEqual({ ...BEFORE, 'new/made': 'mapping' });
  });
});
