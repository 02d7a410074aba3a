import { describe, expect, it } from 'vitest';
import { BLOG, codesOf, entity, importedBlog, mapping, POST, TAG } from '../../support/blog.js';
import { workspace } from '../../support/workspace.js';

const YAML_FILES = ['App.Post.dcm.yml', 'App.Tag.dcm.yml', 'App.User.dcm.yml'];
const TO_YAML = ['convert', '.', '--to', 'doctrine-yaml'];
const LOSSY = { [TAG]: mapping(entity('App\\Tag', '\n<acme:audit xmlns:acme="urn:acme"/>')) };

describe('convert', () => {
  it('writes beside the sources and keeps them', async () => {
    const app = workspace(BLOG);
    const { stdout } = await app.run(...TO_YAML);
    expect(stdout).toBe(
      `${YAML_FILES.map((name) => `created config/${name}\n`).join('')}Read 3 entities in 1 module (doctrine-xml). 3 files created.\n`,
    );
    expect(app.snapshot()).toMatchObject(BLOG);
  });

  it('changes nothing the second time', async () => {
    const app = workspace(BLOG);
    await app.run(...TO_YAML);
    expect(await app.json(...TO_YAML)).toMatchObject({ exitCode: 0, files: [] });
  });

  it('deletes the sources with --remove-source', async () => {
    const app = workspace(BLOG);
    await app.run(...TO_YAML, '--remove-source');
    expect(Object.keys(app.snapshot('config'))).toEqual(YAML_FILES);
    expect(await app.json(...TO_YAML, '--remove-source')).toMatchObject({ exitCode: 0, files: [] });
  });

  it('says which comments go with a deleted source', async () => {
    const mapping = (name, remark) => `# A licence.\nApp\\${name}:\n  type: entity${remark}\n`;
    const app = workspace({ 'A.orm.yml': mapping('A', ' # Kept for the old API.'), 'B.orm.yml': mapping('B', '') });
    const { diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml', '--remove-source');
    expect(diagnostics.filter(({ code }) => code === 'DELETED_COMMENTS')).toMatchObject([
      { file: 'A.orm.yml', line: 3 },
    ]);
  });

  it('lays out --out like the path that was named, and never reads it as a source', async () => {
    const app = workspace(BLOG);
    await app.run('convert', 'config', '--to', 'doctrine-yaml', '--out', 'flat');
    expect(Object.keys(app.snapshot('flat'))).toEqual(YAML_FILES);
    await app.run(...TO_YAML, '--exclude', 'flat', '--out', 'tree');
    expect(Object.keys(app.snapshot('tree'))).toEqual(YAML_FILES.map((name) => `config/${name}`));
    expect(await app.json(...TO_YAML, '--exclude', 'flat', '--out', 'tree')).toMatchObject({ exitCode: 0, files: [] });
  });

  it('copies files byte for byte into --out when the format stays', async () => {
    const app = await importedBlog();
    await app.run('export', '--out', 'copy');
    expect(app.snapshot('copy')).toEqual(BLOG);
  });

  it('prints a diff that patch can apply in a dry run', async () => {
    const [app, reference] = [workspace(BLOG), workspace(BLOG)];
    const { stdout } = await app.run(...TO_YAML, '--remove-source', '--dry-run');
    expect(app.snapshot()).toEqual(BLOG);
    await reference.run(...TO_YAML, '--remove-source');
    const { applyPatch, parsePatch } = await import('diff');
    const patched = parsePatch(stdout).filter(({ newFileName }) => newFileName !== '/dev/null');
    expect(Object.fromEntries(patched.map((patch) => [patch.newFileName.slice(2), applyPatch('', patch)]))).toEqual(
      reference.snapshot(),
    );
  });

  it('lists a loss, writes nothing and exits 1, unless it is allowed', async () => {
    const app = workspace({ ...BLOG, ...LOSSY });
    const refused = await app.json(...TO_YAML);
    expect(refused).toMatchObject({ exitCode: 1, files: [] });
    expect(refused.diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'loss', file: TAG, entity: 'App\\Tag' }),
    );
    expect(app.snapshot()).toEqual({ ...BLOG, ...LOSSY });
    const allowed = await app.json(...TO_YAML, '--allow-loss');
    expect([allowed.exitCode, allowed.files.length]).toEqual([0, 3]);
  });

  it('says so when it replaces a setting in an earlier result', async () => {
    const app = workspace(BLOG);
    await app.run(...TO_YAML);
    app.edit('config/App.Post.dcm.yml', '120', '90');
    expect(codesOf(await app.json(...TO_YAML))).toContain('OVERWRITTEN');
  });

  it('refuses to choose between two sources that disagree', async () => {
    const app = workspace(BLOG);
    await app.run(...TO_YAML);
    app.edit(POST, '120', '90');
    const result = await app.json('convert', '.', '--to', 'propel-xml');
    expect(result).toMatchObject({ exitCode: 2, diagnostics: [{ code: 'DUPLICATE_ENTITY', entity: 'App\\Post' }] });
  });

  it('does not overwrite a file that holds something else', async () => {
    const app = workspace({ ...BLOG, 'out/config/App.Tag.dcm.yml': 'parameters:\n  locale: en\n' });
    const before = app.snapshot();
    expect((await app.run(...TO_YAML, '--out', 'out')).exitCode).toBe(2);
    expect(app.snapshot()).toEqual(before);
  });

  it('keeps the XML of every stage with --trace', async () => {
    const app = workspace(BLOG);
    await app.run(...TO_YAML, '--trace', 'trace');
    const trace = app.snapshot('trace');
    expect(trace['001-doctrine-xml-import-input.xml']).toContain('<many-to-one field="author"');
    expect(trace['002-doctrine-xml-import-output.xml']).toContain('kind="many-to-one"');
    expect(Object.keys(trace).join()).toContain('doctrine-yaml-export-output');
  });

  it('gives the same files on both engines', async () => {
    const [fast, portable] = [await importedBlog(), workspace(BLOG)];
    await portable.run('import', '.', '--xslt-engine', 'js');
    await fast.run('export', '--to', 'doctrine-yaml');
    await portable.run('export', '--to', 'doctrine-yaml', '--xslt-engine', 'js');
    expect(portable.snapshot()).toEqual(fast.snapshot());
  });
});

