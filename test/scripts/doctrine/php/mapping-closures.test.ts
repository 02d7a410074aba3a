import { expect, test } from 'vitest';
import { workspace } from '../../../support/workspace.js';
import { manifest, withCode } from '../../../support/garden.js';

const MAPPING = 'mapping/Garden.Seed.php';

const garden = (more = '') =>
  workspace({
    'composer.json': manifest(),
    'src/Seed.php':
      '<?php\nnamespace Garden;\n\nclass Seed\n{\n    private $id;\n    private $label;\n    private $sown;\n}\n',
    [MAPPING]: `<?php
use Doctrine\\ORM\\Mapping\\ClassMetadata;

return static function (ClassMetadata $class, array $settings): void {
    $class->mapField(['fieldName' => 'id', 'type' => 'integer', 'id' => true]);
    $class->mapField(['fieldName' => 'label', 'type' => 'string', 'length' => 40]);${more}
};
`,
  });

test('a mapping file that returns a closure is converted', async () => {
  const app = garden();

  expect((await app.json('convert', '.', '--to', 'doctrine-attributes')).exitCode).toBe(0);
  expect(app.read('src/Seed.php')).toMatch(/Column\(type: 'string', length: 40\)\]\s+private \$label/);
});

test('what depends on a further parameter is a loss, and is not taken for unset', async () => {
  const app = garden("\n    if ($settings['archive'] ?? false) $class->setPrimaryTable(['name' => 'old_seeds']);");
  const result = await app.json('convert', '.', '--to', 'doctrine-attributes');

  expect(result.exitCode).toBe(1);
  expect(withCode(result, 'UNREAD_CODE')).toMatchObject([{ line: 7, message: expect.stringContaining('$settings') }]);
});

test('changes are merged into the closure', async () => {
  const app = garden();
  const before = app.read(MAPPING);
  await app.run('import', '.');
  const projectFile = Object.keys(app.snapshot()).find((path) => path.endsWith('.xml'));
  app.edit(projectFile, '"40"', '"60"');
  app.edit(projectFile, '</entity>', '<field name="sown" type="date"/></entity>');

  expect((await app.json('export')).exitCode).toBe(0);
  expect(app.read(MAPPING)).toBe(
    before.replace('40]);', () => "60]);\n    $class->mapField(['fieldName' => 'sown', 'type' => 'date']);"),
  );
});
