import { describe, expect, it } from 'vitest';
import {
  DOCTRINE_YAML,
  inAnnotations,
  inAttributes,
  inXml,
  manifest,
  symfony,
  unmapped,
  withCode,
} from '../../../support/garden.js';
import { workspace } from '../../../support/workspace.js';

const php = (code) => `<?php\n\n${code}\n`;
const ANNOTATED = { 'src/Seed.php': inAnnotations('Seed') };
const IN_XML = { 'src/Seed.php': unmapped('Seed'), 'config/doctrine/Seed.orm.xml': inXml('Seed') };
const IN_PLAIN_XML = { 'src/Seed.php': unmapped('Seed'), 'mapping/Garden.Seed.dcm.xml': inXml('Seed') };
const MONEY_CLASS = { 'vendor/moneyphp/money/src/Money.php': unmapped('Money', [], 'Money') };
const MONEY_MAPPING = inXml('Money', [], 'Money');
const requiring = (packages) => ({ 'composer.json': manifest({ require: { 'doctrine/orm': '^2.17', ...packages } }) });

const application = (files) => workspace({ ...requiring({ 'symfony/cache': '^6.4' }), ...files });
const linesOf = ({ checklist }, rule) => checklist.filter((it) => it.rule === rule);

/** `text` marks each change as «before→after». A second run must change nothing. */
async function expectChange(files, path, text, ...flags) {
  const side = (part) => text.replace(/«([^→]*)→([^»]*)»/g, part);
  const app = application({ ...files, [path]: side('$1') });
  const result = await app.json('upgrade', ...flags);
  expect(result.diagnostics.filter(({ severity }) => /error|loss/.test(severity))).toEqual([]);
  expect(app.read(path)).toBe(side('$2'));
  const upgraded = app.snapshot();
  expect((await app.run('upgrade', ...flags)).exitCode).toBe(0);
  expect(app.snapshot()).toEqual(upgraded);
  return result;
}

const container = (orm) => `<?xml version="1.0"?>
<container xmlns="http://symfony.com/schema/dic/services" xmlns:doctrine="http://symfony.com/schema/dic/doctrine">
    <doctrine:config>
        ${orm}
    </doctrine:config>
</container>
`;
const builder = (code) =>
  php(`use Symfony\\Config\\DoctrineConfig;\n\nreturn static function (DoctrineConfig $doctrine) {\n    ${code}\n};`);
const extension = (orm) =>
  php(`return static function ($container) {\n    $container->extension('doctrine', ['orm' => ${orm}]);\n};`);
const [XML, PHP] = ['config/packages/doctrine.xml', 'config/packages/doctrine.php'];
const DIR = '%kernel.project_dir%/«config/doctrine→src»';

