import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { DOCTRINE_YAML, inAttributes, inXml, manifest, symfony, withCode } from '../../support/garden.js';

// The class and the XML disagree, so the formats that are read show which of them the configuration loads.
const BOTH = {
  'composer.json': manifest(),
  'src/Seed.php': inAttributes('Seed', ['sownOn']),
  'config/doctrine/Seed.orm.xml': inXml('Seed', ['label']),
  'mapping/Garden.Seed.dcm.xml': inXml('Seed', ['colour']),
};
const [CLASSES, SIMPLIFIED, PLAIN] = ['src', 'config/doctrine', 'mapping'];
const ALL = [SIMPLIFIED, PLAIN, CLASSES];

const foldersRead = async (files) => {
  const { modules } = await workspace(files).json('validate', '.');
  return modules.map(({ path }) => path).sort();
};

const php = (code) => `<?php\n\n${code}\n`;
const XML_MAPPING = `['type' => 'xml', 'dir' => '%kernel.project_dir%/config/doctrine', 'prefix' => 'Garden']`;
const bundle = (body = '', parent = 'Bundle') => ({
  'config/bundles.php': php(`return [Garden\\GardenBundle::class => ['all' => true]];`),
  'src/GardenBundle.php': php(`namespace Garden;
    use Doctrine\\Bundle\\DoctrineBundle\\DependencyInjection\\Compiler\\DoctrineOrmMappingsPass;
    class GardenBundle extends ${parent} { ${body} }`),
});
const pass = (more = '') => `public function build($container) {
  $namespaces = [realpath(__DIR__ . '/../config/doctrine') => __NAMESPACE__];
  $container->addCompilerPass(DoctrineOrmMappingsPass::createXmlMappingDriver($namespaces${more}));
}`;
const OTHER = symfony('attribute', 'lib').replace('prefix: Garden', 'prefix: Other');
const laminas = (driver) => ({
  'config/application.config.php': php('return [];'),
  'module/Garden/config/module.config.php': php(`namespace Garden;
    use Doctrine\\ORM\\Mapping\\Driver;
    return ['doctrine' => ['driver' => [
      __NAMESPACE__ . '_driver' => [${driver}],
      'orm_default' => ['drivers' => [__NAMESPACE__ => __NAMESPACE__ . '_driver']],
    ]]];`),
});
const laravel = (manager) => ({ 'config/doctrine.php': php(`return ['managers' => ['default' => [${manager}]]];`) });
const bootstrap = (code) => ({
  'bootstrap.php': php(`use Doctrine\\ORM\\{EntityManager, ORMSetup};\nuse Doctrine\\ORM\\Mapping\\Driver;\n${code}`),
});

