import { existsSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { ENGINE_NAMES } from '../../../src/xslt/engine.js';
import { BLOG, importedBlog, POST } from '../../support/blog.js';
import { doctrineScript, overriding } from '../../support/configure.js';
import { workspace } from '../../support/workspace.js';

const say = (name) =>
  `'${name}': (context) => context.report({ severity: 'notice', code: 'SAID', message: '${name}' })`;
const script = (...functions) => `export default {\n${functions.join(',\n')}\n};\n`;
const said = ({ diagnostics }) => diagnostics.filter(({ code }) => code === 'SAID').map(({ message }) => message);
const node = (code, args = [], options = {}) =>
  `context.runProgram(process.execPath, ${JSON.stringify(['-e', code, ...args])}, ${JSON.stringify(options)})`;

describe('a function', () => {
  const NAMES = ['doctrine-xml.', 'Symfony2.Doctrine2.', 'Doctrine2.', 'default.', ''].map(
    (prefix) => `${prefix}onFinish.import`,
  );

  it.each(NAMES)('%s wins over the later prefixes', async (name) => {
    const functions = ['Propel.onFinish.import', ...NAMES.slice(NAMES.indexOf(name))].map(say);
    const app = workspace({ ...BLOG, 'app/AppKernel.php': '<?php', ...doctrineScript(script(...functions)) });
    expect(said(await app.json('import', '.'))).toEqual([name]);
  });

  it('can be bound by configuration', async () => {
    const app = workspace({
      ...BLOG,
      ...doctrineScript(script('nothing: () => []'), '<function type="file-scanner-function" name="nothing"/>'),
    });
    expect((await app.json('import', '.')).diagnostics).toMatchObject([{ code: 'NOTHING_FOUND' }]);
    expect((await app.run('import', '.', '--no-scripts')).exitCode).toBe(0);
  });

  it.each([
    ['throws', script(`'Doctrine2.import'() {\n  throw new Error('no way');\n}`), 'own.mjs:3:'],
    [
      'misuses the context',
      script(`'Doctrine2.import'(context) {\n  context.words.case('a', 'wavy');\n}`),
      'own.mjs:3:',
    ],
    ['cannot be parsed', 'export default {', 'own.mjs'],
    ['exports no functions', 'export const a = 1;', 'own.mjs'],
  ])('that %s gives a located error and no project', async (_, source, place) => {
    const app = workspace({ ...BLOG, ...doctrineScript(source) });
    const { exitCode, stderr } = await app.run('import', '.');
    expect([exitCode, existsSync(app.path('ormshift.xml'))]).toEqual([2, false]);
    expect(stderr).toMatch(new RegExp(`^${place}.* error SCRIPT_ERROR`));
  });
});

describe('hooks', () => {
  const HOOKS = ['onStart.import', 'onFinish.import', 'onStart.export', 'onFinish.export'];

  it('run around import, export and convert, but not in a dry run or with --no-scripts', async () => {
    const app = workspace({ ...BLOG, ...doctrineScript(script(...HOOKS.map(say))) });
    expect(said(await app.json('import', '.'))).toEqual(HOOKS.slice(0, 2));
    expect(said(await app.json('export'))).toEqual(HOOKS.slice(2));
    expect(said(await app.json('export', '--dry-run'))).toEqual([]);
    expect(said(await app.json('export', '--no-scripts'))).toEqual([]);
    expect(said(await app.json('check'))).toEqual([]);
    expect(said(await app.json('convert', '.', '--to', 'doctrine-yaml'))).toEqual(HOOKS.slice(2));
  });

  it('see the written files, and can write', async () => {
    const hook = `'onFinish.export': (context, { files }) => context.write(context.root + '/list.txt', files.map(({ path }) => path).join())`;
    const app = await importedBlog(doctrineScript(script(hook)));
    app.edit('ormshift.xml', '"120"', '"80"');
    await app.run('export');
    expect(app.read('list.txt')).toBe([app.path(POST), app.path('ormshift.xml')].join());
  });

  it.each([
    ['onStart.export', '"120"'],
    ['onFinish.export', '"80"'],
  ])('leave whole files when a program fails in %s', async (name, length) => {
    const app = await importedBlog(
      doctrineScript(script(`'${name}': (context) =>\n${node('console.error("bad style"); process.exit(3)')}`)),
    );
    app.edit('ormshift.xml', '"120"', '"80"');
    const { exitCode, stderr } = await app.run('export');
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/^own\.mjs:3:\d+: error SCRIPT_ERROR: .*exit code 3: bad style/);
    expect(app.read(POST)).toBe(BLOG[POST].replace('"120"', length));
  });
});

