import { expect, it } from 'vitest';
import { composerJson, phpClass } from '../support/library-on-orm-2.js';
import { workspace } from '../support/workspace.js';

it('warns only of a target that no format maps', async () => {
  const app = workspace({
    'composer.json': composerJson(),
    'src/Book.php': phpClass(`/** @ORM\\Entity */
class Book
{
    /** @ORM\\Id @ORM\\Column(type="integer") */
    private $id;
    /** @ORM\\ManyToOne(targetEntity="Shelf") */
    private $shelf;
    /** @ORM\\ManyToOne(targetEntity="Missing") */
    private $missing;
}`),
    'src/Shelf.php': phpClass('class Shelf\n{\n    private $id;\n    private $first;\n}'),
    'mapping/App.Shelf.dcm.yml':
      'App\\Shelf:\n  type: entity\n  id:\n    id: { type: integer }\n  manyToOne:\n    first: { targetEntity: Book }\n',
  });

  const { diagnostics } = await app.json('upgrade', '--dry-run');
  const messages = diagnostics.filter(({ code }) => code === 'UNKNOWN_TARGET').map(({ message }) => message);
  expect(messages.join()).toContain('App\\Missing');
  expect(messages.join()).not.toMatch(/App\\(Shelf|Book) is the target/);
});