describe('the definitions that are read', () => {
  it.each([
    ['YAML', [CLASSES], { [DOCTRINE_YAML]: symfony('attribute') }],
    [
      "services with the container's tags",
      [SIMPLIFIED],
      {
        'config/services.yaml': `parameters:\n  comma: ,\nservices:\n  a: { arguments: [!tagged_iterator doctrine.fixture] }
  b:\n    arguments:\n      - !service { class: PDO }\n${symfony('xml')}`,
      },
    ],
    [
      'a condition on the environment',
      [SIMPLIFIED, CLASSES],
      {
        [DOCTRINE_YAML]: symfony('attribute'),
        'src/Kernel.php': php(`class Kernel { function configureContainer($c) {
          if ($this->environment === 'test') $c->extension('doctrine', ['orm' => ['mappings' => ['G' => ${XML_MAPPING}]]]);
        } }`),
      },
    ],
    ['a type that is detected', [CLASSES], { [DOCTRINE_YAML]: symfony('~', 'src') }],
    [
      'imports and parameters',
      [SIMPLIFIED],
      {
        'app/config/config_prod.yml': 'imports: [{ resource: config.yml }]',
        'app/config/config.yml': 'imports:\n  - { resource: parameters.yml }\n  - { resource: parts/ }',
        'app/config/parameters.yml.dist': 'parameters: { driver: xml, maps: "%kernel.root_dir%/../config/doctrine" }',
        'app/config/parts/orm.yml': `doctrine: { orm: { mappings: { G: { type: '%driver%', dir: '%maps%', prefix: Garden } } } }`,
      },
    ],
    [
      'a later file, which replaces a mapping',
      [SIMPLIFIED],
      { [DOCTRINE_YAML]: symfony('attribute'), 'config/services.yaml': symfony('xml') },
    ],
    [
      'when@test',
      [SIMPLIFIED, CLASSES],
      { [DOCTRINE_YAML]: `${symfony('attribute')}when@test:\n${symfony('xml').replace(/^/gm, '  ')}` },
    ],
    [
      'the folder of an environment',
      [SIMPLIFIED, CLASSES],
      { [DOCTRINE_YAML]: symfony('attribute'), 'config/packages/staging/doctrine.yaml': symfony('xml') },
    ],
    [
      'several entity managers',
      [SIMPLIFIED, CLASSES],
      {
        [DOCTRINE_YAML]: `doctrine: { orm: { entity_managers: {
          a: { mappings: { G: { type: xml, dir: '%kernel.project_dir%/config/doctrine', prefix: Garden } } },
          b: { mappings: { G: { type: attribute, dir: '%kernel.project_dir%/src', prefix: Garden } } } } } }`,
      },
    ],
    [
      'XML',
      [SIMPLIFIED],
      {
        'config/packages/doctrine.xml': `<container xmlns="http://symfony.com/schema/dic/services" xmlns:d="http://symfony.com/schema/dic/doctrine">
          <parameters><parameter key="maps">%kernel.project_dir%/config/doctrine</parameter></parameters>
          <d:config><d:orm><d:entity-manager name="main">
            <d:mapping name="G" type="xml" dir="%maps%" prefix="Garden" is-bundle="false"/>
          </d:entity-manager></d:orm></d:config></container>`,
      },
    ],
    [
      'a configurator',
      [SIMPLIFIED],
      {
        'config/packages/doctrine.php': php(`return static function (ContainerConfigurator $c): void {
          $c->extension('doctrine', ['orm' => ['mappings' => ['G' => ${XML_MAPPING}]]]);
        };`),
      },
    ],
    [
      'an array',
      [SIMPLIFIED],
      {
        'config/packages/doctrine.php': php(
          `return App::config(['doctrine' => ['orm' => ['mappings' => ['G' => ${XML_MAPPING}]]]]);`,
        ),
      },
    ],
    [
      'a config builder',
      [SIMPLIFIED],
      {
        'config/packages/doctrine.php': php(`use Symfony\\Config\\DoctrineConfig;
          return static function (DoctrineConfig $doctrine): void {
            $manager = $doctrine->orm()->entityManager('default');
            $manager->connection('default')->autoMapping(false);
            $manager->mapping('G')->isBundle(false)->type('xml')->dir(dirname(__DIR__) . '/doctrine')->prefix('Garden');
          };`),
      },
    ],
    [
      'what a kernel loads',
      [SIMPLIFIED],
      {
        'etc/orm/doctrine.yaml': symfony('xml'),
        'src/Kernel.php': php(`class Kernel { const EXTS = '.{php,yaml}';
          protected function configureContainer($container, $loader) {
            $loader->load($this->getProjectDir() . '/etc/*/*' . self::EXTS, 'glob');
          } }`),
      },
    ],
    [
      'prependExtensionConfig',
      [SIMPLIFIED],
      bundle(`public function prepend($container) {
        $container->prependExtensionConfig('doctrine', ['orm' => ['mappings' => ['G' => ${XML_MAPPING}]]]);
      }`),
    ],
    ['a compiler pass', [SIMPLIFIED], { [DOCTRINE_YAML]: OTHER, ...bundle(pass()) }],
    [
      'Laminas',
      [CLASSES],
      laminas(`'class' => Driver\\AttributeDriver::class, 'paths' => [__DIR__ . '/../../../src']`),
    ],
    ['Laminas with XML', [PLAIN], laminas(`'class' => Driver\\XmlDriver::class, 'paths' => 'mapping'`)],
    ['laravel-doctrine', [CLASSES], laravel(`'meta' => env('META', 'attributes'), 'paths' => [base_path('src')]`)],
    [
      "laravel-doctrine's .env",
      [PLAIN],
      { '.env': 'META=xml', ...laravel(`'meta' => env('META', 'attributes'), 'paths' => [base_path('mapping')]`) },
    ],
    [
      'ORMSetup',
      [CLASSES],
      bootstrap(`$c = ORMSetup::createAttributeMetadataConfiguration(paths: [__DIR__ . '/src']);`),
    ],
    [
      'a driver in a function',
      [SIMPLIFIED],
      bootstrap(`function configure($config) { try {
        $config->setMetadataDriverImpl(new Driver\\SimplifiedXmlDriver([__DIR__ . '/config/doctrine' => 'Garden']));
      } finally {} }`),
    ],
    [
      'a driver that replaces that of ORMSetup',
      [PLAIN],
      bootstrap(`$c = ORMSetup::createAttributeMetadataConfiguration([__DIR__ . '/src']);
        $c->setMetadataDriverImpl(new Driver\\XmlDriver([__DIR__ . '/mapping']));`),
    ],
  ])('follow %s', async (_, folders, files) => {
    expect(await foldersRead({ ...BOTH, ...files })).toEqual(folders);
  });

  it.each([
    ['no configuration', {}],
    ['a parameter that is not known', { [DOCTRINE_YAML]: symfony("'%env(DRIVER)%'") }],
    ['a missing import', { [DOCTRINE_YAML]: `imports: [{ resource: more.yaml }]\n${symfony('attribute')}` }],
    ['a file that does not parse', { [DOCTRINE_YAML]: symfony('attribute'), 'config/packages/z.yaml': 'doctrine: [' }],
    [
      'a kernel that loads a file whose name is computed',
      {
        [DOCTRINE_YAML]: symfony('attribute'),
        'src/Kernel.php': php(
          'class Kernel { function configure(LoaderInterface $loader) { $loader->load(find()); } }',
        ),
      },
    ],
    ['a driver from a factory', bootstrap('$config->setMetadataDriverImpl(Drivers::make());')],
    [
      'the bootstrap file of tests',
      { 'tests/bootstrap.php': Object.values(bootstrap('new Driver\\XmlDriver("mapping");'))[0] },
    ],
    [
      'mappings that are computed',
      {
        [DOCTRINE_YAML]: symfony('attribute'),
        ...bundle(
          `function prepend($c) { $c->prependExtensionConfig('doctrine', ['orm' => ['mappings' => find()]]); }`,
        ),
      },
    ],
  ])('are all with %s, which proves nothing', async (_, files) => {
    expect(await foldersRead({ ...BOTH, ...files })).toEqual(ALL);
  });

  it('include those of a compiler pass that a parameter switches', async () => {
    const files = { ...BOTH, [DOCTRINE_YAML]: symfony('attribute'), ...bundle(pass(", [], 'garden.orm'")) };
    expect(await foldersRead(files)).toEqual([SIMPLIFIED, CLASSES]);
  });

  it("are a bundle's mapping files before its classes under auto_mapping, if the kernel has the bundle", async () => {
    const files = {
      'composer.json': manifest(),
      'app/config/config.yml': 'doctrine: { orm: { auto_mapping: true } }',
      'app/AppKernel.php': php('class AppKernel { function registerBundles() { return [new Shed\\ShedBundle()]; } }'),
      'src/Shed/ShedBundle.php': php('namespace Shed; class ShedBundle extends Bundle {}'),
      'src/Shed/Entity/Seed.php': inAttributes('Seed', ['sownOn'], 'Shed\\Entity'),
      'src/Old/OldBundle.php': php('namespace Old; class OldBundle extends Bundle {}'),
      'src/Old/Entity/Pot.php': inAttributes('Pot', [], 'Old\\Entity'),
    };
    const xml = { 'src/Shed/Resources/config/doctrine/Seed.orm.xml': inXml('Seed', ['label'], 'Shed\\Entity') };
    expect(await foldersRead(files)).toEqual(['src/Shed/Entity']);
    expect(await foldersRead({ ...files, ...xml })).toEqual(['src/Shed/Resources/config/doctrine']);
  });

  it('follow doctrine_mongodb for documents', async () => {
    const files = {
      'composer.json': '{}',
      'config/packages/mongodb.yaml': symfony('attribute').replace(
        'doctrine:\n    orm:',
        'doctrine_mongodb:\n  document_managers:\n    default:',
      ),
      'src/Seed.php': php(`namespace Garden; use Doctrine\\ODM\\MongoDB\\Mapping\\Annotations as ODM;
        #[ODM\\Document] class Seed { #[ODM\\Id] private $id; }`),
      'config/doctrine/Seed.mongodb.xml': `<doctrine-mongo-mapping xmlns="http://doctrine-project.org/schemas/odm/doctrine-mongo-mapping">
        <document name="Garden\\Seed"><id/></document></doctrine-mongo-mapping>`,
    };
    expect(await foldersRead(files)).toEqual([CLASSES]);
  });
});