describe("Symfony's mappings", () => {
  it.each([
    ['annotations in YAML', ANNOTATED, DOCTRINE_YAML, symfony('«annotation→attribute»   # ours', 'src')],
    ['XML in YAML', IN_XML, DOCTRINE_YAML, symfony('«xml→attribute»', '«config/doctrine→src»')],
    [
      'Windows line ends and the tags of the container',
      ANNOTATED,
      DOCTRINE_YAML,
      symfony('«annotation→attribute»', 'src', 'services:\n    a: [!tagged_iterator b]\n').replaceAll('\n', '\r\n'),
    ],
    [
      'every manager and environment',
      IN_XML,
      DOCTRINE_YAML,
      `doctrine:
  orm:
    entity_managers:
      main:
        mappings:
          Garden: { type: «xml→attribute», dir: '${DIR}', prefix: Garden }
when@test:
  doctrine:
    orm:
      entity_managers:
        copy:
          mappings:
            Garden: { type: «xml→attribute», dir: "${DIR}", prefix: Garden }
`,
    ],
    [
      'XML',
      IN_XML,
      XML,
      container(`<doctrine:orm>
            <doctrine:mapping name="Garden" type="«xml→attribute»" dir='${DIR}' prefix="Garden"/>
        </doctrine:orm>`),
    ],
    [
      'an array',
      IN_XML,
      PHP,
      extension(`['mappings' => ['Garden' => ['type' => '«xml→attribute»', 'dir' => '${DIR}', 'prefix' => 'Garden']]]`),
    ],
    [
      'a config builder',
      IN_XML,
      PHP,
      builder(`$doctrine->orm()->entityManager('default')->mapping('Garden')
        ->type('«xml→attribute»')->dir('${DIR}')->prefix('Garden');`),
    ],
  ])('follow: %s', (_, files, path, text) => expectChange(files, path, text));

  it('keep a path relative to the file that computes it', () =>
    expectChange(
      IN_XML,
      PHP,
      builder(`$doctrine->orm()->entityManager('default')->mapping('Garden')
        ->type('«xml→attribute»')->dir(__DIR__ . '/../«doctrine→../src»')->prefix('Garden');`),
    ));

  it('list a script that Doctrine would now run', async () => {
    const files = { ...IN_XML, 'src/reset.php': php('reset_all();') };
    const result = await expectChange(files, DOCTRINE_YAML, symfony('«xml→attribute»', '«config/doctrine→src»'));
    expect(linesOf(result, 'script-among-entities')).toMatchObject([{ file: expect.stringContaining('reset.php') }]);
  });

  it('keep the driver of XML that stays', () => expectChange(IN_XML, DOCTRINE_YAML, symfony('xml'), '--keep-xml'));

  it('keep their drivers if the mapping is skipped', () =>
    expectChange(ANNOTATED, DOCTRINE_YAML, symfony('annotation'), '--skip', 'mapping'));

  it("follow Gedmo's own entities to its present folders", () =>
    expectChange(
      ANNOTATED,
      DOCTRINE_YAML,
      `${symfony('«annotation→attribute»', 'src')}            loggable:
                type: «annotation→attribute»
                dir: '%kernel.project_dir%/vendor/gedmo/doctrine-extensions/«lib/Gedmo→src»/Loggable/Entity'
                prefix: Gedmo\\Loggable\\Entity
`,
    ));

  it("list another package's annotations", async () => {
    const other = `            Shed: { type: annotation, dir: '%kernel.project_dir%/vendor/a/shed', prefix: Shed }\n`;
    const result = await expectChange(ANNOTATED, DOCTRINE_YAML, symfony('«annotation→attribute»', 'src', other));
    expect(linesOf(result, 'removed-driver')).toMatchObject([{ line: 8 }]);
  });
});

