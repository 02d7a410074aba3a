import { describe, expect, test } from 'vitest';
import { classFile, plainFile, succeed, withCode, xmlMapping } from './support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const IMPORT = 'use Doctrine\\ORM\\Mapping as ORM;';
const ID = '<id name="id" type="integer"/>';

/** The text of src/A.php once `files` are converted. */
async function converted(files, target = 'doctrine-attributes') {
  const app = workspace(typeof files === 'string' ? { 'src/A.php': files } : files);
  await succeed(app, 'convert', '.', '--to', target);
  return app.read('src/A.php');
}

const withXml = (code, name = 'App\\A', members = ID) => ({
  'src/A.php': code,
  [`config/${name.replaceAll('\\', '.')}.dcm.xml`]: xmlMapping(`<entity name="${name}">${members}</entity>`),
});

describe('an import', () => {
  test('goes above the attributes of a class that touches the last one', async () => {
    const app = fixtureWorkspace('safety/use-line-touches-class');
    await succeed(app, 'convert', '.', '--to', 'doctrine-attributes', '--remove-source');
    expect(app.read('src/Seed.php')).toContain(`use Countable;\n${IMPORT}\n#[ORM\\Entity]\nclass Seed\n`);
  });

  test('goes above a new docblock there', async () => {
    const app = fixtureWorkspace('safety/use-line-touches-class');
    await succeed(app, 'convert', '.', '--to', 'doctrine-annotations');
    expect(app.read('src/Seed.php')).toContain(`use Countable;\n${IMPORT}\n/**\n * @ORM\\Entity\n */\nclass Seed\n`);
  });

  test('goes above an indented class without a namespace', async () => {
    const after = await converted(withXml('<?php\nnamespace {\n  class A { private $id; }\n}\n', 'A'));
    expect(after).toContain(`namespace {\n  ${IMPORT}\n\n  #[ORM\\Entity]\n  class A`);
  });

  test('does not join one that stands below the class', async () => {
    const after = await converted(withXml(plainFile('class A { private $id; }\n\nuse Acme\\Late;')));
    expect(after).toContain(`namespace App;\n\n${IMPORT}\n\n#[ORM\\Entity]\nclass A`);
  });

  test('below the class is not used for it', async () => {
    const after = await converted(withXml(plainFile(`class A { private $id; }\n\n${IMPORT}`)));
    expect(after).toContain('#[\\Doctrine\\ORM\\Mapping\\Entity]\nclass A');
  });

  test('does not come between a class and its docblock', async () => {
    const after = await converted(withXml(plainFile('use Countable; /** Prose. */\nclass A { private $id; }')));
    expect(after).toContain(`use Countable; ${IMPORT} /** Prose. */\n#[ORM\\Entity]\nclass A`);
  });

  test('takes an alias that only starts the names of other imports', async () => {
    const app = fixtureWorkspace('safety/gedmo-written-fully-qualified');
    await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
    expect(app.read('src/Seed.php')).toContain('use Gedmo\\Mapping\\Annotation as Gedmo;\nuse Gedmo\\Timestampable');
    expect(app.read('src/Seed.php')).toContain("    #[Gedmo\\Timestampable(on: 'create')]\n");
  });

  test.each([
    ['a function import', 'App\\A', plainFile('use function ORM\\helper;\n\nclass A { private $id; }')],
    ['the namespace', 'ORM\\A', '<?php\nnamespace ORM;\nclass A { private $id; }'],
    [
      'another namespace of the file',
      'App\\A',
      plainFile(`class A { private $id; }\nnamespace B;\n${IMPORT}\nnew ORM\\Id;`),
    ],
  ])('takes an alias that occurs in %s', async (_, name, code) => {
    expect(await converted(withXml(code, name))).toContain('#[ORM\\Entity]');
  });

  test('takes no alias that the code gives another meaning', async () => {
    const after = await converted(withXml(plainFile('class A { use ORM\\Helpers; private $id; }')));
    expect(after).toContain('#[\\Doctrine\\ORM\\Mapping\\Entity]');
  });
});

describe('a new or split property', () => {
  test('does not take the docblock of the next member', async () => {
    const code = plainFile('class A\n{\n    private $id; /** Prose. */\n    function run() {}\n}');
    const after = await converted(withXml(code, 'App\\A', `${ID}<field name="title" type="string"/>`));
    expect(after).toMatch(/\$title;\s*\/\*\* Prose\. \*\/\n {4}function run/);
  });

  test('gets no star from a docblock that ends on its line', async () => {
    const member = '/** @ORM\\Id\n * @ORM\\Column(type="integer") */private /* c */ $id, $other;';
    const after = await converted(classFile(`/** @ORM\\Entity */\nclass A {\n${member}\n}`));
    expect(after).toContain('private /* c */ $id;\n private $other;');
  });
});

