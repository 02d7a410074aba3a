import { describe, expect, it } from 'vitest';
import { composerJson, phpClass } from '../../../support/library-on-orm-2.js';
import { workspace } from '../../../support/workspace.js';

const withoutDriver = (require) =>
  workspace({
    'composer.json': composerJson(require),
    'src/Shelf.php': phpClass('class Shelf\n{\n    private $id;\n}'),
    'mapping/App.Shelf.dcm.xml':
      '<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping"><entity name="App\\Shelf"><id name="id" type="integer"/></entity></doctrine-mapping>\n',
  });

describe('an upgrade outside the Symfony framework', () => {
  it('names the folder of a driver that was not found, and the way to keep it', async () => {
    const { checklist } = await withoutDriver().json('upgrade');
    const { remedy } = checklist.find(({ rule }) => rule === 'mapping-driver');
    expect(remedy).toContain('Remove the driver that read mapping,');
    expect(remedy).toContain('--keep-xml');
  });

  it("stops for an old release of Symfony's bridge to Doctrine", async () => {
    const result = await withoutDriver({ 'symfony/doctrine-bridge': '^4.4', 'symfony/form': '^4.4' }).json('upgrade');
    expect(result.exitCode).toBe(1);
    const { hint } = result.diagnostics.find(({ code }) => code === 'OLD_PACKAGE');
    expect(hint).toContain('"symfony/doctrine-bridge:^5.4" "symfony/form:^5.4"');
  });
});
