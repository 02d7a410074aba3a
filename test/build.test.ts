// Makes the build that ships, in a copy of the project, and holds it against the source.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { installedPath } from '../src/files/installation.js';
import { ROOT } from './support/project-files.js';
import { fixtureWorkspace, workspace } from './support/workspace.js';

const COPIED = 'package.json tsconfig.json assets build config editor fixtures/example scripts src xslt'.split(' ');
const CONVERT = ['convert', '.', '--to', 'doctrine-xml', '--dry-run'];
const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
let home;

beforeAll(() => {
  home = realpathSync(mkdtempSync(join(tmpdir(), 'ormshift-shipped-')));
  for (const name of COPIED) cpSync(join(ROOT, name), join(home, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(home, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['--import', 'tsx', 'build/build.ts'], { cwd: home });
  // An installation has no src/.
  rmSync(join(home, 'src'), { recursive: true });
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

function node(cwd, args, cache = join(home, 'user-cache')) {
  const env = { ...process.env, ORMSHIFT_CACHE: cache, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  return { exitCode: status, stdout, stderr };
}

const shipped = (app, args, cache) => node(app.root, [join(home, 'dist/cli/main.js'), ...args], cache);

function editInstallation(path, from, to) {
  const before = readFileSync(join(home, path), 'utf8');
  expect(before).toMatch(from);
  writeFileSync(join(home, path), before.replace(from, to));
  onTestFinished(() => writeFileSync(join(home, path), before));
}

describe('the built command', () => {
  it.each([
    ['example', '--help'],
    ['example', 'convert . --to doctrine-attributes --dry-run'],
    ['example', 'convert . --to doctrine-xml --dry-run --xslt-engine libxslt'],
    ['example', 'convert . --to doctrine-xml --dry-run --xslt-engine js'],
    ['example', 'import . --dry-run'],
    ['example', 'upgrade . --dry-run'],
    ['example', 'diagram . --format svg'],
    ['propel/every-setting', 'sql . --dialect mysql'],
    ['doctrator/behaviors', 'generate . --out out --dry-run'],
  ])('does in %s what the source does for "%s"', async (fixture, line) => {
    const app = fixtureWorkspace(fixture);
    const expected = await app.run(...line.split(' '));
    expect(expected.stdout).not.toBe('');
    expect(shipped(app, line.split(' '))).toEqual(expected);
  });

  it('runs a stylesheet as the build compiled it', () => {
    editInstallation('dist/chunks/xslt.doctrine-xml.export.xsl.js', /^\(function.*?\{/, '$&console.log("loaded");');
    expect(shipped(fixtureWorkspace('example'), CONVERT, workspace().root).stdout).toMatch(/^loaded\n/);
  });

  it('follows a stylesheet that was edited after the build, even one that is only imported', () => {
    const [imported] = readdirSync(join(home, 'xslt/doctrine-xml/export'));
    editInstallation(`xslt/doctrine-xml/export/${imported}`, '</xsl:stylesheet>', '<unclosed>$&');
    expect(shipped(fixtureWorkspace('example'), CONVERT).stderr).toContain('STYLESHEET_ERROR');
  });

  it('follows a row that was added to the table of settings after the build', () => {
    const app = fixtureWorkspace('example');
    app.edit('config/doctrine/Post.orm.yml', /length: 140\n( +)/, 'length: 140\n      shelf: top\n      ');
    const row = '<setting name="shelf" type="string" xml="shelf" yaml="shelf"/>';
    editInstallation('config/doctrine.settings.xml', /<group [^>]*\bof="field[^>]*>/, `$&${row}`);
    expect(shipped(app, CONVERT).stdout).toContain('shelf="top"');
  });

  it('follows and checks a configuration file that was edited after the build', () => {
    editInstallation('config/global.skipper.cfg.xml', '</skipper-configuration>', '<no-such-section/>$&');
    expect(shipped(fixtureWorkspace('example'), CONVERT).stderr).toMatch(/BAD_CONFIGURATION.*no-such-section/s);
  });

  function convertWithScript(script) {
    const app = fixtureWorkspace('example');
    app.write(
      'own.skipper.cfg.xml',
      `<skipper-configuration><orm-configuration name="Doctrine2">
        <script-settings><script-file name="own.mjs"/></script-settings>
      </orm-configuration></skipper-configuration>`,
    );
    app.write('own.mjs', script);
    return shipped(app, [...CONVERT, '--config', 'own.skipper.cfg.xml']);
  }

  it("gives a user's script the kit that the command itself runs on", () => {
    const { stderr } = convertWithScript(`import { installedPath } from 'ormshift/kit';
      export default { 'Doctrine2.advise'() { throw new Error(installedPath('dist')); } };`);
    expect(stderr).toMatch(/^own\.mjs:2:\d+: error SCRIPT_ERROR/m);
    expect(stderr).toContain(join(home, 'dist'));
  });

  it('does not end as a success if a script never answers', () => {
    expect(convertWithScript("export default { 'Doctrine2.advise': () => new Promise(() => {}) };").exitCode).toBe(13);
  });
});

describe('the code cache', () => {
  const VALIDATE = ['validate', '.'];

  it('is written by the first run, and accepted by the second', () => {
    const [app, cache] = [fixtureWorkspace('example'), workspace()];
    const first = shipped(app, VALIDATE, cache.root);
    const { ino } = statSync(cache.path('ormshift-validate'));
    expect(shipped(app, VALIDATE, cache.root)).toEqual(first);
    expect(statSync(cache.path('ormshift-validate')).ino).toBe(ino);
  });

  it('comes with the build for a conversion', () => {
    const cache = workspace();
    expect(shipped(fixtureWorkspace('example'), CONVERT, cache.root).exitCode).toBe(0);
    expect(readdirSync(cache.root)).not.toContain('ormshift-convert');
  });

  it('changes nothing if it cannot be written, or is cut short', async () => {
    const [app, cache] = [fixtureWorkspace('example'), workspace({ file: '' })];
    const expected = await app.run(...VALIDATE);
    expect(shipped(app, VALIDATE, cache.path('file/folder'))).toEqual(expected);
    shipped(app, VALIDATE, cache.root);
    cache.write('ormshift-validate', readFileSync(cache.path('ormshift-validate')).subarray(0, 5000));
    expect(shipped(app, VALIDATE, cache.root)).toEqual(expected);
  });
});

describe('what the package exports', () => {
  const targets = Object.entries(exports).map(([path, target]) => [
    `ormshift${path.slice(1)}`,
    target.default ?? target,
  ]);
  const evaluate = (code) => JSON.parse(node(home, ['--input-type=module', '-e', code]).stdout);

  it('has the names of the source', async () => {
    const expected = await Promise.all(
      targets.map(async ([, target]) => Object.keys(await import(installedPath(target))).sort()),
    );
    const code = `const modules = await Promise.all(${JSON.stringify(targets)}.map(([name]) => import(name)));
      console.log(JSON.stringify(modules.map((module) => Object.keys(module).sort())));`;
    expect(evaluate(code)).toEqual(expected);
  });

  it('has each module once', () => {
    const code = `import { ClassIndex } from 'ormshift/kit';
      import * as released from 'ormshift/scripts/php-classes/class-index.js';
      console.log(typeof ClassIndex === 'function' && ClassIndex === released.ClassIndex);`;
    expect(evaluate(code)).toBe(true);
  });

  it('has declarations, which import only each other', () => {
    expect(targets.filter(([, target]) => !existsSync(join(home, target.replace(/js$/, 'd.ts'))))).toEqual([]);
    const missing = readdirSync(join(home, 'dist'), { recursive: true })
      .filter((path) => path.endsWith('.d.ts'))
      .map((path) => join(home, 'dist', path))
      .flatMap((path) =>
        [...readFileSync(path, 'utf8').matchAll(/^[^*\n]*(?:from |import\()['"](\..*?)\.js['"]/gm)].map(([, to]) =>
          join(path, '..', `${to}.d.ts`),
        ),
      )
      .filter((path) => !existsSync(path));
    expect(missing).toEqual([]);
  });
});
