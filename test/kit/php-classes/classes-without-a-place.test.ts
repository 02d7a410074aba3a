// Mapping files can map properties that the class itself does not declare.
import { expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { inXml, manifest, unmapped, withCode } from '../../support/garden.js';

const php = (code) => `<?php\n\nnamespace Garden;\n\n${code}\n`;
const embeddable = (name, fields) =>
  inXml(name, fields)
    .replace(/ *<id .*\n/, '')
    .replace(/(<\/?)entity/g, '$1embeddable');
const convert = (app) => app.json('convert', '.', '--to', 'doctrine-attributes');

it.each([
  ['enum', "enum Season: string\n{\n    case Spring = 'spring';\n}", 'enum-type'],
  ['interface', 'interface Season\n{\n}', 'implements'],
])('a field of an %s is refused with a hint that says what to do', async (kind, code, advice) => {
  const app = workspace({
    'composer.json': manifest(),
    'src/Seed.php': unmapped('Seed'),
    'src/Season.php': php(code),
    'config/Seed.orm.xml': inXml('Seed'),
    'config/Season.orm.xml': embeddable('Season', ['value']),
  });
  const before = app.snapshot();

  const result = await convert(app);

  expect([result.exitCode, app.snapshot()]).toEqual([2, before]);
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    {
      code: 'CANNOT_MERGE',
      file: 'src/Season.php',
      message: `Garden\\Season is an ${kind}, which cannot declare properties to hold its mapping.`,
      hint: expect.stringContaining(advice),
    },
  ]);
});

it('says once that the children of an unmapped parent declare its properties again', async () => {
  const names = ['Depth', 'Height', 'Spread', 'Weight', 'Width'];
  const app = workspace({
    'composer.json': manifest(),
    'src/Measure.php': php('abstract class Measure\n{\n    protected $amount;\n\n    protected $unit;\n}'),
    ...Object.fromEntries(
      names.flatMap((name) => [
        [`src/${name}.php`, php(`class ${name} extends Measure\n{\n}`)],
        [`config/${name}.orm.xml`, embeddable(name, ['amount', 'unit'])],
      ]),
    ),
  });

  expect(withCode(await convert(app), 'ADDED_MEMBER').map(({ message }) => message)).toEqual([
    'Garden\\Depth, Garden\\Height, Garden\\Spread and 2 more declare $amount, $unit again, because Measure is not mapped.',
  ]);
  for (const name of names) expect(app.read(`src/${name}.php`)).toContain('protected $unit;');
});
