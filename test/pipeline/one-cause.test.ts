// A cause is reported once.
import { expect, it } from 'vitest';
import { classFile, plainFile, withCode, xmlMapping } from '../kit/php-classes/support.js';
import { workspace } from '../support/workspace.js';

const COMPOSER = { 'composer.json': '{"require":{"acme/kit":"^1"},"autoload":{"psr-4":{"App\\\\":"src/"}}}' };
const INSTALLED = { 'vendor/composer/installed.json': '[]', 'vendor/autoload.php': '<?php' };
const NAMES = ['A', 'B', 'C', 'D'];
const each = (file, content) => Object.fromEntries(NAMES.map((name) => [file(name), content(name)]));
const classes = (body = '') =>
  each(
    (name) => `src/${name}.php`,
    (name) =>
      classFile(`/** @ORM\\Entity */\nclass ${name} extends \\Acme\\Base${name}\n{\n    use \\Acme\\Stamps;
    /** @ORM\\Id @ORM\\Column(type="integer") */\n    private $id;
    /** @ORM\\ManyToOne(targetEntity="Acme\\Owner") */\n    private $owner;\n    ${body}\n}`),
  );
const aboutClasses = ({ diagnostics }) => diagnostics.filter(({ classes }) => classes);

it.each([
  ['convert', '.', '--to', 'doctrine-attributes'],
  ['validate', '.'],
  ['import', '.'],
])('a missing vendor/ is one line in %s', async (...command) => {
  const result = await workspace({ ...COMPOSER, ...classes() }).json(...command);

  expect(result.exitCode).toBe(0);
  expect(result.diagnostics.filter(({ message }) => message.includes('Acme'))).toMatchObject([
    {
      severity: 'warning',
      code: 'UNKNOWN_CLASS',
      message: expect.stringMatching(
        /^vendor\/ is missing, so 6 classes were not found: (Acme\\\w+(, | and )){3}3 more/,
      ),
      hint: expect.stringContaining('composer install'),
    },
  ]);
  expect(aboutClasses(result)[0].classes).toHaveLength(6);
});

it('is a loss where the value of a constant is needed', async () => {
  const constant = '/** @ORM\\Column(length=\\Acme\\Limits::NAME) */\n    private $name;';
  const app = workspace({ ...COMPOSER, ...classes(constant) });

  const result = await app.json('convert', '.', '--to', 'doctrine-xml');

  expect(result.exitCode).toBe(1);
  expect(result.diagnostics.filter(({ severity }) => severity !== 'notice')).toMatchObject([
    {
      severity: 'loss',
      code: 'UNKNOWN_CLASS',
      message: expect.stringContaining('6 classes'),
      hint: expect.stringContaining('composer install'),
    },
    {
      severity: 'loss',
      code: 'LOST_SETTING',
      classes: ['Acme\\Limits'],
      hint: expect.stringContaining('composer install'),
      places: ['A', 'B', 'C', 'D'].map((name) => ({ file: `src/${name}.php`, line: 15 })),
    },
  ]);
  expect((await app.json('convert', '.', '--to', 'doctrine-xml', '--allow-loss')).exitCode).toBe(0);
});

it('counts the properties that are declared in the place of a trait', async () => {
  const app = workspace({
    ...COMPOSER,
    ...each(
      (name) => `src/${name}.php`,
      (name) => plainFile(`class ${name}\n{\n    use \\Acme\\Stamps;\n\n    private $id;\n}`),
    ),
    ...each(
      (name) => `map/${name}.orm.xml`,
      (name) => xmlMapping(`<entity name="App\\${name}"><id name="id"/><field name="made"/></entity>`),
    ),
  });

  expect(aboutClasses(await app.json('convert', '.', '--to', 'doctrine-attributes'))).toMatchObject([
    { code: 'ADDED_MEMBER', message: expect.stringContaining('4 properties') },
  ]);
});

it('is one line for each class that the installed packages lack', async () => {
  const { diagnostics } = await workspace({ ...COMPOSER, ...INSTALLED, ...classes() }).json('import', '.');

  const messages = withCode(diagnostics, 'UNKNOWN_CLASS').map(({ message }) => message);
  expect(messages).toHaveLength(5);
  expect(messages.filter((it) => it.includes('Stamps'))).toEqual([expect.stringContaining('3 other places')]);
});

it("does not blame vendor/ for the application's own interfaces, and names them in one line", async () => {
  const app = workspace({
    ...COMPOSER,
    ...each(
      (name) => `src/${name}Like.php`,
      (name) => plainFile(`interface ${name}Like {}`),
    ),
    'map/Note.orm.xml': xmlMapping(`<entity name="App\\Note"><id name="id"/>
      ${NAMES.map((name) => `<many-to-one field="to${name}" target-entity="App\\${name}Like"/>`).join('')}</entity>`),
  });

  expect(aboutClasses(await app.json('convert', '.', '--to', 'doctrine-yaml'))).toMatchObject([
    { code: 'UNKNOWN_TARGET', message: expect.stringContaining('Associations lead to 4 classes') },
  ]);
});
