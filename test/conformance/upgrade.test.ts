import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { fixtureWorkspace } from '../support/workspace.js';
import { runPhp } from './support/doctrine.js';
import { lacks } from './support/needs.js';

const RUN_SHOP = fileURLToPath(new URL('support/run-shop.php', import.meta.url));
const A_DAY = 'Ada owes 27.75\nGrace owes 3.25\nKitchen has Cup\nKitchen has Kettle\nplaced\n';

describe.skipIf(lacks('doctrine', 'yaml', 'sqlite', 'doctrine3'))('an application that is upgraded', () => {
  it('saves and finds on ORM 3 what it did on ORM 2, with no step by hand', async () => {
    const app = fixtureWorkspace('upgrade/shop');
    expect(await runPhp('2', RUN_SHOP, app.root)).toBe(A_DAY);
    await expect(runPhp('3', RUN_SHOP, app.root)).rejects.toThrow();

    expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, checklist: [] });

    expect(await runPhp('3', RUN_SHOP, app.root)).toBe(A_DAY);
    expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, files: [], checklist: [] });
  });
});
