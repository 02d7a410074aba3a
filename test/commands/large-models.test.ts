// Above 200 entities, files are read and written in batches. The result must be that of a small model.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from '../support/workspace.js';

const COUNT = 320;
const numbers = Array.from({ length: COUNT }, (_, number) => number);
const php = (body) => `<?php\n\nnamespace App;\n\nuse Doctrine\\ORM\\Mapping as ORM;\n\n${body}\n`;
const column = (name) => `    /** @ORM\\Column(length=${name.length}) */\n    protected $${name};\n`;

/** Most classes stand alone. Some share a trait, and the last one extends one from the middle. */
function application() {
  const entity = (number) => {
    const parent = number === COUNT - 1 ? ' extends Item150' : '';
    const members = [
      number % 90 === 0 ? '    use Stamped;\n' : '',
      parent ? '' : '    /** @ORM\\Id @ORM\\Column(type="integer") */\n    protected $id;\n',
      column(`text${number}`),
      `    /** @ORM\\ManyToOne(targetEntity="Item${number === 270 ? 151 : (number + 200) % COUNT}") */\n    protected $link${number};\n`,
    ];
    const kind = number === 150 ? 'MappedSuperclass' : 'Entity';
    return php(`/** @ORM\\${kind} */\nclass Item${number}${parent}\n{\n${members.join('')}}`);
  };
  return workspace({
    'src/Stamped.php': php(`trait Stamped\n{\n${column('stamp')}}`),
    'src/Unused.php': php(`trait Unused\n{\n${column('spare')}}`),
    ...Object.fromEntries(numbers.map((number) => [`src/Item${number}.php`, entity(number)])),
  });
}

/** All classes have one superclass and one trait. One of them declares the trait's property itself. */
function sharingApplication() {
  const own = (number) => column(`text${number}`) + (number === 250 ? column('stamp').replace('=5', '=50') : '');
  const entity = (number) =>
    php(`/** @ORM\\Entity */\nclass Item${number} extends Record\n{\n    use Stamped;\n${own(number)}}`);
  return workspace({
    'src/Record.php': php(
      `/** @ORM\\MappedSuperclass */\nclass Record\n{\n    /** @ORM\\Id @ORM\\Column(type="integer") */\n    protected $id;\n}`,
    ),
    'src/Stamped.php': php(`trait Stamped\n{\n${column('stamp')}}`),
    ...Object.fromEntries(numbers.map((number) => [`src/Item${number}.php`, entity(number)])),
  });
}

describe('a large model whose classes all share code', () => {
  it('maps that code once, and leaves it alone when one late class is edited', async () => {
    const app = sharingApplication();
    const result = await app.json('convert', '.', '--to', 'doctrine-attributes');
    expect(result.diagnostics.filter(({ code }) => code !== 'NEXT_STEP')).toEqual([]);
    const before = app.snapshot('src');
    const holding = (text) => Object.keys(before).filter((name) => before[name].includes(text));
    expect(holding('@ORM')).toEqual([]);
    expect(holding('$id')).toEqual(['Record.php']);
    expect(holding('$stamp')).toEqual(['Item250.php', 'Stamped.php']);
    expect(before['Stamped.php']).toContain('#[ORM\\Column(length: 5)]');

    await app.run('import', '.');
    const edited = app
      .read('ormshift.xml')
      .replace(/(name="text99"[^]*?name="stamp" length=")5/, (_, start) => `${start}77`);
    app.write('ormshift.xml', edited);
    expect(await app.json('export')).toMatchObject({ exitCode: 0 });
    expect(app.snapshot('src')).toEqual({
      ...before,
      'Item99.php': expect.stringMatching(/length: 77\)]\s+protected \$stamp/),
    });
  });

  it('generates the classes that a small model gets', async () => {
    const [large, small] = [sharingApplication(), sharingApplication()];
    for (const number of numbers) if (number !== 99) rmSync(join(small.root, `src/Item${number}.php`));
    for (const app of [large, small])
      expect(await app.json('generate', 'src', '--out', 'out')).toMatchObject({ exitCode: 0 });
    expect(Object.keys(small.snapshot('out'))).toContain('App/Base/Item99.php');
    expect(large.snapshot('out')).toMatchObject(small.snapshot('out'));
  });
});

describe('a large model', () => {
  it('converts to attributes whole, with each shared member mapped once', async () => {
    const app = application();
    const result = await app.json('convert', '.', '--to', 'doctrine-attributes');
    expect(result.diagnostics.filter(({ code }) => code !== 'NEXT_STEP')).toEqual([]);
    const files = app.snapshot('src');
    const holding = (text) => Object.keys(files).filter((name) => files[name].includes(text));
    expect(holding('@ORM')).toEqual([]);
    expect(holding('#[ORM\\Entity]')).toHaveLength(COUNT - 1);
    expect(holding('$stamp')).toEqual(['Stamped.php']);
    expect(holding('$text150')).toEqual(['Item150.php']);
    expect(files['Unused.php']).toContain('#[ORM\\Column(length: 5)]');
    expect(await app.json('check', '.', '--via', 'doctrine-xml')).toMatchObject({ exitCode: 0 });
  });

  it('changes one line for one edit, and reports a loss in any batch', async () => {
    const app = application();
    await app.run('convert', '.', '--to', 'doctrine-xml');
    await app.run('import', 'config');
    const before = app.snapshot('config');
    app.edit('ormshift.xml', 'name="text99" length="6"', 'name="text99" length="60"');
    expect(await app.json('export')).toMatchObject({ exitCode: 0 });
    const name = 'doctrine/App.Item99.dcm.xml';
    expect(app.snapshot('config')).toEqual({ ...before, [name]: before[name].replace('length="6"', 'length="60"') });

    app.edit(`config/${name}`, '<field ', '<field xmlns:own="urn:own" own:flag="1" ');
    const { exitCode, diagnostics } = await app.json('convert', 'config', '--to', 'doctrine-yaml');
    expect(exitCode).toBe(1);
    expect(diagnostics.filter(({ severity }) => severity === 'loss')).toMatchObject([{ entity: 'App\\Item99' }]);
  });
});