describe('a program', () => {
  const running = (call) =>
    workspace({ ...BLOG, ...doctrineScript(script(`'onFinish.import': (context) => ${call}`)) });

  it('gets its arguments as they are, in its working folder', async () => {
    const app = running(
      node('fs.writeFileSync("args.txt", process.argv[1])', ['a b; echo $HOME > c'], { cwd: 'config' }),
    );
    await app.run('import', '.');
    expect(app.read('config/args.txt')).toBe('a b; echo $HOME > c');
  });

  it('is stopped at its time limit', async () => {
    const app = running(node('setInterval(() => {}, 1000)', [], { timeout: 0.1 }));
    expect((await app.run('import', '.')).stderr).toContain('did not finish in 0.1 s');
  });

  it('can be left running', async () => {
    const code =
      'setInterval(() => fs.existsSync("go") && process.exit(fs.renameSync("go", "done")), 20); setTimeout(process.exit, 60000)';
    const app = running(node(code, [], { wait: false }));
    expect((await app.run('import', '.')).exitCode).toBe(0);
    app.write('go', '');
    await vi.waitFor(() => expect(existsSync(app.path('done'))).toBe(true), { timeout: 60_000 });
  });

  it.each([
    [`context.runProgram('no-such-program-here')`, 'cannot be started'],
    [`context.runProgram('echo', 'a b')`, 'must be a list'],
  ])('is refused in %s', async (call, message) => {
    expect((await running(call).run('import', '.')).stderr).toContain(message);
  });
});

describe.each(ENGINE_NAMES)("a user's stylesheet on the %s engine", (engine) => {
  const importWith = async (rules) => {
    const app = workspace({ ...BLOG, ...overriding('import', rules) });
    return { app, ...(await app.run('import', '.', '--config', 'custom', '--xslt-engine', engine)) };
  };

  it("overrides a built-in rule and calls ormshift's functions", async () => {
    const calls = [
      `o:case('Blog\\Post é&amp;+%', 'upper')`,
      `o:plural(@name)`,
      `o:singular('people')`,
      `o:type('Propel', '@NONE,@BOOL')`,
      `o:unified-type('Doctrine2', 'boolean')`,
    ];
    const { app, stderr } = await importWith(
      `<xsl:template match="field[@name = 'title']"><field name="title" comment="{${calls.join('}|{')}}"/></xsl:template>`,
    );
    expect(stderr).toBe('');
    expect(app.read('ormshift.xml')).toContain('comment="BLOG\\POST É&amp;+%|titles|person|BOOLEAN|@BOOL"');
    expect(app.read('ormshift.xml')).toContain('<field name="email" length="180"/>');
  });

  it.each([
    ['a wrong expression', '<xsl:template match="field"><xsl:value-of select="1 +"/></xsl:template>'],
    ['a missing template', '<xsl:template match="field"><xsl:call-template name="nowhere"/></xsl:template>'],
    ['a failing function', `<xsl:template match="field"><xsl:value-of select="o:case('a', 'wavy')"/></xsl:template>`],
    ['broken XML', '<xsl:template match="field"><a></xsl:template>'],
  ])('with %s gives a located error and no project', async (_, rules) => {
    const { app, exitCode, stderr } = await importWith(rules);
    expect([exitCode, existsSync(app.path('ormshift.xml'))]).toEqual([2, false]);
    expect(stderr).toMatch(/^custom\/own\.xsl[:\d]*: error STYLESHEET_ERROR/);
  });
});

describe('export', () => {
  it('writes the whole result into one file with --single-file, and logs each step with --trace', async () => {
    const app = await importedBlog();
    app.edit('ormshift.xml', '"120"', '"80"');
    expect((await app.json('export', '--single-file', 'all.txt', '--trace', 'trace')).files).toEqual([
      { path: 'all.txt', action: 'create' },
    ]);
    const parts = Object.keys(BLOG)
      .sort()
      .map((path) => `==> ${path} <==\n${BLOG[path].replace('"120"', '"80"')}`);
    expect(app.read('all.txt')).toBe(parts.join('\n'));
    expect(app.read('trace/steps.log')).toMatch(
      /call default\.export for doctrine-xml\n[^]*transform with .*export\.xsl\n {2}\d+-doctrine-xml-export-input\.xml/,
    );
  });
});
