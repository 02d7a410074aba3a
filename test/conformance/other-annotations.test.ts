import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { fixtureWorkspace } from '../support/workspace.js';
import { lacks, PHP_WITH_DOCTRINE_3 } from './support/needs.js';

const DUMP = fileURLToPath(new URL('support/symfony-metadata.php', import.meta.url));
const CLASSES = ['App\\Entity\\Sample', 'App\\Entity\\Record'];

const php = (...args) => JSON.parse(execFileSync('php', args, { encoding: 'utf8' }));

const BUILT_IN = `require 'Symfony/Component/Validator/autoload.php';
  $namespace = 'Symfony\\Component\\Validator\\Constraints\\\\';
  $folder = dirname((new ReflectionClass($namespace . 'Valid'))->getFileName());
  $names = array_map(fn ($file) => basename($file, '.php'), glob("$folder/*.php"));
  $isAnnotation = fn ($class) => $class->isInstantiable() && str_contains($class->getDocComment(), '@Annotation');
  $names = array_filter($names, fn ($it) => !str_ends_with($it, 'Validator') && $isAnnotation(new ReflectionClass($namespace . $it)));
  echo json_encode(array_values($names));`;

describe.skipIf(lacks('annotations', 'validator', 'serializer', 'constraint-libraries'))(
  'Symfony, on annotations that became attributes',
  () => {
    test('the fixture has every built-in constraint', () => {
      const text = Object.values(fixtureWorkspace('upgrade-constraints').snapshot('src/Entity')).join('');
      const names = php('-r', BUILT_IN);
      expect(names.length).toBeGreaterThan(60);
      expect(names.filter((name) => !new RegExp(`@Assert\\\\${name}\\b`).test(text))).toEqual([]);
    });

    test('builds equal constraints and serializer metadata before and after', async () => {
      const app = fixtureWorkspace('upgrade-constraints');
      const before = php(DUMP, app.path('src'), ...CLASSES);
      expect(JSON.stringify(before)).toContain('parent_record');

      const { exitCode, stderr } = await app.run('upgrade');
      expect(exitCode, stderr).toBe(0);

      expect(Object.values(app.snapshot('src/Entity')).join('')).not.toContain('@');
      expect(php(DUMP, app.path('src'), ...CLASSES)).toEqual(before);
    });
  },
);

const INSTANTIATE = `require 'Symfony/Component/Validator/autoload.php';
  require 'Symfony/Component/Serializer/autoload.php';
  foreach (['Validator/Slug', 'Entity/Stamped', 'Entity/Record', 'Entity/Sample'] as $name) require "$argv[1]/$name.php";
  $failures = [];
  $made = 0;
  foreach ([new ReflectionClass('App\\Entity\\Sample'), new ReflectionClass('App\\Entity\\Record')] as $class)
    foreach ([$class, ...$class->getProperties(), ...$class->getMethods()] as $member)
      foreach ($member->getAttributes() as $attribute)
        try { $attribute->newInstance(); $made++; } catch (Throwable $error) { $failures[] = $error->getMessage(); }
  echo json_encode(['made' => $made, 'failures' => $failures]);`;

// Some constraints ask for a further component, and Symfony 7 has no ExpressionLanguageSyntax.
const UNRELATED = /component is required|requires the Symfony|is required to use|ExpressionLanguageSyntax|Doctrine/;

test.skipIf(lacks('doctrine3-validator', 'doctrine3-serializer'))('Symfony 7 accepts the same attributes', async () => {
  const app = fixtureWorkspace('upgrade-constraints');
  await app.run('upgrade');
  const output = execFileSync(PHP_WITH_DOCTRINE_3, ['-r', INSTANTIATE, app.path('src')], { encoding: 'utf8' });
  const { made, failures } = JSON.parse(output);
  expect(failures.filter((message) => !UNRELATED.test(message))).toEqual([]);
  expect(made).toBeGreaterThan(70);
});
