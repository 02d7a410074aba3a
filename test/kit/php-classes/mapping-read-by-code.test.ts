import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { manifest, withCode } from '../../support/garden.js';

const seed = (onClass, onId) =>
  `<?php\nnamespace Garden;\n\nuse Doctrine\\ORM\\Mapping as ORM;\n\n${onClass}\nclass Seed\n{\n    ${onId}\n    private $id;\n}\n`;
const ANNOTATED = seed('/** @ORM\\Entity */', '/** @ORM\\Id @ORM\\Column(type="integer") */');
const WITH_ATTRIBUTES = seed('#[ORM\\Entity]', "#[ORM\\Id, ORM\\Column(type: 'integer')]");

const garden = (entity, statement, imports = '') =>
  workspace({
    'composer.json': manifest(),
    'src/Seed.php': entity,
    'src/Labels.php': `<?php\nnamespace Garden;\n${imports}\nfunction label($reader, $property) {\n    ${statement}\n}\n`,
  });
const convert = (app, ...flags) => app.json('convert', '.', '--to', ...flags);
const asking = (name) => `return $reader->getPropertyAnnotation($property, ${name});`;

test.each([
  [asking(String.raw`'Doctrine\ORM\Mapping\Column'`), ''],
  [asking(String.raw`"\\Doctrine\\ORM\\Mapping\\Column"`), ''],
  [asking('ORM\\Column::class'), 'use Doctrine\\ORM\\Mapping as ORM;'],
  [asking('Field::class'), 'use Doctrine\\ORM\\Mapping\\{Id, Column as Field};'],
  ['return $reader->getPropertyAnnotations($property)[0] instanceof Column;', 'use Doctrine\\ORM\\Mapping\\Column;'],
])('warns of %s', async (statement, imports) => {
  const app = garden(ANNOTATED, statement, imports);
  const result = await convert(app, 'doctrine-attributes');

  expect(result.exitCode).toBe(0);
  expect(withCode(result, 'MAPPING_READ_BY_CODE')).toMatchObject([
    { file: 'src/Labels.php', line: 5, message: expect.stringContaining('Doctrine\\ORM\\Mapping\\Column') },
  ]);
});

test.each([
  ['another annotation', asking('Column::class'), 'use Spreadsheet\\Column;'],
  ['a comment', `// ${asking('ORM\\Column::class')}`, 'use Doctrine\\ORM\\Mapping as ORM;'],
  [
    'code that tries the attribute too',
    'return $property->getAttributes(Column::class) ?: $reader->getPropertyAnnotation($property, Column::class);',
    'use Doctrine\\ORM\\Mapping\\Column;',
  ],
])('does not warn of %s', async (_, statement, imports) => {
  const result = await convert(garden(ANNOTATED, statement, imports), 'doctrine-attributes');
  expect([result.exitCode, withCode(result, 'MAPPING_READ_BY_CODE')]).toEqual([0, []]);
});

test('warns of attributes only once they are removed', async () => {
  const app = garden(WITH_ATTRIBUTES, 'return $property->getAttributes(\\Doctrine\\ORM\\Mapping\\Column::class);');

  expect(withCode(await convert(app, 'doctrine-annotations', '--dry-run'), 'MAPPING_READ_BY_CODE')).toHaveLength(1);
  expect(withCode(await convert(app, 'doctrine-xml'), 'MAPPING_READ_BY_CODE')).toEqual([]);
});
