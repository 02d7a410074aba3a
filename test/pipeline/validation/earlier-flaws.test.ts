import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { inXml, manifest, unmapped, withCode } from '../../support/garden.js';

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
  expect((await app.run('validate', '.')).stderr.match(/ SIDES_DISAGREE:/g)).toHaveLength(11);
  const convert = ['convert', '.', '--to', 'doctrine-attributes', '--dry-run'];
  const { stderr } = await app.run(...convert);
  expect(stderr.match(/warning SIDES_DISAGREE:/g)).toHaveLength(1);
  expect(stderr).toContain('and 10 more SIDES_DISAGREE');
  expect(await flawsOf(app, ...convert)).toHaveLength(11);
});

test('a few of them keep a line each', async () => {
  expect(await flawsOf(garden(3), 'convert', '.', '--to', 'doctrine-attributes')).toHaveLength(3);
});
