import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { thisWriter } from '../../../src/files/writer.js';
import { convert } from '../../../src/index.js';
import { BLOG, codesOf, POST } from '../../support/blog.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { annotatedApp, annotatedClass, TO_ATTRIBUTES } from '../../support/classes.js';
import { DIST, IS_POSIX, runNode } from '../../support/processes.js';

const MAIN = join(DIST, 'cli/main.js');
const CLASSES = ['A.php', 'B.php', 'C.php'];
const converted = (app) => CLASSES.filter((name) => app.read(`src/${name}`).includes('#[ORM\\Entity]'));
const interruptions = ({ diagnostics }) => diagnostics.filter(({ code }) => code === 'INTERRUPTED');

/** A conversion that gets `signal` when two of its three classes are replaced. */
function stopped(signal) {
  const app = workspace(annotatedApp('A', 'B', 'C'));
  return { app, ...runNode(app, [MAIN, ...TO_ATTRIBUTES], { signal, step: 2, calls: 'rename' }) };
}

describe.runIf(IS_POSIX)('ctrl-c-leaves-half-a-tree', () => {
  it.each(['SIGINT', 'SIGTERM'])('%s ends the command once it has written all, and said so', (sent) => {
    const { app, signal, stdout, stderr } = stopped(sent);
    expect([signal, converted(app), readdirSync(app.root).sort()]).toEqual([sent, CLASSES, ['composer.json', 'src']]);
    expect(stdout).toContain('updated src/C.php');
    expect(stderr).toContain(`INTERRUPTED: ${sent} came during the write`);
  });

  it('after SIGKILL, every command that reads the tree warns', async () => {
    const { app } = stopped('SIGKILL');
    expect([converted(app), readdirSync(app.path('src')).sort()]).toEqual([['A.php', 'B.php'], CLASSES]);
    const out = workspace().root;
    for (const command of [
      ['validate', '.'],
      ['check', 'src'],
      ['sql', '.', '--dialect', 'mysql'],
      ['diagram', 'src/A.php'],
      ['diff', 'src', out, '--from', 'doctrine-attributes'],
      ['convert', '.', '--to', 'doctrine-xml', '--out', out],
      [...TO_ATTRIBUTES, '--dry-run'],
    ])
      expect([command, interruptions(await app.json(...command))]).toMatchObject([command, [{ severity: 'warning' }]]);
    expect(interruptions(await app.json(...TO_ATTRIBUTES))).toMatchObject([{ severity: 'notice' }]);
    expect([converted(app), readdirSync(app.root).sort()]).toEqual([CLASSES, ['composer.json', 'src']]);
  });
});

describe('recovery-deletes-classes', () => {
  const digest = (text) => createHash('sha256').update(text).digest('hex');
  const oldJournal = (entries) => ({ '.ormshift-journal': JSON.stringify({ pid: process.pid, entries }) });

  it.runIf(IS_POSIX)('a class without its backup stays, and is named', async () => {
    const { app } = stopped('SIGKILL');
    rmSync(app.path(readdirSync(app.root).find((name) => /^\.ormshift-(?!journal)/.test(name))), { recursive: true });
    const result = await app.json(...TO_ATTRIBUTES);
    expect([result.exitCode, converted(app)]).toEqual([0, CLASSES]);
    expect(interruptions(result)[1].message).toContain('its backup is gone: src/A.php, src/B.php');
  });

  it('the same holds for a journal of version 0.1.0, whose backups are used where they are', async () => {
    const written = { a: 'new a', b: 'new b', edited: 'new e', waiting: 'new w' };
    const app = workspace({
      ...BLOG,
      ...oldJournal(Object.entries(written).map(([path, text]) => ({ path, digest: digest(text), isNew: false }))),
      ...{ a: 'new a', b: 'new b', 'b.ormshift-old': 'old b', edited: 'mine', 'edited.ormshift-old': 'old e' },
      ...{ waiting: 'old w', 'waiting.ormshift-old': 'old w', 'waiting.ormshift-new': 'new w' },
    });
    expect(await app.json('import', '.')).toMatchObject({ exitCode: 0 });
    expect(app.snapshot()).toEqual({
      ...BLOG,
      ...{ a: 'new a', b: 'old b', edited: 'mine', 'edited.ormshift-old': 'old e', waiting: 'old w' },
      'ormshift.xml': expect.any(String),
    });
  });

  it('an entry that cannot be undone holds up neither the others nor the command', async () => {
    const entries = ['folder', 'A'.repeat(250), 'b'].map((path) => ({ path, digest: digest('new') }));
    const app = workspace({ ...BLOG, ...oldJournal(entries), b: 'new', 'b.ormshift-old': 'old' });
    mkdirSync(app.path('folder'));
    expect(await app.json('import', '.')).toMatchObject({ exitCode: 0 });
    expect([app.read('b'), existsSync(app.path('.ormshift-journal'))]).toEqual(['old', false]);
  });

  it('a journal cannot reach out of the application', async () => {
    const outside = workspace({ file: 'theirs' });
    const app = workspace({
      ...BLOG,
      ...oldJournal([{ path: outside.path('file'), digest: digest('theirs'), isNew: true }]),
    });
    await app.run('import', '.');
    expect(outside.read('file')).toBe('theirs');
  });
});

