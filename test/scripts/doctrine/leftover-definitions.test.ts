import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import {
  DOCTRINE_YAML,
  inAnnotations,
  inAttributes,
  inXml,
  manifest,
  symfony,
  unmapped,
  withCode,
} from '../../support/garden.js';

const TO_ATTRIBUTES = ['convert', '.', '--to', 'doctrine-attributes'];
const XML = 'config/doctrine/Seed.orm.xml';
const stale = () => fixtureWorkspace('safety/stale-xml-overwrites-live-attributes');

describe('XML that no driver loads', () => {
  it.each([
    [1, []],
    [1, ['--remove-source']],
    [0, ['--remove-source', '--allow-loss']],
  ])('leaves the live attributes and itself as they are, and exits %i with %j', async (exitCode, flags) => {
    const app = stale();
    const before = app.snapshot();
    const result = await app.json(...TO_ATTRIBUTES, ...flags);
    expect(result).toMatchObject({ exitCode, diagnostics: [{ severity: 'loss', code: 'OVERWRITTEN', file: XML }] });
    expect(result.diagnostics[0].message).toContain(`${DOCTRINE_YAML}:5 has Doctrine read attributes`);
    expect(result.diagnostics[0].hint).toContain('--exclude');
    expect(app.snapshot()).toEqual(before);
  });

  it.each([
    ['sql', '.', '--dialect', 'sqlite'],
    ['diagram', '.', '--format', 'mermaid'],
    ['validate', '.', '--strict'],
    ['import', '.'],
    ['check', '.'],
    ['convert', '.', '--to', 'doctrine-yaml'],
  ])('is set aside by %s, with one line', async (...command) => {
    const result = await stale().json(...command);
    expect(result).toMatchObject({ exitCode: 0, modules: [{ format: 'doctrine-attributes' }] });
    expect(withCode(result, 'NOT_LOADED')).toMatchObject([{ file: XML }]);
  });

  it('makes no difference to diff', async () => {
    const files = Object.entries(stale().snapshot()).flatMap(([path, text]) =>
      path === XML ? [[`a/${path}`, text]] : ['a', 'b'].map((side) => [`${side}/${path}`, text]),
    );
    expect(await workspace(Object.fromEntries(files)).json('diff', 'a', 'b')).toMatchObject({
      exitCode: 0,
      changes: [],
    });
  });

  it('stays out of a project, which is in step without it', async () => {
    const app = stale();
    await app.run('import', '.');
    expect((await app.json('check')).exitCode).toBe(0);
    expect(await app.json('export')).toMatchObject({ exitCode: 0, files: [] });
  });

  it('stays in a project that has it, and does not look changed', async () => {
    const app = stale();
    const configuration = app.read(DOCTRINE_YAML);
    app.write(DOCTRINE_YAML, '');
    await app.run('import', '.');
    app.write(DOCTRINE_YAML, configuration);
    expect((await app.json('check')).exitCode).toBe(0);
    expect(await app.json('import')).toMatchObject({ exitCode: 0, files: [] });
    expect(await app.json('export')).toMatchObject({ exitCode: 0, files: [] });
    expect((await app.json('sql', '--dialect', 'sqlite')).sql.match(/CREATE TABLE|depth/g)).toHaveLength(2);
  });

  it('gets one line for its folder, brings no class back, and stops nothing even if it is broken', async () => {
    const leftovers = {
      [XML]: inXml('Seed', ['label', 'colour']),
      'config/doctrine/Gone.orm.xml': inXml('Gone'),
      'config/doctrine/Broken.orm.xml': '<doctrine-mapping><entity',
    };
    const app = workspace({
      'composer.json': manifest(),
      [DOCTRINE_YAML]: symfony('annotation'),
      'src/Seed.php': inAnnotations('Seed'),
      ...leftovers,
    });
    for (const written of [1, 0]) {
      const result = await app.json(...TO_ATTRIBUTES, '--remove-source');
      expect([result.exitCode, result.files.length]).toEqual([0, written]);
      expect(withCode(result, 'NOT_LOADED')).toMatchObject([{ severity: 'warning', file: 'config/doctrine' }]);
      expect(app.snapshot('src')).toEqual({ 'Seed.php': inAttributes('Seed') });
      expect(app.snapshot()).toMatchObject(leftovers);
    }
  });

  it('is a copy beside the file that the driver reads', async () => {
    const app = workspace({
      'composer.json': manifest(),
      [DOCTRINE_YAML]: symfony('xml'),
      'src/Seed.php': unmapped('Seed'),
      [XML]: inXml('Seed'),
      'config/doctrine/Old.orm.xml': inXml('Seed', ['colour']),
    });
    expect((await app.json(...TO_ATTRIBUTES, '--remove-source')).exitCode).toBe(0);
    expect(app.read('src/Seed.php')).toBe(inAttributes('Seed'));
    expect(Object.keys(app.snapshot('config/doctrine'))).toEqual(['Old.orm.xml']);
  });

  it.each([
    [1, ['config']],
    [0, ['.', '--from', 'doctrine-xml']],
    [0, [XML]],
  ])('adds to live attributes only if it is asked for: exit %i with %j', async (exitCode, given) => {
    const app = stale();
    app.write('src/Seed.php', inAttributes('Seed', []));
    expect((await app.json('convert', ...given, '--to', 'doctrine-attributes')).exitCode).toBe(exitCode);
    expect(app.read('src/Seed.php').includes('$label')).toBe(exitCode === 0);
  });
});

