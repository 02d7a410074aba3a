// --remove-source must not delete a file that the application loads by its name.
import { expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { inXml, manifest, unmapped, withCode } from '../../support/garden.js';

const MAPPING = 'config/doctrine/Seed.orm.xml';
const garden = (files) =>
  workspace({ 'composer.json': manifest(), 'src/Seed.php': unmapped('Seed'), [MAPPING]: inXml('Seed'), ...files });
const convert = (app, ...flags) => app.json('convert', '.', '--to', 'doctrine-attributes', '--remove-source', ...flags);

it.each([
  ['src/mappings.php', "<?php\nreturn ['@GardenBundle/config/doctrine/Seed.orm.xml'];\n"],
  ['src/mappings.php', "<?php\nreturn [$folder . '/Seed.orm.xml'];\n"],
  ['config/garden.yaml', 'garden:\n  mapping_file: ../doctrine/Seed.orm.xml\n'],
])('a mapping file that %s names is deleted only once that is accepted', async (file, text) => {
  const app = garden({ [file]: text });
  const before = app.snapshot();

  const result = await convert(app);

  expect([result.exitCode, app.snapshot()]).toEqual([1, before]);
  expect(withCode(result, 'FILE_IN_USE')).toMatchObject([{ file, line: 2, message: expect.stringContaining(MAPPING) }]);
  expect(await convert(app, '--accept-loss', 'FILE_IN_USE')).toMatchObject({ exitCode: 0 });
  expect(Object.keys(app.snapshot())).not.toContain(MAPPING);
});

it.each([
  ['a comment', '// Mapped in Seed.orm.xml'],
  ['a file in another folder', "return 'legacy/Seed.orm.xml';"],
  ['a longer name', "return 'WildSeed.orm.xml';"],
])('%s does not stop the deletion', async (_, code) => {
  const app = garden({ 'src/mappings.php': `<?php\n${code}\n` });
  expect(await convert(app)).toMatchObject({ exitCode: 0 });
  expect(Object.keys(app.snapshot())).not.toContain(MAPPING);
});