describe('a bundle', () => {
  const NAMESPACE = 'Garden\\Entity';
  const bundle = (more = {}) => ({
    'config/bundles.php': php(`return [Garden\\GardenBundle::class => ['all' => true]];`),
    'src/GardenBundle.php': php('namespace Garden;\n\nclass GardenBundle extends Bundle {}'),
    'src/Entity/Seed.php': unmapped('Seed', ['label'], NAMESPACE),
    'src/Resources/config/doctrine/Seed.orm.xml': inXml('Seed', ['label'], NAMESPACE),
    ...more,
  });
  // Symfony would take this tag for an annotation.
  const misleading = bundle({ 'src/Entity/Sown.php': php('/**\n * @package Garden\\Entity\n */\ninterface Sown {}') });
  const AUTOMATIC = 'doctrine:\n    orm:\n        auto_mapping: true\n';

  it.each([
    ['needs no mapping where Symfony detects its attributes', bundle(), DOCTRINE_YAML, AUTOMATIC],
    [
      'gets a mapping in YAML where Symfony would not',
      misleading,
      DOCTRINE_YAML,
      `${AUTOMATIC}«→        mappings:\n            GardenBundle:\n                type: attribute\n»`,
    ],
    [
      'gets one in XML',
      misleading,
      XML,
      container(`<doctrine:orm auto-mapping="true"«/>→>
            <doctrine:mapping name="GardenBundle" type="attribute"/>
        </doctrine:orm>»`),
    ],
    [
      'gets one among the others of an array',
      misleading,
      PHP,
      extension(`['mappings' => [«→'GardenBundle' => ['type' => 'attribute']»], 'auto_mapping' => true]`),
    ],
    [
      'gets one in a config builder',
      misleading,
      PHP,
      builder(`$manager = $doctrine->orm()->entityManager('default');
    $manager->autoMapping(true);«→\n    $manager->mapping('GardenBundle', ['type' => 'attribute']);»`),
    ],
    [
      'has its short form switched',
      bundle(),
      DOCTRINE_YAML,
      'doctrine:\n  orm:\n    mappings:\n      GardenBundle: «xml→attribute»\n',
    ],
    [
      'has its folder moved',
      bundle(),
      DOCTRINE_YAML,
      'doctrine:\n  orm:\n    mappings:\n      GardenBundle:\n        dir: «Resources/config/doctrine→Entity\n        type: attribute»\n',
    ],
  ])('%s', (_, files, path, text) => expectChange(files, path, text));

  it("has its compiler pass's aliases listed", async () => {
    const result = await expectChange(
      ANNOTATED,
      'src/GardenBundle.php',
      php(`use Doctrine\\Bundle\\DoctrineBundle\\DependencyInjection\\Compiler\\DoctrineOrmMappingsPass as Pass;

Pass::create«Annotation→Attribute»MappingDriver(['Garden'], [__DIR__], [], false, ['G' => 'Garden']);`),
    );
    expect(linesOf(result, 'compiler-pass-aliases')).toMatchObject([{ line: 5 }]);
  });

  it('gets one line for auto_mapping where the list of bundles is computed', async () => {
    const files = {
      'src/ABundle/Entity/Seed.php': inAnnotations('Seed', [], 'Garden\\ABundle\\Entity'),
      'src/BBundle/Entity/Weed.php': inAnnotations('Weed', [], 'Garden\\BBundle\\Entity'),
      'src/Model/Tool.php': inAnnotations('Tool', [], 'Garden\\Model'),
    };
    expect(linesOf(await expectChange(files, DOCTRINE_YAML, AUTOMATIC), 'mapping-driver')).toMatchObject([
      { line: 3, message: expect.stringContaining('auto_mapping') },
      { line: 8, message: expect.stringContaining('src/Model') },
    ]);
  });

  it('has its compiler pass switched', () =>
    expectChange(
      { ...bundle(), ...IN_XML, [DOCTRINE_YAML]: 'doctrine:\n  orm:\n    mappings:\n      GardenBundle: ~\n' },
      'src/GardenBundle.php',
      php(`namespace Garden;

use Doctrine\\Bundle\\DoctrineBundle\\DependencyInjection\\Compiler\\DoctrineOrmMappingsPass;

class GardenBundle extends Bundle
{
    public function build($container)
    {
        $namespaces = [«realpath(__DIR__ . '/../config/doctrine') => __NAMESPACE__→'Garden'»];
        $container->addCompilerPass(DoctrineOrmMappingsPass::create«Xml→Attribute»MappingDriver($namespaces, «→[__DIR__], »['manager']));
    }
}`),
    ));
});

describe('a compiler pass', () => {
  const BUNDLE = 'src/GardenBundle.php';
  const SETUP = {
    'config/bundles.php': php("return [Garden\\GardenBundle::class => ['all' => true]];"),
    [DOCTRINE_YAML]: 'doctrine:\n  orm:\n    auto_mapping: false\n',
  };
  const building = (code) =>
    php(`namespace Garden;

use Doctrine\\Bundle\\DoctrineBundle\\DependencyInjection\\Compiler\\DoctrineOrmMappingsPass;
use Symfony\\Component\\DependencyInjection\\{Definition, Reference};

class GardenBundle extends Bundle
{
    public function build($container)
    {
${code}
    }
}`);
  const ORM = '\\Doctrine\\ORM\\Mapping\\Driver';
  const LOCATORS = '\\Doctrine\\Persistence\\Mapping\\Driver';
  const defined = (definitions, given) => `«${definitions}
→»        $container->addCompilerPass(«new DoctrineOrmMappingsPass(${given}→DoctrineOrmMappingsPass::createAttributeMappingDriver(['Garden'], [__DIR__]», ['manager']));`;

  it.each([
    [
      "Symfony's locator",
      IN_XML,
      defined(
        `        $namespaces = [__DIR__ . '/../config/doctrine' => 'Garden'];
        $locator = new Definition(${LOCATORS}\\SymfonyFileLocator::class, [$namespaces, '.orm.xml']);
        $driver = new Definition(${ORM}\\XmlDriver::class, [$locator]);`,
        '$driver, $namespaces',
      ),
    ],
    [
      'plain folders',
      IN_PLAIN_XML,
      defined(
        `        $driver = new Definition(${ORM}\\XmlDriver::class, [[__DIR__ . '/../mapping']]);`,
        "$driver, ['Garden']",
      ),
    ],
    [
      'a reader of annotations',
      ANNOTATED,
      defined(
        "        $reader = new Reference('annotation_reader');",
        `new Definition(${ORM}\\AnnotationDriver::class, [$reader, [__DIR__]]), ['Garden']`,
      ),
    ],
  ])('is switched where a Definition has %s', (_, files, code) =>
    expectChange({ ...SETUP, ...files }, BUNDLE, building(code)),
  );

  it.each([
    ['is told more', ORM, "$driver->addMethodCall('setGlobalBasename', ['mapping']);"],
    ["has a driver of the application's own", 'Mapping', ''],
  ])('is left where its Definition %s', async (_, namespace, more) => {
    const code = building(`$driver = new Definition(${namespace}\\XmlDriver::class, [[__DIR__ . '/../mapping']]);
${more}
$container->addCompilerPass(new DoctrineOrmMappingsPass($driver, ['Garden'], []));`);
    const result = await application({ ...SETUP, ...IN_PLAIN_XML, [BUNDLE]: code }).json('upgrade');
    expect(withCode(result, 'DRIVER_NOT_SWITCHED')).toHaveLength(1);
  });

  it("is split where it has a package's mappings too", () =>
    expectChange(
      { ...SETUP, ...IN_XML, ...MONEY_CLASS, 'config/money/Money.orm.xml': MONEY_MAPPING },
      BUNDLE,
      building(`«→        $container->addCompilerPass(DoctrineOrmMappingsPass::createAttributeMappingDriver(['Garden'], [__DIR__], ['manager']));
»        $container->addCompilerPass(DoctrineOrmMappingsPass::createXmlMappingDriver([«__DIR__ . '/../config/doctrine' => 'Garden', →»__DIR__ . '/../config/money' => 'Money'], ['manager']));`),
    ));
});

