import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { pendingMigration } from '../../../src/commands/migration/pending-migration.js';
import { read } from '../../support/project-files.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import {
  codesOf,
  commitAll,
  committedExample,
  descriptionsOf,
  git,
  ID,
  LACKS_GIT,
  POST,
  printed,
  twoSides,
} from './support.js';

const POSTGRESQL = ['--dialect', 'postgresql'];
const GUIDE = read('docs/guides/migrations.md');

const between = (before, after, ...flags) =>
  twoSides(before, after).json('migration', 'before', 'after', ...POSTGRESQL, ...flags);
const post = (content, table = 'post') => ({ Post: [table, ID + content] });

describe('migration', () => {
  it.skipIf(LACKS_GIT)('prints what the guide shows', async () => {
    const app = committedExample();
    app.edit(POST, '    slug:', '      column: headline\n    summary:\n      type: text\n    slug:');
    const shown = /^BEGIN;[^]*?COMMIT;\n/m.exec(GUIDE)[0];
    expect(await printed(app, 'migration', 'HEAD', '.', ...POSTGRESQL)).toBe(`-- Dialect: postgresql\n\n${shown}`);
    const filled = await app.json('migration', 'HEAD', '.', ...POSTGRESQL, '--fill', 'post.summary=headline');
    expect(filled.sql).toContain('\nUPDATE "post" SET "summary" = headline WHERE "summary" IS NULL;\n');
    expect(codesOf(filled)).not.toContain('UNFILLED_COLUMN');
  });

  it.skipIf(LACKS_GIT)('keeps stdout empty if only the classes change', async () => {
    const app = committedExample();
    app.edit(POST, 'PostRepository', 'ArticleRepository');
    const result = await app.run('migration', 'HEAD', '.', ...POSTGRESQL);
    expect(result).toMatchObject({
      exitCode: 0,
      stdout: '',
      stderr: expect.stringContaining('no migration is needed'),
    });
    expect((await app.json('migration', 'HEAD', '.', ...POSTGRESQL, '--format', 'doctrine')).files).toEqual([]);
  });

  it.each([
    [[], 'does not show which database'],
    [[...POSTGRESQL, '--rename', 'post.nothing=title'], 'does not name a table or a column'],
    [[...POSTGRESQL, '--rename', 'post.title=body', '--rename', 'post.title=slug'], 'contradicts'],
    [[...POSTGRESQL, '--fill', 'post.nothing=1'], 'does not name a column'],
    [[...POSTGRESQL, '--format', 'doctrin'], 'Did you mean "doctrine"?'],
    [[...POSTGRESQL, '--format', 'doctrine', '--down'], 'holds both directions'],
  ])('refuses %j', async (flags, message) => {
    const result = await fixtureWorkspace('example').run('migration', '.', '.', ...flags);
    expect(result).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  it('writes SQL to a file, but never over another migration', async () => {
    const app = twoSides(post(''), post('<field name="title" nullable="true"/>'), { 'old.sql': 'SELECT 1;' });
    await printed(app, 'migration', 'before', 'after', ...POSTGRESQL, '--out', 'new.sql');
    expect(app.read('new.sql')).toContain('ADD "title" VARCHAR(255);');
    expect((await app.run('migration', 'before', 'after', ...POSTGRESQL, '--out', 'old.sql')).exitCode).toBe(2);
    expect(app.read('old.sql')).toBe('SELECT 1;');
  });
});

describe('renames', () => {
  it('are not guessed, but hinted at', async () => {
    const sides = [post('<field name="body"/>'), post('<field name="content"/>')];
    const refused = await between(...sides);
    expect(refused.diagnostics.find(({ code }) => code === 'DATA_LOSS').hint).toContain("--rename 'post.body=content'");
    const { up, down } = await between(...sides, '--rename', 'post.body=content');
    expect(descriptionsOf([...up, ...down])).toEqual([
      'Rename the column post.body to content',
      'Rename the column post.content to body',
    ]);
  });

  it('are not taken from the classes that a dump would get', async () => {
    const table = (name) => `CREATE TABLE ${name} (id INT PRIMARY KEY, title TEXT);`;
    const app = workspace({ 'a.sql': table('posts'), 'b.sql': table('post') });
    const { exitCode, diagnostics } = await app.json('migration', 'a.sql', 'b.sql');
    expect([exitCode, diagnostics[0].hint]).toEqual([1, expect.stringContaining("--rename 'posts=post'")]);
  });

  it('leave the table of a renamed class and the column of a renamed property alone', async () => {
    const { up } = await between(post('<field name="a" column="title"/>'), {
      Article: ['post', `${ID}<field name="b" column="title"/>`],
    });
    expect(up).toEqual([]);
  });

  it('warn if the data could as well stay under its name', async () => {
    const sides = [
      post('<field name="name"/>'),
      post('<field name="name" column="name2" nullable="true"/><field name="legacy" column="name"/>'),
    ];
    expect(codesOf(await between(...sides))).toContain('DOUBTFUL_RENAME');
    expect(descriptionsOf((await between(...sides, '--rename', 'post.name=name')).up)).toEqual([
      'Add the column post.name2',
    ]);
  });

  it('do not carry a join table over to another target', async () => {
    const side = (target) => ({
      ...post(`<many-to-many field="marks" target-entity="${target}"/>`),
      Tag: ['tag', ID],
      Label: ['label', ID],
    });
    const { up } = await between(side('Tag'), side('Label'), '--allow-loss');
    expect(descriptionsOf(up)).toEqual(
      expect.arrayContaining(['Create the table post_label', 'Drop the table post_tag']),
    );
  });

  it('come from the project file, and are previewed without a refusal or a write', async () => {
    const app = fixtureWorkspace('example');
    await printed(app, 'import', '.');
    await printed(app, 'rename', 'field', 'Post', 'title', 'headline', '--rename-column');
    await printed(app, 'rename', 'entity', 'Comment', 'Remark', '--rename-table');
    await printed(app, 'remove', 'field', 'Post', 'body');
    const files = app.snapshot();
    const { exitCode, up } = await pendingMigration({ cwd: app.root, dialect: 'mysql' });
    expect(exitCode).toBe(0);
    expect(descriptionsOf(up.filter(({ kind }) => /Table|Column/.test(kind)))).toEqual([
      'Rename the table post_comment to remark',
      'Rename the column post.title to headline',
      'Drop the column post.body',
    ]);
    expect(descriptionsOf(up.filter(({ loss }) => loss))).toEqual(['Drop the column post.body']);
    expect(app.snapshot()).toEqual(files);
    expect((await app.json('migration', '.', '--dialect', 'mysql', '--allow-loss')).up).toEqual(
      JSON.parse(JSON.stringify(up)),
    );
  });
});

describe('losses', () => {
  it('stop all output until they are allowed, and then have a comment', async () => {
    const app = twoSides(post('<field name="body"/>'), post(''));
    const args = ['migration', 'before', 'after', ...POSTGRESQL];
    const files = app.snapshot();
    expect(await app.run(...args)).toMatchObject({ exitCode: 1, stdout: '' });
    expect(Object.keys(await app.json(...args))).toEqual(['exitCode', 'diagnostics', 'modules', 'files']);
    expect((await app.run(...args, '--format', 'doctrine')).exitCode).toBe(1);
    expect(app.snapshot()).toEqual(files);
    expect(await printed(app, ...args, '--accept-loss', 'App\\Post:field body')).toContain(
      '-- Data loss: The column post.body is dropped, with all its values.\nALTER TABLE "post" DROP COLUMN "body";',
    );
  });

  it.each([
    ['length="20"', 'length="30"', 0],
    ['length="30"', 'length="20"', 1],
    ['length="30"', 'type="text"', 0],
    ['type="text"', 'length="300"', 1],
    ['type="integer"', 'type="bigint"', 0],
    ['type="bigint"', 'type="integer"', 1],
    ['type="decimal" precision="8" scale="2"', 'type="decimal" precision="9" scale="3"', 0],
    ['type="decimal" precision="8" scale="2"', 'type="decimal" precision="8" scale="3"', 1],
    ['type="decimal" precision="8" scale="2"', 'type="decimal" precision="9" scale="1"', 1],
    ['type="date"', 'type="datetime"', 0],
    ['type="datetime"', 'type="date"', 1],
    ['type="integer"', 'type="money"', 1],
  ])('from %s to %s give the exit code %i', async (before, after, exitCode) => {
    const result = await between(post(`<field name="a" ${before}/>`), post(`<field name="a" ${after}/>`));
    expect([result.exitCode, codesOf(result).includes('DATA_LOSS')]).toEqual([exitCode, exitCode === 1]);
  });

  it('include the checks and triggers that a rebuild in SQLite drops', async () => {
    const table = (type, check) => `-- Dialect: sqlite\nCREATE TABLE t (id INT PRIMARY KEY, a ${type} ${check});`;
    const app = workspace({
      'a.sql': `${table('VARCHAR(5)', "CHECK (a <> '')")} CREATE TRIGGER audit AFTER DELETE ON t BEGIN SELECT 1; END;`,
      'wider.sql': table('VARCHAR(9)', ''),
      'more.sql': table('VARCHAR(5)', ', b TEXT'),
    });
    const { diagnostics } = await app.json('migration', 'a.sql', 'wider.sql');
    expect(diagnostics.find(({ code }) => code === 'DATA_LOSS').message).toMatch(/CHECK .* trigger audit/);
    expect((await app.json('migration', 'a.sql', 'more.sql')).exitCode).toBe(0);
  });
});

describe('the CI step of the guide', () => {
  const script = /run: \|\n([^]*?)```/.exec(GUIDE)[1];

  /** Runs the step with bash. `npx` answers with the exit code of the real command. */
  async function step(app) {
    const { exitCode } = await app.run('migration', 'origin/main...', '.', '--check');
    const npx = `npx() { test "$*" = 'ormshift migration origin/main... . --check' || exit 9; return ${exitCode}; }`;
    const env = { ...process.env, GITHUB_BASE_REF: 'main' };
    return spawnSync('bash', ['-ec', `${npx}\n${script}`], { cwd: app.root, env }).status;
  }

  it.skipIf(spawnSync('bash', ['-c', 'true']).status !== 0)(
    'fails until a changed mapping has a migration',
    async () => {
      const app = committedExample();
      git(app, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
      app.write('.env', 'DATABASE_URL=mysql://app@127.0.0.1/app\n');
      expect(await step(app)).toBe(0);
      app.edit(POST, 'length: 120', 'length: 200');
      commitAll(app);
      expect(await step(app)).toBe(1);
      await printed(app, 'migration', 'origin/main...', '.', '--format', 'doctrine');
      commitAll(app);
      expect(await step(app)).toBe(0);
      app.edit(POST, 'fields:', 'fields: [');
      expect(await step(app)).toBe(1);
    },
  );
});
