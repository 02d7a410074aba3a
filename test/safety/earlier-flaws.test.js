import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { inXml, manifest, unmapped, withCode } from './garden.js';

function garden(count) {
  const names = Array.from({ length: count }, (_, index) => `parent${index}`);
  const links = names.map((name) => `<many-to-one field="${name}" target-entity="Seed" inversed-by="${name}Of"/>\n`);
  return workspace({
    'composer.json': manifest(),
    'src/Seed.php': unmapped('Seed', names),
    'mapping/Seed.orm.xml': inXml('Seed', []).replace('</entity>', `${links.join('')}</entity>`),
  });
}
const flawsOf = async (app, ...command) => withCode(await app.json(...command), 'SIDES_DISAGREE');

test('a conversion gives many associations whose sides disagree one line, and validate names each', async () => {
  const app = garden(11);

  expect(await flawsOf(app, 'validate', '.')).toHaveLength(11);
  expect(await flawsOf(app, 'convert', '.', '--to', 'doctrine-attributes')).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('10 other places') },
  ]);
});

test('a few of them keep a line each', async () => {
  expect(await flawsOf(garden(3), 'convert', '.', '--to', 'doctrine-attributes')).toHaveLength(3);
});
