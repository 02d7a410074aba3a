import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { COMMANDS } from '../../src/cli/commands/index.js';
import { runCli } from '../../src/cli/run-cli.js';
import { BLOG } from '../support/blog.js';
import { workspace } from '../support/workspace.js';

describe('progress', () => {
  /** What goes to stderr while the clock advances by `step` at each look. */
  async function stderrOf(step, terminal) {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += step));
    onTestFinished(() => clock.mockRestore());
    let stderr = '';
    await runCli(['import', '.'], {
      cwd: workspace(BLOG).root,
      stdout: () => {},
      stderr: (text) => (stderr += text),
      ...terminal,
    });
    return stderr;
  }

  it('rewrites one line of a terminal in a long run, and erases it', async () => {
    const lines = (await stderrOf(700, { columns: 30 })).split('\r\x1b[K');
    expect(lines).toContainEqual(expect.stringMatching(/^\d+ s {2}Reading App\./));
    expect(lines.filter((line) => line.length >= 30 || line.includes('\n'))).toEqual([]);
    expect(lines.at(-1)).toBe('');
  });

  it('is not shown in a short run', async () => expect(await stderrOf(0, { columns: 30 })).toBe(''));

  it('is not shown in a pipe', async () => expect(await stderrOf(700, {})).toBe(''));
});

describe('--help', () => {
  it('shows an example for every command', async () => {
    const app = workspace();
    const names = [...(await app.run('--help')).stdout.split('Commands:')[1].matchAll(/^ {2}(?!help)([a-z]+)/gm)].map(
      ([, name]) => name,
    );
    expect(names).toHaveLength(COMMANDS.length);
    for (const name of names)
      expect((await app.run(name, '--help')).stdout).toMatch(new RegExp(`Examples:\\n(.*\\n)*  ormshift ${name}`));
  });
});
