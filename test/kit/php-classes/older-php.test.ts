import { expect, test } from 'vitest';
import { classFile, edited } from './support.js';

const POST = classFile(`/** @ORM\\Entity */
class Post
{
    /** @ORM\\Id @ORM\\Column(type="integer") */
    private $id;

    public function getId() { return $this->id; }
}`);
const FIELD = '<field name="note" type="text" nullable="true"/>';
const NEW_ENTITY = `<entity name="App\\Tag"><field name="id" type="integer" primary="true"/>${FIELD}</entity>`;

test.each([
  ['^7.4 || ^8.0', ['private ?string $note', 'setNote(?string $note): self'], '@var'],
  ['>=7.2.9', ['@var string|null', 'private $note', 'setNote(?string $note): self'], 'private ?'],
  ['^7.0', ['private $note', 'setNote($note): self', 'getNote()\n'], '?string'],
  ['>=5.5', ['private $note', 'setNote($note)\n'], 'strict_types'],
])('new code parses on PHP %s', async (php, present, absent) => {
  const composer = JSON.stringify({ require: { php }, autoload: { 'psr-4': { 'App\\': 'src/' } } });
  const { app } = await edited({ 'composer.json': composer, 'src/Post.php': POST }, [
    '</entity>',
    `${FIELD}</entity>${NEW_ENTITY}`,
  ]);
  for (const text of [app.read('src/Post.php'), app.read('src/Tag.php')]) {
    for (const part of present) expect(text).toContain(part);
    expect(text).not.toContain(absent);
  }
});