describe('leftovers-without-a-way-out', () => {
  it('a backup that this run did not make stays, and is explained', async () => {
    const app = fixtureWorkspace('safety/leftovers-without-a-way-out/backup');
    const backup = app.read('src/Post.php.ormshift-old');
    const result = await app.json(...TO_ATTRIBUTES);
    expect([result.exitCode, app.read('src/Post.php.ormshift-old')]).toEqual([0, backup]);
    expect(interruptions(result)).toMatchObject([{ severity: 'warning', file: 'src/Post.php.ormshift-old' }]);
  });

  it.runIf(IS_POSIX)('BUSY names the process and a way out, and ends once the journal is old', async () => {
    const app = fixtureWorkspace('safety/leftovers-without-a-way-out/lock');
    expect((await app.json(...TO_ATTRIBUTES)).diagnostics).toMatchObject([
      { code: 'BUSY', message: expect.stringContaining('process 1'), hint: expect.stringContaining('If no ormshift') },
    ]);
    utimesSync(app.path('.ormshift-journal'), 0, 0);
    expect(await app.json(...TO_ATTRIBUTES)).toMatchObject({ exitCode: 0 });
  });

  it.runIf(process.platform === 'linux')('a number that now belongs to another process is seen through', async () => {
    const journal = JSON.stringify({ ...thisWriter(), pid: process.ppid, started: '-1', entries: [] });
    const app = workspace({ ...annotatedApp('A'), '.ormshift-journal': journal });
    expect(await app.json(...TO_ATTRIBUTES)).toMatchObject({ exitCode: 0 });
  });

  it('a writer in another container is not taken for dead', async () => {
    const journal = JSON.stringify({ pid: process.pid, host: 'elsewhere', entries: [] });
    const app = workspace({ ...annotatedApp('A'), '.ormshift-journal': journal });
    expect(codesOf(await app.json(...TO_ATTRIBUTES))).toEqual(['BUSY']);
  });
});

describe.runIf(IS_POSIX)('long-name-jams-the-tree', () => {
  it('a name that just fits is written', async () => {
    const app = workspace(annotatedApp('A'.repeat(236)));
    const { exitCode, files } = await app.json('convert', '.', '--to', 'doctrine-xml');
    expect([exitCode, files.map(({ action }) => action)]).toEqual([0, ['create']]);
  });

  it('one that does not is refused, and leaves the tree as it was', async () => {
    const files = annotatedApp('A', 'B'.repeat(250));
    const app = workspace(files);
    const result = await app.json('convert', '.', '--to', 'doctrine-xml');
    expect([result.exitCode, codesOf(result).at(-1), app.snapshot()]).toEqual([2, 'CANNOT_WRITE', files]);
    expect(readdirSync(app.root).sort()).toEqual(['composer.json', 'src']);
    expect(await app.json(...TO_ATTRIBUTES)).toMatchObject({ exitCode: 0 });
  });
});

describe.runIf(IS_POSIX)('stdout-cut-short', () => {
  const shell = (app, line) =>
    spawnSync('sh', ['-c', line, process.execPath, MAIN], { cwd: app.root, encoding: 'utf8' });
  const SQL = '"$0" "$1" sql . --dialect mysql';

  it.each([`ulimit -f 4; ${SQL} > schema.sql`, ...(existsSync('/dev/full') ? [`${SQL} > /dev/full`] : [])])(
    '%s exits 2',
    (line) => {
      const { status, stderr } = shell(fixtureWorkspace('safety/stdout-cut-short'), line);
      expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(/CANNOT_WRITE: The standard output is incomplete.*\n$/),
      ]);
    },
  );

  it('a closed pipe is no fault', () => {
    const { stderr } = shell(fixtureWorkspace('safety/stdout-cut-short'), `{ ${SQL}; echo "exit $?" >&2; } | true`);
    expect(stderr).toMatch(/exit 0\n$/);
    expect(stderr).not.toMatch(/error/i);
  });
});

describe('a file that changes during the run', () => {
  async function convertWhile(files, to, path, text) {
    const app = workspace({ 'composer.json': '{}', ...files });
    const onProgress = (activity) => activity === 'Writing' && app.write(path, text);
    const result = await convert({ cwd: app.root, paths: ['.'], to, onProgress });
    return { app, result, changed: result.diagnostics.filter(({ code }) => code === 'CHANGED_MEANWHILE') };
  }

  it.each([
    [POST, BLOG[POST].replace('120', '121')],
    ['composer.json', '{"require": {"doctrine/orm": "^2.7"}}'],
  ])('stops it if the result was made from it, as from %s', async (path, text) => {
    const { app, result, changed } = await convertWhile(BLOG, 'doctrine-yaml', path, text);
    expect([result.exitCode, changed]).toMatchObject([2, [{ file: app.path(path) }]]);
    expect(app.snapshot()).toEqual({ 'composer.json': '{}', ...BLOG, [path]: text });
  });

  it.each([
    ['was only saved again', 'src/A.php', annotatedClass('A')],
    ['is unrelated', 'report.xml', '<testsuites tests="2"/>'],
  ])('does not if it %s', async (_, path, text) => {
    const files = { ...annotatedApp('A'), 'report.xml': '<testsuites/>' };
    expect((await convertWhile(files, 'doctrine-attributes', path, text)).result.exitCode).toBe(0);
  });
});
