import { describe, expect, it } from 'vitest';
import { runCli } from '../../../src/cli/run-cli.js';
import { convert } from '../../../src/index.js';
import { entity, mapping, POST, TAG } from '../../support/blog.js';
import { workspace } from '../../support/workspace.js';

const query = (name) => `<named-queries><named-query name="${name}" query="SELECT 1"/></named-queries>`;
const TO_ATTRIBUTES = ['convert', '.', '--to', 'doctrine-attributes'];
const COMPOSER = { 'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src/"}}}' };

/** Attributes cannot hold the named query of either entity. */
const twoLosses = () =>
  workspace({
    ...COMPOSER,
    [POST]: mapping(entity('App\\Post', query('a'))),
    [TAG]: mapping(entity('App\\Tag', query('b'))),
  });
const accepting = (...selectors) => selectors.flatMap((selector) => ['--accept-loss', selector]);

describe('--accept-loss', () => {
  it.each([
    [['LOST_SETTING']],
    [['App\\Post', '\\App\\Tag']],
    [['App\\Post:named-queries', 'App\\Tag:LOST_SETTING']],
    [['*:named-queries']],
  ])('writes once %j covers every loss', async (selectors) => {
    const { exitCode, diagnostics, files } = await twoLosses().json(...TO_ATTRIBUTES, ...accepting(...selectors));
    expect([exitCode, files.length]).toEqual([0, 2]);
    expect(diagnostics.filter(({ severity }) => severity === 'loss')).toMatchObject([
      { accepted: true },
      { accepted: true },
    ]);
    expect(diagnostics.map(({ code }) => code)).not.toContain('NO_SUCH_LOSS');
  });

  it('stops at the other losses, and shows how to accept one of those', async () => {
    const app = twoLosses();
    const before = app.snapshot();
    const { exitCode, stdout, stderr } = await app.run(...TO_ATTRIBUTES, ...accepting('App\\Post'));
    expect([exitCode, app.snapshot()]).toEqual([1, before]);
    expect(stderr).toMatch(/loss LOST_SETTING: App\\Post.* \(accepted\)\n/);
    expect(stdout).toMatch(/because of 1 loss\..* --accept-loss 'App\\Tag:named-queries'\.\n$/);
    expect(stdout).not.toContain('--allow-loss');
  });

  it.each([
    ['AppPost', "Did you mean 'App\\Post'?"],
    ['Post', "Did you mean 'App\\Post'?"],
    ['LOST_SETING', 'Did you mean LOST_SETTING?'],
    ['App\\Post:named', expect.stringContaining("such as 'App\\Post:named-queries'")],
    ['App\\Post:', expect.any(String)],
    ['', expect.any(String)],
  ])('accepts nothing for "%s", and says so', async (selector, hint) => {
    const { exitCode, diagnostics } = await twoLosses().json(...TO_ATTRIBUTES, ...accepting(selector));
    expect([exitCode, diagnostics.some(({ accepted }) => accepted)]).toEqual([1, false]);
    expect(diagnostics).toContainEqual(expect.objectContaining({ severity: 'warning', code: 'NO_SUCH_LOSS', hint }));
  });

  it('takes a member for all its settings, in the library too', async () => {
    const member = '<many-to-one field="next" target-entity="Post" fetch="EAGER"/>';
    const { root: cwd } = workspace({ [POST]: mapping(entity('App\\Post', member)) });
    const exitCodeWith = async (...acceptLoss) =>
      (await convert({ cwd, paths: ['.'], to: 'propel-xml', dryRun: true, acceptLoss })).exitCode;
    expect(await exitCodeWith('App\\Post:association nex')).toBe(1);
    expect(await exitCodeWith('App\\Post:association next')).toBe(0);
  });

  it('leaves --allow-loss a flag without a value', async () => {
    expect((await twoLosses().run('convert', '--allow-loss', '.', '--to', 'doctrine-attributes')).exitCode).toBe(0);
  });
});

describe('repeats of a code', () => {
  async function linesOf(terminal, ...flags) {
    const files = [...'ABCDEFGH'].map((name) => [
      `config/App.${name}.dcm.xml`,
      mapping(entity(`App\\${name}`, query('a'))),
    ]);
    const output = { stdout: '', stderr: '' };
    await runCli([...TO_ATTRIBUTES, ...flags], {
      cwd: workspace({ ...COMPOSER, ...Object.fromEntries(files) }).root,
      stdout: (text) => (output.stdout += text),
      stderr: (text) => (output.stderr += text),
      ...terminal,
    });
    const lines = output.stderr.split('\x1b[K').at(-1).trimEnd().split('\n');
    return { lines, losses: lines.filter((line) => line.includes(' loss LOST_SETTING: ')), stdout: output.stdout };
  }

  it('are folded on a terminal, with the losses last', async () => {
    const { lines, losses, stdout } = await linesOf({ columns: 80 });
    expect(losses).toHaveLength(3);
    expect(lines.slice(-5)).toEqual([
      ...losses,
      expect.stringMatching(/^ {2}hint: /),
      '  and 5 more LOST_SETTING in 5 files. --verbose shows all.',
    ]);
    expect(stdout).toContain('8 losses');
  });

  it('are all shown with --verbose', async () =>
    expect((await linesOf({ columns: 80 }, '--verbose')).losses).toHaveLength(8));

  it('are all shown in a pipe', async () => expect((await linesOf({})).losses).toHaveLength(8));

  it('are all in the JSON', async () => {
    const { diagnostics } = JSON.parse((await linesOf({ columns: 80 }, '--json')).stdout);
    expect(diagnostics.filter(({ severity }) => severity === 'loss')).toHaveLength(8);
  });
});
