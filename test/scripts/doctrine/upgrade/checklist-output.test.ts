import { describe, expect, it } from 'vitest';
import { asMarkdown } from '../../../../src/commands/upgrade/checklist-markdown.js';
import { checklistLines } from '../../../../src/cli/checklist-lines.js';
import { SERVICE, service, shop } from './shop.js';

const merging = () => shop({ [SERVICE]: service(Array(6).fill('$manager->merge($order);').join('\n')) });
const placesIn = (text) => text.match(/Service\.php:\d+/g);

describe('the checklist of an upgrade', () => {
  it('is grouped by rule and folded, unless --verbose is given', async () => {
    const app = merging();
    const { stdout } = await app.run('upgrade');
    expect(stdout).toContain('merge (6)\n  src/Service.php:10: In ORM 3, the entity manager has no merge().\n');
    expect(stdout).toContain('  and 3 more in 1 file. --verbose shows all.\n    remedy: Load the entity');
    expect(placesIn(stdout)).toHaveLength(3);
    expect(placesIn((await app.run('upgrade', '--verbose')).stdout)).toHaveLength(6);
  });

  it('is complete in JSON and in the report, which a dry run does not write', async () => {
    const app = merging();
    const { checklist } = await app.json('upgrade', '--dry-run', '--report', 'TODO.md');
    expect(checklist.filter(({ rule }) => rule === 'merge')).toHaveLength(6);
    expect(app.snapshot()).not.toHaveProperty(['TODO.md']);
    await app.run('upgrade', '--report', 'TODO.md');
    expect(placesIn(app.read('TODO.md'))).toHaveLength(6);
  });

  it("keeps the user's text as text", () => {
    const item = {
      rule: 'alias',
      file: '/app/a\n# b.php',
      line: 1,
      message: '<b>[$x](http://y)\u001b',
      remedy: '1. Go',
    };
    expect(asMarkdown([item], [], '/app')).toContain(
      String.raw`1\. Go${'\n\n'}- [ ] a \# b.php:1: \<b\>\[\$x\](http\://y)`,
    );
    expect(checklistLines([item], '/app', false)[2]).toBe('  a\\n# b.php:1: <b>[$x](http://y)\\u001b');
  });
});
