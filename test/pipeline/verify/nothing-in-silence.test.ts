import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { annotatedApp, annotatedClass, TO_ATTRIBUTES } from '../../support/classes.js';

const HEAD = '<?php\n\nnamespace App;\n\nuse Doctrine\\ORM\\Mapping as ORM;\n\n';
const withCode = ({ diagnostics }, wanted) => diagnostics.filter(({ code }) => code === wanted);
const losses = ({ diagnostics }) => diagnostics.filter(({ severity }) => /loss|error/.test(severity));

describe('an emptied docblock below another', () => {
  test('stays, so that PHP does not take the other', async () => {
    const stale = '/** @Stale */\n';
    const text = annotatedClass('Kiln').replace(/ *\/\*\* @ORM/g, (doc) => stale + doc);
    const app = workspace({ 'composer.json': '{}', 'src/Kiln.php': text });

    expect((await app.run(...TO_ATTRIBUTES)).exitCode).toBe(0);
    expect(app.read('src/Kiln.php')).toContain(`${stale}/** */\n#[ORM\\Entity]\nclass`);
    expect(app.read('src/Kiln.php')).toContain(`${stale}    /** */\n    #[ORM\\Id]`);
  });

  test('goes if the other belongs to a constant', async () => {
    const text = annotatedClass('Kiln').replace('{\n', '{\n    /** Hot. */\n    const MAX = 1;\n');
    const app = workspace({ 'composer.json': '{}', 'src/Kiln.php': text });
    await app.run(...TO_ATTRIBUTES);

    expect(app.read('src/Kiln.php')).toContain('const MAX = 1;\n    #[ORM\\Id]');
  });
});

describe('a trait or parent that is not found', () => {
  const using = (trait) => ({
    'composer.json': '{}',
    'src/Kiln.php': annotatedClass('Kiln', `    use \\${trait};\n`),
    'src/Pot.php': annotatedClass('Pot', `    use \\${trait};\n`),
  });

  test.each(['doctrine-xml', 'doctrine-yaml', 'doctrine-php'])('is one loss in %s', async (format) => {
    const result = await workspace(using('Acme\\Stamps')).json('convert', '.', '--to', format);

    expect(losses(result)).toMatchObject([{ code: 'UNKNOWN_CLASS', classes: ['Acme\\Stamps'] }]);
  });

  test('is a loss as a parent too', async () => {
    const app = workspace({ 'src/Kiln.php': annotatedClass('Kiln extends \\Acme\\Base') });

    expect(losses(await app.json('convert', '.', '--to', 'doctrine-xml'))).toMatchObject([{ entity: 'App\\Kiln' }]);
  });

  test.each([
    ['Psr\\Log\\LoggerAwareTrait', 'doctrine-xml'],
    ['Acme\\Stamps', 'doctrine-attributes'],
  ])('%s does not stop a conversion to %s', async (trait, format) => {
    expect((await workspace(using(trait)).run('convert', '.', '--to', format)).exitCode).toBe(0);
  });
});

test.each(['', '    protected $name;\n'])(
  'a field that a parent maps too is a loss, in a class with %j',
  async (body) => {
    const app = workspace({
      'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src"}}}',
      'src/Base.php': '<?php\nnamespace App;\nclass Base\n{\n    protected $id;\n    protected $name;\n}\n',
      'src/Kiln.php': `<?php\nnamespace App;\nclass Kiln extends Base\n{\n${body}}\n`,
      'config/Base.orm.yml':
        'App\\Base:\n  type: mappedSuperclass\n  id:\n    id: { type: integer }\n  fields:\n    name: { length: 20 }\n',
      'config/Kiln.orm.yml': 'App\\Kiln:\n  type: entity\n  fields:\n    name: { length: 40 }\n',
    });

    expect(losses(await app.json(...TO_ATTRIBUTES))).toMatchObject([
      { code: 'LOST_SETTING', file: 'config/Kiln.orm.yml' },
    ]);
    expect((await app.run(...TO_ATTRIBUTES, '--allow-loss')).exitCode).toBe(0);
    expect(app.read('src/Base.php')).toContain('length: 20');
    expect(app.read('src/Kiln.php')).not.toContain('Column');
  },
);

describe('a mapping that git ignores', () => {
  const files = {
    ...annotatedApp('Kiln'),
    'composer.json': '{"autoload":{"psr-4":{"App\\\\":["src","plugins"]}}}',
    '.gitignore': '/plugins/*\n/backup\n',
    'plugins/Glaze/Glazed.php': `${HEAD}trait Glazed\n{\n    /** @ORM\\Column */\n    private $glaze;\n}\n`,
    'plugins/Glaze/Helper.php': '<?php\nclass Helper {}\n',
    'backup/Pot.php': annotatedClass('Pot'),
  };

  test('is reported where the application can load it', async () => {
    expect(withCode(await workspace(files).json(...TO_ATTRIBUTES), 'SKIPPED_FILE')).toMatchObject([
      {
        file: 'plugins/Glaze/Glazed.php',
        message: expect.stringContaining('This file is skipped because git ignores'),
      },
    ]);
  });

  test.each([[['--exclude', 'plugins']], [['plugins/Glaze']]])('is not reported with %j', async (more) => {
    expect(withCode(await workspace(files).json('validate', '.', ...more), 'SKIPPED_FILE')).toEqual([]);
  });
});

describe('a class inside a function', () => {
  const inFunction = (code) => ({ ...annotatedApp('Kiln'), 'src/late.php': `${HEAD}function late()\n{\n${code}\n}\n` });

  test('is a loss if it is mapped', async () => {
    const app = workspace(inFunction('/** @ORM\\Entity */\nclass Pot {}\nclass Plain {}'));

    expect(losses(await app.json(...TO_ATTRIBUTES))).toMatchObject([
      { code: 'UNREAD_CODE', file: 'src/late.php', line: 10 },
    ]);
  });

  test('is none in a string', async () => {
    const app = workspace(inFunction("return '/** @ORM\\Entity */ class Pot {}';"));

    expect((await app.run(...TO_ATTRIBUTES)).exitCode).toBe(0);
  });
});

test("a document with only the application's own subclass of an attribute is a loss", async () => {
  const odm = '<?php\nnamespace App;\nuse Doctrine\\ODM\\MongoDB\\Mapping\\Annotations as ODM;\n';
  const app = workspace({
    'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src"}}}',
    'src/Kiln.php': `${odm}#[ODM\\Document]\nclass Kiln { #[ODM\\Id] private $id; }\n`,
    'src/Stored.php': `${odm}#[\\Attribute]\nclass Stored extends ODM\\Document {}\n`,
    'src/Pot.php': '<?php\nnamespace App;\n#[Stored]\nclass Pot {}\n',
  });

  expect(losses(await app.json('convert', '.', '--to', 'odm-xml'))).toMatchObject([{ entity: 'App\\Pot' }]);
});

test('a lone #[Entity] does not count for more than the loadMetadata() beside it', async () => {
  const app = workspace({
    'composer.json': '{}',
    'src/Kiln.php': `${HEAD}#[ORM\\Entity]
class Kiln
{
    private $id;

    public static function loadMetadata(ORM\\ClassMetadata $metadata): void
    {
        $metadata->mapField(['fieldName' => 'id', 'type' => 'integer', 'id' => true]);
    }
}
`,
  });
  const result = await app.json(...TO_ATTRIBUTES);

  expect([result.exitCode, losses(result)]).toEqual([0, []]);
  expect(app.read('src/Kiln.php')).toContain("#[ORM\\Id]\n    #[ORM\\Column(type: 'integer')]\n    private $id;");
});