it('converts a mapped superclass outside the namespace of the driver, which reads it for its entities', async () => {
  const app = workspace({
    'composer.json': manifest(),
    [DOCTRINE_YAML]: symfony('annotation'),
    'src/Seed.php': inAnnotations('Seed'),
    'lib/Base.php': inAnnotations('Base', [], 'Shared').replace('Entity', 'MappedSuperclass'),
  });
  expect(withCode(await app.json(...TO_ATTRIBUTES), 'NOT_LOADED')).toEqual([]);
  expect(app.read('lib/Base.php')).toContain('#[ORM\\MappedSuperclass]');
});

it('does not let stray attributes overrule the loadMetadata() that the driver calls', async () => {
  const method = `    public static function loadMetadata(\\Doctrine\\ORM\\Mapping\\ClassMetadata $metadata): void
    {
        $metadata->setPrimaryTable(['name' => 'seeds']);
        $metadata->mapField(['fieldName' => 'id', 'type' => 'integer', 'id' => true]);
    }
}`;
  const app = workspace({
    'composer.json': manifest(),
    [DOCTRINE_YAML]: symfony('staticphp'),
    'src/Seed.php': inAttributes('Seed', []).replace(/^}/m, () => method),
  });
  const result = await app.json(...TO_ATTRIBUTES);
  expect(withCode(result, 'DUPLICATE_ENTITY')).toEqual([]);
  expect(withCode(result, 'OVERWRITTEN')).toMatchObject([{ severity: 'loss', setting: 'table' }]);
});

describe('a conversion in steps', () => {
  const SWITCH = 'switch';
  const STEPS = { convert: TO_ATTRIBUTES, remove: [...TO_ATTRIBUTES, '--remove-source'] };

  it.each([
    ['convert', 'convert', 'remove', SWITCH, 'convert'],
    ['convert', SWITCH, 'convert', 'remove'],
    [SWITCH, 'convert', 'remove'],
    [SWITCH, 'remove'],
  ])('ends the same after %s, %s, …', async (...steps) => {
    const app = workspace({
      'composer.json': manifest(),
      [DOCTRINE_YAML]: symfony('xml'),
      // The type that the XML leaves to the class makes the two mappings look different.
      'src/Seed.php': unmapped('Seed').replace('$label', 'int $label'),
      [XML]: inXml('Seed').replace(' type="string"', ''),
    });
    let converted;
    for (const step of steps) {
      if (step === SWITCH) {
        app.write(DOCTRINE_YAML, symfony('attribute'));
        continue;
      }
      const result = await app.json(...STEPS[step]);
      expect([result.exitCode, withCode(result, 'NOT_LOADED')]).toEqual([0, []]);
      expect(app.read('src/Seed.php')).toBe((converted ??= app.read('src/Seed.php')));
    }
    expect(converted).toContain('#[ORM\\Column');
    expect(app.snapshot()).not.toHaveProperty([XML]);
  });

  it('writes mapping files where a driver that is switched already looks for them', async () => {
    const app = workspace({
      'composer.json': manifest(),
      [DOCTRINE_YAML]: symfony('xml', 'maps'),
      'src/Seed.php': inAttributes('Seed'),
    });
    expect((await app.json('convert', '.', '--to', 'doctrine-xml')).files).toMatchObject([
      { path: 'maps/Seed.orm.xml' },
    ]);
    expect(await app.json('convert', '.', '--to', 'doctrine-xml')).toMatchObject({ exitCode: 0, files: [] });
  });
});

describe('mapping that the target has, where nothing says which is live', () => {
  it('is a loss to remove or change', async () => {
    const app = stale();
    app.write(DOCTRINE_YAML, '');
    const before = app.snapshot();
    const result = await app.json(...TO_ATTRIBUTES);
    const loss = { severity: 'loss', hint: expect.stringContaining(`--exclude ${XML}`) };
    expect(result.exitCode).toBe(1);
    expect(withCode(result, 'OVERWRITTEN')).toMatchObject([
      { ...loss, setting: 'field label / nullable' },
      { ...loss, setting: 'field depth' },
    ]);
    expect(app.snapshot()).toEqual(before);
    expect((await app.json(...TO_ATTRIBUTES, '--exclude', XML)).exitCode).toBe(0);
  });

  it('is a loss to give a column another name than its default one', async () => {
    const xml = inXml('Seed').replace('name="label"', 'name="label" column="title"');
    const app = workspace({ 'src/Seed.php': inAttributes('Seed'), [XML]: xml });
    expect(withCode(await app.json(...TO_ATTRIBUTES), 'OVERWRITTEN')).toMatchObject([
      { setting: 'field label / column' },
    ]);
  });

  it('is added to without a warning', async () => {
    const app = fixtureWorkspace('safety/bare-entity-attribute-noise');
    const result = await app.json(...TO_ATTRIBUTES);
    expect(result).toMatchObject({ exitCode: 0, diagnostics: [{ code: 'NEXT_STEP' }] });
    expect(app.read('src/Seed.php')).toBe(inAttributes('Seed'));
  });
});