describe("a driver that also reads a package's mappings", () => {
  const FILES = { ...IN_PLAIN_XML, ...MONEY_CLASS, 'mapping/Money.Money.dcm.xml': MONEY_MAPPING };
  const XML_DRIVER = 'new \\Doctrine\\ORM\\Mapping\\Driver\\XmlDriver';
  const ATTRIBUTES = "new \\Doctrine\\ORM\\Mapping\\Driver\\AttributeDriver([__DIR__ . '/src'])";
  const CHAINED = `«→
$driverChain = new \\Doctrine\\Persistence\\Mapping\\Driver\\MappingDriverChain();
$driverChain->addDriver(${ATTRIBUTES}, 'Garden');
$driverChain->setDefaultDriver($config->getMetadataDriverImpl());
$config->setMetadataDriverImpl($driverChain);»`;

  it.each([
    [
      'ORMSetup',
      FILES,
      `$config = \\Doctrine\\ORM\\ORMSetup::createXMLMetadataConfiguration([__DIR__ . '/mapping']);${CHAINED}`,
    ],
    [
      'a folder that is left empty',
      { ...IN_PLAIN_XML, ...MONEY_CLASS, 'money/Money.Money.dcm.xml': MONEY_MAPPING },
      `$config->setMetadataDriverImpl(${XML_DRIVER}([«__DIR__ . '/mapping', →»__DIR__ . '/money']));${CHAINED}`,
    ],
    [
      'a chain',
      FILES,
      `$driver = ${XML_DRIVER}(__DIR__ . '/mapping');
$chain->addDriver(«$driver→${ATTRIBUTES}», 'Garden');
$chain->addDriver($driver, 'Money');`,
    ],
  ])('is split: %s', (_, files, code) => expectChange(files, 'bootstrap.php', php(code)));

  it.each([
    ['both share a namespace', 'Garden.Weed', ''],
    ['it is set without braces', 'Weeds.Weed', 'if (PHP_SAPI)\n    '],
  ])('stops the upgrade where %s', async (_, stem, condition) => {
    const app = application({
      ...IN_PLAIN_XML,
      [`mapping/${stem}.dcm.xml`]: inXml('Weed', [], stem.split('.')[0]),
      'bootstrap.php': php(`${condition}$config->setMetadataDriverImpl(${XML_DRIVER}(__DIR__ . '/mapping'));`),
    });
    const result = await app.json('upgrade', '--exclude', `mapping/${stem}.dcm.xml`);
    expect(withCode(result, 'DRIVER_NOT_SWITCHED')).toHaveLength(1);
  });
});

