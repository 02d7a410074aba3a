import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { inXml, manifest, unmapped, withCode } from '../../support/garden.js';

test('there is no next step once only the mappings of another package are left', async () => {
  const app = workspace({
    'composer.json': manifest(),
    'src/Seed.php': unmapped('Seed'),
    'mapping/Garden.Seed.dcm.xml': inXml('Seed'),
    'mapping/Market.Stall.dcm.xml': inXml('Stall', ['label'], 'Market'),
  });
  const convert = () => app.json('convert', '.', '--to', 'doctrine-attributes', '--remove-source');

  expect(withCode(await convert(), 'NEXT_STEP')).toHaveLength(1);
  const again = await convert();
  expect(withCode(again, 'KEPT_MAPPING')).toHaveLength(1);
  expect(withCode(again, 'NEXT_STEP')).toEqual([]);
});
