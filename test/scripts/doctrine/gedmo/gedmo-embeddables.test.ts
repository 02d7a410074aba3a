import { describe, expect, it } from 'vitest';
import { fixtureWorkspace } from '../../../support/workspace.js';

const losses = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'loss');

describe("Gedmo's behaviors in an embeddable class", () => {
  it.each([
    ['xml', ['13 field title / behavior versioned', '17 field slug / behavior slug']],
    [
      'yaml',
      [
        '12 field title / behavior translatable',
        '13 field title / behavior versioned',
        '17 field slug / behavior slug',
      ],
    ],
  ])('stop a conversion to %s, whose drivers do not follow them', async (to, expected) => {
    const app = fixtureWorkspace('safety/gedmo-embeddable-to-files');
    const before = app.snapshot();

    const result = await app.json('convert', '.', '--to', `doctrine-${to}`);

    expect(result.exitCode).toBe(1);
    expect(
      losses(result)
        .map(({ line, setting }) => `${line} ${setting}`)
        .sort(),
    ).toEqual(expected);
    for (const loss of losses(result))
      expect(loss).toMatchObject({ file: expect.stringContaining('Heading.php'), hint: expect.any(String) });
    expect(app.snapshot()).toEqual(before);
  });

  it('leave out what Gedmo would throw on, once the losses are accepted', async () => {
    const app = fixtureWorkspace('safety/gedmo-embeddable-to-files');

    await app.run('convert', '.', '--to', 'doctrine-xml', '--allow-loss');

    expect(app.read('config/doctrine/App.Entity.Heading.dcm.xml').match(/<gedmo:\w+/g)).toEqual([
      '<gedmo:translatable',
    ]);
  });
});

describe('a versioned embedded object in YAML', () => {
  const MARKED = /#\[Gedmo\\Versioned\]\s+\w+ (?:\??\w+ )?\$(\w+)/g;
  const marked = (text) => [...text.matchAll(MARKED)].map(([, name]) => name);

  it('has each of its fields marked in the classes', async () => {
    const app = fixtureWorkspace('safety/gedmo-yaml-versioned-embedded');

    expect(await app.run('convert', '.', '--to', 'doctrine-attributes')).toMatchObject({ exitCode: 0 });

    expect(marked(app.read('src/Entity/Shop.php'))).toEqual(['address']);
    expect(marked(app.read('src/Entity/Address.php'))).toEqual(['street', 'city']);
  });

  it('has them marked in generated classes too', async () => {
    const app = fixtureWorkspace('safety/gedmo-yaml-versioned-embedded');

    expect(await app.run('generate', '.', '--out', 'gen')).toMatchObject({ exitCode: 0 });

    const code = Object.values(app.snapshot('gen')).join('');
    expect(marked(code).sort()).toEqual(['address', 'city', 'street']);
  });

  it('is a loss in XML, where Gedmo logs the object as one value', async () => {
    const app = fixtureWorkspace('safety/gedmo-yaml-versioned-embedded');

    expect(losses(await app.json('convert', '.', '--to', 'doctrine-xml'))).toMatchObject([
      { entity: 'App\\Entity\\Shop', setting: 'embedded address / behavior versioned', line: 10 },
    ]);
  });

  it('is a loss if its embeddable is not converted with it', async () => {
    const app = fixtureWorkspace('safety/gedmo-yaml-versioned-embedded');

    const result = await app.json('convert', 'config/doctrine/App.Entity.Shop.dcm.yml', '--to', 'doctrine-attributes');

    expect(losses(result)).toMatchObject([{ hint: expect.stringContaining('Convert App\\Entity\\Address along') }]);
  });
});