describe('other frameworks', () => {
  it('switches a driver of Laminas', () =>
    expectChange(
      { ...IN_PLAIN_XML, 'config/application.config.php': php('return [];') },
      'config/autoload/doctrine.global.php',
      php(`use Doctrine\\ORM\\Mapping\\Driver\\«Xml→Attribute»Driver;

return ['doctrine' => ['driver' => [
    'garden' => [
        'class' => «Xml→Attribute»Driver::class,
«        'extension' => '.dcm.xml',\n→»        'paths' => «__DIR__ . '/../../mapping'→[__DIR__ . '/../../src']»,
    ],
    'orm_default' => ['drivers' => ['Garden' => 'garden']],
]]];`),
    ));

  it('switches a manager of laravel-doctrine', () =>
    expectChange(
      IN_PLAIN_XML,
      'config/doctrine.php',
      php(
        `return ['managers' => ['default' => ['meta' => '«xml→attributes»', 'paths' => [base_path('«mapping→src»')]]]];`,
      ),
    ));
});

describe('a bootstrap file', () => {
  it.each([
    [
      'Setup and EntityManager::create()',
      IN_PLAIN_XML,
      `«→use Doctrine\\DBAL\\DriverManager;\n»use Doctrine\\ORM\\EntityManager;
use Doctrine\\ORM\\«Tools\\→ORM»Setup;

$paths = [__DIR__ . '/«mapping→src»'];
$config = «Setup::createXML→ORMSetup::createAttribute»MetadataConfiguration($paths, true);
$parameters = ['driver' => 'pdo_sqlite', 'memory' => true];

return «EntityManager::create($parameters→new EntityManager(DriverManager::getConnection($parameters, $config)», $config);`,
    ],
    [
      'names in full, and the argument for the simple reader',
      ANNOTATED,
      `$config = \\Doctrine\\ORM\\«Tools\\Setup::createAnnotation→ORMSetup::createAttribute»MetadataConfiguration([__DIR__ . '/src'], true, null, null«, false→»);
$connection = \\Doctrine\\DBAL\\DriverManager::getConnection([]);
«\\Doctrine\\ORM\\EntityManager::create($connection, $config)→(new \\Doctrine\\ORM\\EntityManager($connection, $config))»->clear();`,
    ],
    [
      'a driver with a reader',
      ANNOTATED,
      `«use Doctrine\\Common\\Annotations\\AnnotationReader;\n→»use Doctrine\\ORM\\Mapping\\Driver\\«Annotation→Attribute»Driver;

«$reader = new AnnotationReader();\n→»$config->setMetadataDriverImpl(new «AnnotationDriver($reader, __DIR__ . '/src')→AttributeDriver([__DIR__ . '/src'])»);`,
    ],
    [
      "the configuration's default driver",
      ANNOTATED,
      `$config->setMetadataDriverImpl(«$config->newDefaultAnnotationDriver([__DIR__ . '/src'], false)→new \\Doctrine\\ORM\\Mapping\\Driver\\AttributeDriver([__DIR__ . '/src'])»);`,
    ],
    [
      'a simplified driver',
      IN_XML,
      `use Doctrine\\ORM\\Mapping\\Driver;

$config->setMetadataDriverImpl(new Driver\\«SimplifiedXmlDriver([__DIR__ . '/config/doctrine' => 'Garden'])→AttributeDriver([__DIR__ . '/src'])»);`,
    ],
  ])('%s', (_, files, code) => expectChange(files, 'bootstrap.php', php(code)));

  it('leaves create() where its first argument may be a connection or not', () =>
    expectChange(
      ANNOTATED,
      'bootstrap.php',
      php('return Doctrine\\ORM\\EntityManager::create(connection(), $config);'),
    ));

  it('says what to write where the folders are computed', async () => {
    const code = php('$driver = new Doctrine\\ORM\\Mapping\\Driver\\XmlDriver(folders());');
    const result = await expectChange(IN_PLAIN_XML, 'bootstrap.php', code);
    expect(linesOf(result, 'mapping-driver')).toMatchObject([
      { line: 3, remedy: expect.stringContaining("AttributeDriver([__DIR__ . '/src'])") },
    ]);
  });
});