describe('bad input', () => {
  it('lists every bad file with its line, exits 2 and writes nothing', async () => {
    const broken = {
      'config/A.dcm.xml': mapping('<entity name="A">'),
      'config/B.dcm.yml': 'B:\n  type: entity\n  fields: [\n',
    };
    const app = workspace({ ...BLOG, ...broken });
    const { exitCode, stdout, stderr } = await app.run('import', '.');
    expect([exitCode, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^config\/A\.dcm\.xml:\d+:\d+: error SYNTAX_ERROR: /m);
    expect(stderr).toMatch(/^config\/B\.dcm\.yml:\d+:\d+: error SYNTAX_ERROR: /m);
    expect(app.snapshot()).toEqual({ ...BLOG, ...broken });
  });

  it.each([
    [['convert', '.'], 'BAD_USAGE', '--to'],
    [['convert', '.', '--to', 'doctrine-yamll'], 'UNKNOWN_FORMAT', 'Did you mean "doctrine-yaml"?'],
    [['convert', 'nowhere', '--to', 'doctrine-yaml'], 'CANNOT_READ', 'nowhere'],
    [[...TO_YAML, '--out', 'x', '--remove-source'], 'BAD_USAGE', '--remove-source'],
    [['import'], 'BAD_USAGE', 'path'],
    [['improt', '.'], 'BAD_USAGE', 'import'],
    [['check', '.', '--doctrine', '4'], 'BAD_USAGE', '2, 3'],
  ])('refuses %j', async (args, code, mention) => {
    const app = workspace(BLOG);
    expect((await app.run(...args)).stderr).toContain(mention);
    expect(await app.json(...args)).toMatchObject({ exitCode: 2, diagnostics: [{ code }] });
  });

  it('cannot be steered outside the root by a module path', async () => {
    const app = workspace({ [`app/${POST}`]: BLOG[POST] });
    await app.run('import', 'app', '--project', 'app/ormshift.xml');
    app.edit('app/ormshift.xml', 'path="config"', 'path="../elsewhere"');
    expect(codesOf(await app.json('export', '--project', 'app/ormshift.xml'))).toContain('OUTSIDE_ROOT');
  });
});
