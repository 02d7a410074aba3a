import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Disk } from '../../src/files/disk.js';
import { FilePlan } from '../../src/files/file-plan.js';
import { recover } from '../../src/files/undo-batch.js';
import { prepareWrites, writeBatch } from '../../src/files/write-batch.js';
import { BLOG, codesOf } from '../support/blog.js';
import { interceptFs } from '../support/intercept-fs.js';
import { workspace } from '../support/workspace.js';

// Every call that changes the disk passes `faults.before`, which a test can make throw.
const faults = { before: () => {} };
const CHANGING = 'writeFile rename rm copyFile mkdir rmdir chmod unlink appendFile link truncate';
interceptFs(
  CHANGING.split(' ').map((call) => `${call}Sync`),
  (name) => faults.before(name),
);

const BEFORE = { 'changed.txt': 'old', 'deleted.txt': 'gone soon', 'kept.txt': 'kept' };
const AFTER = { 'changed.txt': 'new', 'kept.txt': 'kept', 'sub/created.txt': 'fresh' };

function plannedWrites(app) {
  const plan = new FilePlan(new Disk());
  plan.write(app.path('changed.txt'), 'new');
  plan.delete(app.path('deleted.txt'));
  plan.write(app.path('sub/created.txt'), 'fresh');
  return prepareWrites(plan.changes(), [app.root]);
}

/** Runs the batch once for each of its steps, failing those for which `fails(step, faultyStep)` holds. */
function forEachFault(fails, inspect) {
  for (let faultyStep = 0; ; faultyStep++) {
    const app = workspace(BEFORE);
    const writes = plannedWrites(app);
    let step = 0;
    let error;
    faults.before = () => {
      if (fails(step++, faultyStep)) throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    };
    try {
      writeBatch(writes, app.root);
    } catch (thrown) {
      error = thrown;
    }
    faults.before = () => {};
    if (step <= faultyStep) return faultyStep;
    inspect(app, error);
  }
}

describe('a batch of writes', () => {
  it('is undone when the disk fills up at any step', () => {
    const steps = forEachFault(
      (step, faultyStep) => step === faultyStep,
      (app, error) => {
        if (error)
          expect([error.finding.code, readdirSync(app.root).sort()]).toEqual(['CANNOT_WRITE', Object.keys(BEFORE)]);
        recover(app.root, [app.root]);
        expect(app.snapshot()).toEqual(error ? BEFORE : AFTER);
      },
    );
    expect(steps).toBeGreaterThan(8);
  });

  it('is finished or undone by the next run when the process dies at any step', () => {
    const outcomes = new Set();
    forEachFault(
      (step, faultyStep) => step >= faultyStep,
      (app) => {
        expect(['old', 'new']).toContain(app.read('changed.txt'));
        recover(app.root, [app.root]);
        expect([BEFORE, AFTER]).toContainEqual(app.snapshot());
        outcomes.add(app.read('changed.txt'));
      },
    );
    expect([...outcomes]).toEqual(['old', 'new']);
  });

  it('does not overwrite a file that changed after it was read', () => {
    const app = workspace(BEFORE);
    const writes = plannedWrites(app);
    app.write('changed.txt', 'edited meanwhile');
    expect(() => writeBatch(writes, app.root)).toThrow('changed while');
    expect(app.snapshot()).toEqual({ ...BEFORE, 'changed.txt': 'edited meanwhile' });
  });

  it('refuses a read-only file', () => {
    const app = workspace(BEFORE);
    chmodSync(app.path('deleted.txt'), 0o444);
    expect(() => writeBatch(plannedWrites(app), app.root)).toThrow('read-only');
    expect(app.snapshot()).toEqual(BEFORE);
  });

  it('keeps permissions and links', () => {
    const app = workspace({ 'real.txt': 'old' });
    chmodSync(app.path('real.txt'), 0o640);
    symlinkSync('real.txt', app.path('changed.txt'));
    writeBatch(plannedWrites(app), app.root);
    expect([app.read('real.txt'), statSync(app.path('real.txt')).mode & 0o777]).toEqual(['new', 0o640]);
    expect(lstatSync(app.path('changed.txt')).isSymbolicLink()).toBe(true);
  });

  it('does not follow a link out of the root', () => {
    const [app, outside] = [workspace(BEFORE), workspace()];
    symlinkSync(outside.root, app.path('sub'));
    expect(() => plannedWrites(app)).toThrow('Nothing is written outside');
  });

  it('waits for no other run, but refuses to interleave with it', async () => {
    const app = workspace({ ...BLOG, '.ormshift-journal': JSON.stringify({ pid: process.ppid, entries: [] }) });
    expect(await app.json('import', '.')).toMatchObject({ exitCode: 2, diagnostics: [{ code: 'BUSY' }] });
  });

  it('is announced by a reading command and undone by a writing one', async () => {
    const journal = JSON.stringify({ pid: process.pid, entries: [{ path: 'a.txt' }] });
    const app = workspace({ ...BLOG, '.ormshift-journal': journal, 'a.txt.ormshift-old': 'back' });
    expect(codesOf(await app.json('check', '.'))).toEqual(['INTERRUPTED']);
    await app.run('import', '.');
    expect(app.read('a.txt')).toBe('back');
  });
});
