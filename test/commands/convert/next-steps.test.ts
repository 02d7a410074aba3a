// A class whose driver is not switched is no entity any more, so the next steps have to be complete, and due.
import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { DOCTRINE_YAML, inAnnotations, inAttributes, manifest, symfony, withCode } from '../../support/garden.js';

describe('an application whose modules have mappings of their own', () => {
  const MODULE_YAML = 'modules/Shed/Resources/config/doctrine.yml';
  const files = {
    'composer.json': manifest({ autoload: { 'psr-4': { 'Garden\\': 'src/', 'Shed\\': 'modules/Shed/' } } }),
    [DOCTRINE_YAML]: symfony('annotation'),
    'src/Seed.php': inAnnotations('Seed'),
    'modules/Shed/Spade.php': inAnnotations('Spade', ['label'], 'Shed'),
  };
  const ofModule = { [MODULE_YAML]: symfony('annotation', 'modules/Shed').replaceAll('Garden', 'Shed') };
  const stepsOf = async (app) => withCode(await app.json('convert', '.', '--to', 'doctrine-attributes'), 'NEXT_STEP');

  it('is told of a mapping in a file that nothing is seen to import', async () => {
    expect(await stepsOf(workspace({ ...files, ...ofModule }))).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ file: DOCTRINE_YAML, message: 'Set "type: attribute" in the mapping Garden.' }),
        expect.objectContaining({ file: MODULE_YAML, line: 5, message: 'Set "type: attribute" in the mapping Shed.' }),
      ]),
    );
  });

  it('is told nothing of a mapping for other classes', async () => {
    const other = { [MODULE_YAML]: symfony('annotation', 'modules/Shed').replaceAll('Garden', 'Barn') };
    const steps = await stepsOf(workspace({ ...files, ...other }));
    expect(steps.map(({ file }) => file)).toEqual([DOCTRINE_YAML]);
  });
});

describe('a conversion that a loss has stopped', () => {
  const files = {
    'composer.json': manifest(),
    [DOCTRINE_YAML]: symfony('attribute'),
    'src/Seed.php': inAttributes('Seed').replace(
      'class Seed',
      "#[ORM\\Index(name: 'by_label', columns: ['id', 'label'], options: ['lengths' => [null, 40]])]\nclass Seed",
    ),
  };
  const convert = (...flags) => workspace(files).json('convert', '.', '--to', 'doctrine-xml', ...flags);

  it('says to wait with switching the driver to files that were not written', async () => {
    const stopped = await convert();
    expect(withCode(stopped, 'LOST_SETTING')).toHaveLength(1);
    expect(withCode(stopped, 'NEXT_STEP')).toMatchObject([{ hint: expect.stringContaining('wait with this') }]);
    expect(withCode(await convert('--allow-loss'), 'NEXT_STEP').map(({ hint }) => hint)).toEqual([undefined]);
  });

  it('has a hint that fits a source in attributes', async () => {
    const [{ hint }] = withCode(await convert(), 'LOST_SETTING');
    expect(hint).toMatch(/^Attributes can hold it, so keep them.* keep it in a migration/);
  });
});