describe('the upgrade stops', () => {
  async function lossesOf(files, code, ...flags) {
    const app = application(files);
    const before = app.snapshot();
    const result = await app.json('upgrade', ...flags);
    expect(app.snapshot()).toEqual(before);
    return withCode(result, code).map(({ message }) => message);
  }

  it('if a class with leftover attributes would become an entity', async () => {
    const files = { ...IN_XML, 'src/Weed.php': inAttributes('Weed'), [DOCTRINE_YAML]: symfony('xml') };
    expect(await lossesOf(files, 'NEWLY_MAPPED')).toEqual([expect.stringContaining('Garden\\Weed')]);
  });

  it('if a driver has mappings that stay as well as ones that go', async () => {
    const files = { ...ANNOTATED, 'src/Weed.php': inAnnotations('Weed'), [DOCTRINE_YAML]: symfony('annotation') };
    expect(await lossesOf(files, 'DRIVER_NOT_SWITCHED', '--exclude', 'src/Weed.php')).toEqual([
      expect.stringContaining('src/Weed.php'),
    ]);
  });

  it("if one manager's folder of classes holds those of another", async () => {
    const manager = (name) => `      ${name}:
        mappings:
          Garden: { type: xml, dir: '%kernel.project_dir%/config/${name}', prefix: Garden }\n`;
    const files = {
      ...IN_XML,
      'src/Weed.php': unmapped('Weed'),
      'config/wild/Weed.orm.xml': inXml('Weed'),
      [DOCTRINE_YAML]: `doctrine:\n  orm:\n    entity_managers:\n${manager('doctrine')}${manager('wild')}`,
    };
    expect((await lossesOf(files, 'NEWLY_MAPPED')).sort()).toEqual([
      expect.stringContaining('Seed is unknown to the entity manager wild'),
      expect.stringContaining('Weed is unknown to the entity manager doctrine'),
    ]);
  });

  it('if Laminas would keep a path from another file', async () => {
    const driver = (more) => php(`return ['doctrine' => ['driver' => ['orm_default' => [${more}]]]];`);
    const files = {
      ...IN_PLAIN_XML,
      'src/Weed.php': unmapped('Weed'),
      'wild/Garden.Weed.dcm.xml': inXml('Weed'),
      'config/autoload/a.global.php': driver(
        `'class' => Doctrine\\ORM\\Mapping\\Driver\\XmlDriver::class, 'paths' => [__DIR__ . '/../../mapping']`,
      ),
      'config/autoload/b.global.php': driver(`'paths' => [__DIR__ . '/../../wild']`),
    };
    expect(await lossesOf(files, 'DRIVER_NOT_SWITCHED')).toEqual([expect.stringContaining('still look in wild')]);
  });

  it('if a known driver cannot be changed', async () => {
    const code = `$driver = new Doctrine\\ORM\\Mapping\\Driver\\XmlDriver([__DIR__ . '/mapping']);\n$driver->setGlobalBasename('all');`;
    expect(await lossesOf({ ...IN_PLAIN_XML, 'bootstrap.php': php(code) }, 'DRIVER_NOT_SWITCHED')).toHaveLength(1);
  });
});

describe("DoctrineBundle's settings", () => {
  const BUNDLE = { ...ANNOTATED, ...requiring({ 'doctrine/doctrine-bundle': '^2.11' }) };
  const SWITCH = '«→        report_fields_where_declared: true\n»';

  it('are turned on while ORM 2 is installed', () =>
    expectChange(BUNDLE, DOCTRINE_YAML, symfony('«annotation→attribute»', 'src', SWITCH)));

  it('are turned on in a config builder', () =>
    expectChange(
      BUNDLE,
      PHP,
      builder(`$doctrine->orm()->entityManager('default')->autoMapping(true)«→->reportFieldsWhereDeclared(true)»;`),
    ));

  it('are left out for ORM 3', () =>
    expectChange(
      {
        'src/Seed.php': inAttributes('Seed'),
        ...requiring({ 'doctrine/orm': '^3.0', 'doctrine/doctrine-bundle': '^2.11' }),
      },
      DOCTRINE_YAML,
      symfony('attribute'),
    ));

  it.each([
    ['label', '«→_number_aware»'],
    ['line1Text', ''],
  ])('name the strategy of ORM 3 only if the column of %s stays', (field, ending) =>
    expectChange(
      { 'src/Seed.php': inAttributes('Seed', [field]) },
      DOCTRINE_YAML,
      symfony('attribute', 'src', `        naming_strategy: doctrine.orm.naming_strategy.underscore${ending}\n`),
    ),
  );
});
