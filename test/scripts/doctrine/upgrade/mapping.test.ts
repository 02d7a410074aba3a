import { describe, expect, it } from 'vitest';
import { composerJson, phpClass } from '../../../support/library-on-orm-2.js';
import { workspace } from '../../../support/workspace.js';

const application = (require) =>
  workspace({
    'composer.json': composerJson(require),
    'config/packages/doctrine.yaml': `doctrine:
  orm:
    mappings:
      App: { type: xml, is_bundle: false, dir: '%kernel.project_dir%/config/doctrine', prefix: App }
`,
    'config/doctrine/Tag.orm.xml': `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
  <entity name="App\\Tag"><id name="name" type="string" length="20"/></entity>
</doctrine-mapping>`,
    'src/Tag.php': phpClass(`/** @ORM\\Entity */
class Tag
{
    /**
     * As the reader sees it.
     * @ORM\\Id
     * @ORM\\Column(type="string", length=99)
     * @\\Symfony\\Component\\Validator\\Constraints\\NotBlank
     */
    private $name;
}`),
  });

describe('the step mapping', () => {
  it('removes the annotations that the XML had overruled', async () => {
    const app = application();
    const { exitCode, diagnostics } = await app.json('upgrade');
    expect(exitCode).toBe(0);
    expect(diagnostics.filter(({ code }) => code === 'NOT_LOADED')).toMatchObject([
      { severity: 'notice', file: 'src/Tag.php', message: expect.stringContaining('The upgrade removes them') },
    ]);

    const code = app.read('src/Tag.php');
    expect(code).not.toContain('@ORM');
    expect(code).toContain('As the reader sees it.');
    expect(code).toContain("#[ORM\\Column(type: 'string', length: 20)]");
    expect(code).toMatch(/#\[.*NotBlank\]/);
    expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, files: [] });
  });

  it('leaves them where the XML stays', async () => {
    const app = application();
    const { exitCode, diagnostics } = await app.json('upgrade', '--keep-xml');
    expect(exitCode).toBe(0);
    expect(diagnostics.find(({ code }) => code === 'NOT_LOADED').hint).toContain('Delete it');
    expect(app.read('src/Tag.php')).toContain('@ORM\\Id');
  });

  it('names the release that ORM 3 needs where attributes need less', async () => {
    const { diagnostics } = await application({ 'symfony/validator': '^5.1' }).json('upgrade');
    expect(diagnostics.find(({ code }) => code === 'OLD_PACKAGE').message).toBe(
      'symfony/validator is 5.1, and 5.4 is needed for Doctrine ORM 3.',
    );
  });
});
