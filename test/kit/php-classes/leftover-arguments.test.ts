import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { inAnnotations, manifest, withCode } from '../../support/garden.js';

const CONSTRAINTS = 'uniqueConstraints={@ORM\\UniqueConstraint(name="one", columns={"label"})}';

test.each([
  [`,\n * ${CONSTRAINTS}`, [{ line: 9, message: expect.stringMatching(/"uniqueConstraints".*@Table/) }]],
  [` ${CONSTRAINTS})`, [{ line: 8, severity: 'warning' }]],
  ['\n * yield = seeds / area', []],
])('behind an annotation stands %j', async (text, warnings) => {
  const source = inAnnotations('Seed').replace('@ORM\\Entity', `@ORM\\Entity\n * @ORM\\Table(name="seed")${text}\n`);
  const app = workspace({ 'composer.json': manifest(), 'src/Seed.php': source });
  const result = await app.json('convert', '.', '--to', 'doctrine-attributes');

  expect(result.exitCode).toBe(0);
  expect(withCode(result, 'IGNORED_KEY')).toMatchObject(warnings);
  expect(app.read('src/Seed.php')).not.toContain('#[ORM\\UniqueConstraint');
});