describe('punctuation after a removed annotation', () => {
  test('goes with it', async () => {
    const app = fixtureWorkspace('safety/stray-parenthesis');
    await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
    expect(app.read('src/Entity/Crew.php')).toContain(
      `${IMPORT}\n\n#[ORM\\Entity]\n#[ORM\\Table(name: 'crew')]\nclass`,
    );
  });

  test.each([
    ['/** @ORM\\Entity, @ORM\\Table(name="a"); */', ''],
    ['/**\n * @ORM\\Entity(\n * )\n * )\n */', ''],
    ['/** @ORM\\Entity()})*/', ''],
    ['/**\n * Prose.\n *\n * @ORM\\Entity()),\n */', '/**\n * Prose.\n *\n * ),\n */\n'],
    ['/**\n * @ORM\\Entity\n * ...\n */', '/**\n * ...\n */\n'],
    ['/**\n * (Prose\n * @ORM\\Entity\n * )\n */', '/**\n * (Prose\n * )\n */\n'],
  ])('in %j leaves %j', async (doc, left) => {
    const after = await converted(classFile(`${doc}\nclass A { /** @ORM\\Id @ORM\\Column */ private $id; }`));
    expect(after).toContain(`${IMPORT}\n\n${left}#[ORM\\Entity]`);
  });
});

describe('a constant as the key of an option', () => {
  test('stays one, there and back', async () => {
    const app = fixtureWorkspace('safety/constant-option-key');
    await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
    expect(app.read('src/Entity/Boat.php')).toContain("options: [self::NOTE => 'key']");
    await succeed(app, 'convert', '.', '--to', 'doctrine-annotations');
    expect(app.read('src/Entity/Boat.php')).toContain('options={Boat::NOTE="key"}');
  });

  test('stays when the value is edited', async () => {
    const app = fixtureWorkspace('safety/constant-option-key');
    await succeed(app, 'import', '.');
    app.edit('ormshift.xml', 'comment="key"', 'comment="other"');
    await succeed(app, 'export');
    expect(app.read('src/Entity/Boat.php')).toContain('options={Boat::NOTE="other"}');
  });

  test('stays one in every kind of option', async () => {
    const after = await converted({
      'src/K.php': plainFile("class K { const C = 'comment', D = 'default', U = 'unsigned', F = 'fixed'; }"),
      'src/A.php': classFile(`/** @ORM\\Entity @ORM\\Table(options={K::C="table"}) */
class A { /** @ORM\\Id @ORM\\Column(options={K::U=true, K::D=1, K::F=true}) */ private $id; }`),
    });
    expect(after).toContain("options: [K::C => 'table']");
    expect(after).toContain('options: [K::U => true, K::D => 1, K::F => true]');
  });
});

test.each([
  ['namespace App /* a */;', 'class A'],
  ['namespace App?><?php', 'class // a\nA'],
])('a class is found after %j and %j, and not declared again', async (namespace, head) => {
  expect(await converted(withXml(`<?php ${namespace} ${head} { private $id; }`))).toContain('#[ORM\\Entity] class');
});

test('an entity is found although a comment stands before its attribute', async () => {
  const code = classFile('#[ // a\n ORM\\Entity]\nclass A { #[ORM\\Id, ORM\\Column] private $id; }');
  expect(await converted(code, 'doctrine-annotations')).toContain('@ORM\\Entity');
});

test('a file with classes inside and outside a namespace passes the check', async () => {
  const entity = (name) => `${IMPORT} #[ORM\\Entity] class ${name} { #[ORM\\Id, ORM\\Column] private int $id; }`;
  await succeed(
    workspace({ 'src/A.php': `<?php namespace App { ${entity('A')} } namespace { ${entity('B')} }` }),
    'check',
    '.',
  );
});

test('a comment inside a removed argument is quoted', async () => {
  const column = "#[ORM\\Id, ORM\\Column(type: 'string', length: /* as in the form */ 20)]";
  const app = workspace({ 'src/A.php': classFile(`#[ORM\\Entity]\nclass A { ${column} private $id; }`) });
  await succeed(app, 'import', '.');
  app.edit('ormshift.xml', ' length="20"', '');
  expect(withCode(await succeed(app, 'export'), 'DELETED_COMMENTS')).toMatchObject([
    { file: 'src/A.php', line: 8, message: expect.stringContaining('/* as in the form */') },
  ]);
});
