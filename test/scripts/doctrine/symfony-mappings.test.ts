import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { DOCTRINE_YAML, inAttributes, manifest, symfony, withCode } from '../../support/garden.js';

const stepsOf = (result) => withCode(result, 'NEXT_STEP').map(({ message }) => message);

test.each([
  `\n            !php/const PDO::MYSQL_ATTR_SSL_CA: ca.pem\n            1002: !php/const PDO::CASE_LOWER`,
  `\n            !php/const 'Pdo\\Mysql::ATTR_SSL_CA': ca.pem`,
  `\n            !php/const:PDO::MYSQL_ATTR_SSL_CA: ca.pem`,
  `{ !php/const PDO::ATTR_CASE: !php/const PDO::CASE_LOWER, 1002: x }`,
])('a constant as a key does not hide the configuration: %s', async (options) => {
  const app = workspace({
    'composer.json': manifest(),
    'src/Seed.php': inAttributes('Seed'),
    [DOCTRINE_YAML]: symfony('attribute', 'src', `    dbal:\n        options: ${options}\n`),
  });

  expect(stepsOf(await app.json('convert', '.', '--to', 'doctrine-xml'))).toEqual([
    expect.stringContaining('in the mapping Garden'),
  ]);
});

const mappings = (type, folder) =>
  `doctrine:\n  orm:\n    mappings:\n${['Bed', 'Shed']
    .map(
      (name) =>
        `      ${name}: { type: ${type}, dir: '%kernel.project_dir%/${folder}/${name}', prefix: Garden\\${name} }\n`,
    )
    .join('')}`;
const twoMappings = () =>
  workspace({
    'composer.json': manifest(),
    'src/Bed/Seed.php': inAttributes('Seed', ['label'], 'Garden\\Bed'),
    'src/Shed/Tool.php': inAttributes('Tool', ['label'], 'Garden\\Shed'),
    [DOCTRINE_YAML]: mappings('attribute', 'src'),
  });

test('each of several mappings gets a folder that Symfony can read', async () => {
  const app = twoMappings();
  const result = await app.json('convert', '.', '--to', 'doctrine-xml');

  expect(app.read('config/doctrine/Bed/Seed.orm.xml')).toContain('Garden\\Bed\\Seed');
  expect(app.read('config/doctrine/Shed/Tool.orm.xml')).toContain('Garden\\Shed\\Tool');
  expect(stepsOf(result)).toEqual([
    'Set "type: xml" in the mapping Bed, and point "dir" at the new files in config/doctrine/Bed. Do likewise at line 5.',
  ]);
});

test('the next step names the prefix where the files leave out another one', async () => {
  const result = await twoMappings().json('convert', '.', '--to', 'doctrine-xml', '--file-suffix', 'orm');

  expect(stepsOf(result)).toEqual([expect.stringContaining('Set its "prefix" to Garden.')]);
});
