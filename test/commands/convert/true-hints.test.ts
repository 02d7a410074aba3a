// A hint must fit the application, and following it must break nothing.
import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { inAnnotations, inAttributes, inXml, manifest, unmapped, withCode } from '../../support/garden.js';

describe('a driver whose folders are worked out by code is named as the next step', () => {
  const stepsOf = async (files) => {
    const app = workspace({ 'composer.json': manifest(), ...files });
    return withCode(await app.json('convert', '.', '--to', 'doctrine-attributes'), 'NEXT_STEP');
  };

  it('in Laminas', async () => {
    const steps = await stepsOf({
      'src/Seed.php': inAnnotations('Seed'),
      'config/autoload/orm.global.php': `<?php
        return ['doctrine' => ['driver' => ['orm_garden' => [
          'class' => Doctrine\\ORM\\Mapping\\Driver\\AnnotationDriver::class,
        ]]]];`,
    });
    expect(steps).toMatchObject([
      {
        file: 'config/autoload/orm.global.php',
        line: 3,
        message: 'Set the "class" of the driver orm_garden to AttributeDriver.',
      },
    ]);
  });

  it('in a bootstrap file', async () => {
    const steps = await stepsOf({
      'src/Seed.php': unmapped('Seed'),
      'mapping/Seed.orm.xml': inXml('Seed'),
      'bootstrap.php': `<?php
        use Doctrine\\ORM\\Mapping\\Driver\\SimplifiedXmlDriver;
        $config->setMetadataDriverImpl(new SimplifiedXmlDriver(findPrefixes()));`,
    });
    expect(steps).toMatchObject([
      {
        file: 'bootstrap.php',
        line: 3,
        message: "Use Doctrine's AttributeDriver here, and point it at the classes in src.",
      },
    ]);
  });
});

describe('sides that disagree', () => {
  const hintsOf = async (members) => {
    const classes = Object.entries(members).map(([name, code]) => [
      `src/${name}.php`,
      inAttributes(name, []).replace(/\}\n$/, () => `${code}\n}\n`),
    ]);
    const app = workspace({ 'composer.json': manifest(), ...Object.fromEntries(classes) });
    return withCode(await app.json('validate', '.'), 'SIDES_DISAGREE').map(({ hint }) => hint);
  };
  const toBed = (side) => `#[ORM\\ManyToOne(targetEntity: Bed::class, inversedBy: '${side}')] private $bed;`;
  const toSeeds = (name) => `#[ORM\\OneToMany(targetEntity: Seed::class, mappedBy: 'bed')] private $${name};`;

  it('suggest no association that leads to another class', async () => {
    expect(await hintsOf({ Bed: toSeeds('seeds'), Seed: toBed('seeds'), Tool: toBed('tools') })).toEqual([undefined]);
  });

  it('suggest the association that leads back', async () => {
    expect(await hintsOf({ Bed: toSeeds('seeds'), Seed: toBed('sown') })).toEqual([
      'The other side needs inversedBy="seeds".',
      'Did you mean "seeds"?',
    ]);
  });

  it('do not take a side away from its partner', async () => {
    expect(await hintsOf({ Bed: toSeeds('seeds') + toSeeds('spare'), Seed: toBed('seeds') })).toEqual([
      expect.stringContaining('the other side of "seeds" already'),
    ]);
  });
});