describe('the naming strategy', () => {
  const UNDERSCORE = 'Doctrine\\ORM\\Mapping\\UnderscoreNamingStrategy';
  const service = (letterCase) => ({
    [DOCTRINE_YAML]: symfony('attribute', 'src', '        naming_strategy: app.naming'),
    'config/services.yaml': `services: { app.naming: { class: ${UNDERSCORE}, arguments: [${letterCase}, true] } }`,
  });

  it.each([
    ['a service', 'sown_on', service(0)],
    ['a service in upper case', undefined, service(1)],
    [
      'a config builder',
      'sown_on',
      {
        'config/packages/doctrine.php': php(`return fn (\\Symfony\\Config\\DoctrineConfig $d) =>
          $d->orm()->entityManager('a')->namingStrategy('doctrine.orm.naming_strategy.underscore');`),
      },
    ],
    [
      'Laminas',
      'sown_on',
      {
        'config/autoload/global.php': php(
          `return ['doctrine' => ['configuration' => ['orm_default' => ['naming_strategy' => ${UNDERSCORE}::class]]]];`,
        ),
      },
    ],
    ["laravel-doctrine's own", undefined, laravel(`'meta' => 'attributes', 'paths' => [base_path('src')]`)],
    [
      'a bootstrap file',
      'sown_on',
      bootstrap(`$c = ORMSetup::createAttributeMetadataConfiguration([__DIR__ . '/src']);
        $c->setNamingStrategy(new ${UNDERSCORE}(CASE_LOWER, true));`),
    ],
    [
      'a bootstrap file that sets none',
      'sownOn',
      bootstrap(`new EntityManager($connection, ORMSetup::createAttributeMetadataConfiguration([__DIR__ . '/src']));`),
    ],
  ])('of %s gives the column %s', async (_, column, files) => {
    const app = workspace({ 'composer.json': manifest(), 'src/Seed.php': BOTH['src/Seed.php'], ...files });
    const result = await app.json('sql', '.', '--dialect', 'sqlite');
    expect(result.sql).toContain(column ?? 'sownOn');
    expect(withCode(result, 'ASSUMED_NAMING')).toHaveLength(column ? 0 : 1);
  });
});

