import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { classFile, succeed } from '../kit/php-classes/support.js';
import { workspace } from '../support/workspace.js';
import { describeWithDoctrine } from './support/doctrine.js';

const READER = fileURLToPath(new URL('support/read-docblocks.php', import.meta.url));

/** What stands before a class that has an id. */
const HEADS = [
  '/** @ORM\\Entity */',
  '/**\t@ORM\\Entity*/',
  '/**\n *@ORM\\Entity\n */',
  '/** @orm\\Entity */',
  '/** @\\Doctrine\\ORM\\Mapping\\Entity */',
  '/** @Doctrine\\ORM\\Mapping\\Entity */',
  '/** A post. @ORM\\Entity */',
  '/** @see @ORM\\Entity */',
  '/** @todo (@ORM\\Entity) */',
  '/** @todo ( @ORM\\Entity ) */',
  '/** @SuppressWarnings( @ORM\\Entity ) */',
  '/** @see "a"@ORM\\Entity */',
  '/** @see "a @ORM\\Entity b" */',
  '/** "a @ORM\\Entity b" */',
  '/** @see a@ORM\\Entity */',
  '/** {@ORM\\Entity} */',
  '/** @ ORM\\Entity */',
  '/** @@ORM\\Entity */',
  '/** @ORM\\Entity-like */',
  '/** @ORM\\Entity - like */',
  '/**\n@ORM\\Entity\n*/',
  '/** @see a\n@ORM\\Entity\n*/',
  '/**@ORM\\Entity */',
  '/*** @ORM\\Entity */',
  '/* @ORM\\Entity */',
  '// /** @ORM\\Entity */',
  '# @ORM\\Entity',
  '/** @ORM\\Entity */ /** Another. */',
  '/** @ORM\\Entity */ /* A remark. */',
  '/** @ORM\\Entity */ $a = 1;',
  '/** @ORM\\Entity */ if (true) {}',
  'final /** @ORM\\Entity */',
];

describeWithDoctrine("docblocks in Doctrine's reader", () => {
  test('the same classes are entities', async () => {
    const classes = HEADS.map(
      (head, index) => `${head}\nclass C${index} { /** @ORM\\Id @ORM\\Column */ private $id; }`,
    );
    const app = workspace({ 'classes.php': classFile(classes.join('\n\n')) });
    const read = JSON.parse(execFileSync('php', [READER, app.path('classes.php')], { encoding: 'utf8' }));
    await succeed(app, 'import', '.');
    const project = app.read('ormshift.xml');
    const expected = HEADS.filter((_, index) => read[`App\\C${index}`].includes('Entity'));
    expect(expected.length).toBeGreaterThan(5);
    expect(HEADS.filter((_, index) => project.includes(`<entity name="App\\C${index}"`))).toEqual(expected);
  });
});
