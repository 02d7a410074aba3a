import { createHash } from 'node:crypto';
import { Script } from 'node:vm';
import { expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { familyProject } from './svg.js';

it('embeds the viewer as one script of plain JavaScript, which the policy of the page lets run', async () => {
  const { stdout: page } = await fixtureWorkspace('review/shop').run('diagram', '--format', 'html');
  const [, script] = /<script type="module">(.*?)<\/script>/s.exec(page);
  expect(script).toContain('new Camera(');
  // Only compiles it. A type or an import that was left would be a syntax error.
  expect(() => new Script(script.replace(/^export /gm, ''))).not.toThrow();
  expect(page).toContain(`script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`);
});

it.each([
  [3, 0],
  [4, 4],
])('labels the children of a mapped superclass that %i extend', async (count, labels) => {
  const { stdout } = await workspace(familyProject(count)).run('diagram');
  expect(stdout.split('>extends Base<').length - 1).toBe(labels);
  expect(stdout.split('class="link inheritance"').length - 1).toBe(count - labels);
});