it('takes types, interfaces and aliases from the same reading', async () => {
  const members = `<field name="hue" type="colour"/>
    <many-to-one field="parent" target-entity="Garden\\Plantable"/><many-to-one field="twin" target-entity="G:Bed\\Pot"/>`;
  const app = workspace({
    'composer.json': manifest(),
    'config/doctrine/Seed.orm.xml': inXml('Seed', []).replace('  </entity>', `${members}</entity>`),
    'config/doctrine/Bed.Pot.orm.xml': inXml('Pot', [], 'Garden\\Bed'),
    'config/packages/doctrine.php': php(`return function (\\Symfony\\Config\\DoctrineConfig $doctrine) {
      $doctrine->dbal()->type('colour')->class(Colour::class);
      $doctrine->orm()->resolveTargetEntity(\\Garden\\Plantable::class, \\Garden\\Seed::class);
      $doctrine->orm()->entityManager('default')->mapping('G', ${XML_MAPPING});
    };`),
  });
  expect((await app.json('sql', '.', '--dialect', 'sqlite')).sql.match(/REFERENCES "?(Seed|Pot)/g)).toHaveLength(2);
  expect(withCode(await app.json('validate', '.'), 'UNKNOWN_TYPE')).toEqual([]);
  expect(JSON.stringify((await app.json('import', '.')).diagnostics)).not.toContain('Plantable');
});

describe('the next step', () => {
  it.each([
    [
      DOCTRINE_YAML,
      5,
      '"type: attribute" in the mapping Garden, and point "dir" at the classes in src',
      { [DOCTRINE_YAML]: symfony('xml') },
    ],
    ['src/GardenBundle.php', 7, 'createAttributeMappingDriver()', { [DOCTRINE_YAML]: OTHER, ...bundle(pass()) }],
    [
      'module/Garden/config/module.config.php',
      6,
      'Garden_driver to AttributeDriver',
      laminas(`'class' => Driver\\XmlDriver::class, 'paths' => 'mapping'`),
    ],
    ['config/doctrine.php', 3, '"meta" to "attributes"', laravel(`'meta' => 'xml', 'paths' => [base_path('mapping')]`)],
    ['bootstrap.php', 5, 'AttributeDriver', bootstrap(`new Driver\\XmlDriver(__DIR__ . '/mapping');`)],
  ])('is at %s:%i', async (file, line, words, files) => {
    const app = workspace({ ...BOTH, 'src/Seed.php': php('namespace Garden;\n\nclass Seed\n{\n}'), ...files });
    const result = await app.json('convert', '.', '--to', 'doctrine-attributes');
    expect(result.exitCode).toBe(0);
    expect(withCode(result, 'NEXT_STEP')).toMatchObject([{ file, line, message: expect.stringContaining(words) }]);
  });
});

it('says that Symfony would not read the .dcm files that were written', async () => {
  const files = {
    'composer.json': manifest(),
    'src/Seed.php': BOTH['src/Seed.php'],
    [DOCTRINE_YAML]: symfony('attribute'),
  };
  const result = await workspace(files).json('convert', '.', '--to', 'doctrine-xml', '--file-suffix', 'dcm');
  expect(withCode(result, 'NEXT_STEP')).toMatchObject([
    { file: DOCTRINE_YAML, line: 5, message: expect.stringContaining('--file-suffix orm') },
  ]);
});

it('names new mapping files as Symfony looks for them', async () => {
  const app = workspace({
    'composer.json': manifest(),
    'src/Beds/Seed.php': inAttributes('Seed', ['label'], 'Garden\\Beds'),
    [DOCTRINE_YAML]: symfony('attribute'),
  });
  const result = await app.json('convert', '.', '--to', 'doctrine-xml');
  expect(Object.keys(app.snapshot('config/doctrine'))).toEqual(['Beds.Seed.orm.xml']);
  expect(withCode(result, 'NEXT_STEP')).toMatchObject([{ message: expect.stringContaining('Set "type: xml"') }]);
});
