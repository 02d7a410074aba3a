import { describe, expect, it } from 'vitest';
import { workspace } from '../../../support/workspace.js';
import { SERVICE, service, shop } from './shop.js';

const raw = String.raw;
const aliasesOf = ({ checklist }) =>
  checklist.filter(({ rule }) => rule.endsWith('alias')).map(({ file, line, rule }) => `${file}:${line} ${rule}`);

/** Upgrades one method with a line for each case, and gives its lines. */
async function upgraded(lines) {
  const app = shop({ [SERVICE]: service(lines.join('\n')) });
  const result = await app.json('upgrade');
  expect(result.exitCode).toBe(0);
  return { app, listed: aliasesOf(result), body: /\) \{\n([^]*)\n {4}\}/.exec(app.read(SERVICE))[1] };
}

describe('the step aliases', () => {
  it('writes Order::class with an import, and changes nothing in a second run', async () => {
    const lines = [
      `$manager->getRepository('ShopBundle:Order');`,
      `$manager->find("ShopBundle:Order", 1);`,
      `$manager->getReference('ShopBundle:Order', 1);`,
      `$manager->getClassMetadata('ShopBundle:Order');`,
      `$manager->createQueryBuilder()->from('ShopBundle:Order', 'o')->leftJoin('ShopBundle:Order', 'p');`,
      `$builder->delete('ShopBundle:Order', 'o');`,
      `$form->add('order', EntityType::class, array('class' => 'ShopBundle:Order'));`,
    ];
    const { app, body, listed } = await upgraded(lines);
    expect(body).toBe(lines.join('\n').replace(/['"]ShopBundle:Order['"]/g, 'Order::class'));
    expect(app.read(SERVICE)).toContain('use Doctrine\\ORM\\EntityManagerInterface;\nuse Shop\\Entity\\Order;\n');
    expect(listed).toEqual([]);
    expect((await app.json('upgrade')).files).toEqual([]);
  });

  it('writes the full name where the short one means another class', async () => {
    const { body } = await upgraded([`new Order($manager->getRepository('ShopBundle:Order'));`]);
    expect(body).toBe(raw`new Order($manager->getRepository(\Shop\Entity\Order::class));`);
  });

  it('escapes the backslashes in DQL as each kind of string needs', async () => {
    const cases = [
      [raw`$a = 'SELECT i FROM ShopBundle:Stock\Item i';`, raw`$a = 'SELECT i FROM Shop\Entity\Stock\Item i';`],
      [raw`$a = "select i from ShopBundle:Stock\\Item i";`, raw`$a = "select i from Shop\\Entity\\Stock\\Item i";`],
      ['$a = <<<DQL\nDELETE ShopBundle:Order o\nDQL;', '$a = <<<DQL\nDELETE Shop\\\\Entity\\\\Order o\nDQL;'],
      ["$a = <<<'DQL'\nUPDATE ShopBundle:Order o\nDQL;", "$a = <<<'DQL'\nUPDATE Shop\\Entity\\Order o\nDQL;"],
      [`$a = 'SELECT o FROM ' . 'ShopBundle:Order o';`, raw`$a = 'SELECT o FROM ' . 'Shop\Entity\Order o';`],
      [
        `$a = 'SELECT o FROM ShopBundle:Order o, ShopBundle:Order p';`,
        raw`$a = 'SELECT o FROM Shop\Entity\Order o, Shop\Entity\Order p';`,
      ],
      [`$a = 'o INSTANCE OF ShopBundle:Order';`, raw`$a = 'o INSTANCE OF Shop\Entity\Order';`],
    ];
    const { body, listed } = await upgraded(cases.map(([before]) => before));
    expect(body).toBe(cases.map(([, after]) => after).join('\n'));
    expect(listed).toEqual([]);
  });

  it('leaves templates, controllers, sentences and comments alone', async () => {
    const lines = [
      `$this->render('ShopBundle:Order:show.html.twig');`,
      `$this->forward('ShopBundle:Order:show');`,
      `$route = ['_controller' => 'ShopBundle:Order'];`,
      `$template = 'ShopBundle:Order' . ':show.html.twig';`,
      `$template = 'ShopBundle:' . $name . ':show.html.twig';`,
      `$template = "ShopBundle:Order:$action";`,
      `throw new Exception('Nothing came from ShopBundle:Order at all.');`,
      `// $manager->getRepository('ShopBundle:Order');`,
    ];
    const { body, listed } = await upgraded(lines);
    expect(body).toBe(lines.join('\n'));
    expect(listed).toEqual([]);
  });

  it('lists what is computed, unknown or in an uncertain place, at its line after the write', async () => {
    const { listed } = await upgraded([
      `$manager->getRepository('ShopBundle:' . $name);`,
      `$manager->createQuery("SELECT x FROM ShopBundle:$name x");`,
      `$manager->getRepository($bundle . ':' . $name);`,
      `$manager->getRepository('VendorBundle:User');`,
      `$name = 'ShopBundle:Order';`,
      `$cache->delete('ShopBundle:Order');`,
      `/** @Audit("order", class="ShopBundle:Order") */ $x = 1;`,
      `$manager->getRepository('ShopBundle:Order');`,
    ]);
    const rules = ['computed-alias', 'computed-alias', 'computed-alias', 'alias', 'alias', 'alias', 'alias'];
    expect(listed).toEqual(rules.map((rule, index) => `${SERVICE}:${11 + index} ${rule}`));
  });

  it("writes the class of a controller's argument into its annotation", async () => {
    const { body, listed } = await upgraded([`/** @ParamConverter("order", class="ShopBundle:Order") */ $x = 1;`]);
    expect(body).toBe(raw`/** @ParamConverter("order", class="Shop\Entity\Order") */ $x = 1;`);
    expect(listed).toEqual([]);
  });

  it('lists an alias in services and in Twig', async () => {
    const files = {
      'config/services.yaml':
        "# ShopBundle:Order\nparameters:\n    entity: 'ShopBundle:Order'\n    view: ShopBundle:Order:show\n",
      'templates/a.html.twig': "{% include 'ShopBundle:Order:row.html.twig' %}\n{{ count('ShopBundle:Order') }}\n",
    };
    const result = await shop(files).json('upgrade');
    expect(aliasesOf(result)).toEqual(['config/services.yaml:3 alias', 'templates/a.html.twig:2 alias']);
  });

  it('does not guess between an entity and a document of one name', async () => {
    const app = shop({
      'src/Document/Order.php': '<?php\nnamespace Shop\\Document;\nclass Order {}\n',
      [SERVICE]: service(`$other->getRepository('ShopBundle:Order');`),
    });
    expect(aliasesOf(await app.json('upgrade'))).toEqual([`${SERVICE}:10 alias`]);
  });

  it('takes the alias that the configuration gives', async () => {
    const app = shop({
      'config/packages/doctrine.yaml': `doctrine:\n  orm:\n    mappings:\n      Main: { type: attribute, dir: '%kernel.project_dir%/src/Entity', prefix: Shop\\Entity, alias: Store, is_bundle: false }\n`,
      [SERVICE]: service(`$manager->getRepository('Store:Order');`),
    });
    await app.run('upgrade');
    expect(app.read(SERVICE)).toContain('getRepository(Order::class)');
  });

  const XML = 'src/Resources/config/doctrine/Line.orm.xml';
  const inXml = {
    'src/Entity/Order.php': '<?php\n',
    'src/Entity/Stock/Item.php': '<?php\n',
    'src/Entity/Line.php':
      '<?php\n\nnamespace Shop\\Entity;\n\nclass Line\n{\n    private $id;\n    private $next;\n}\n',
    [XML]: `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
  <entity name="Shop\\Entity\\Line">
    <id name="id" type="integer"/>
    <many-to-one field="next" target-entity="ShopBundle:Line"/>
  </entity>
</doctrine-mapping>
`,
  };

  it('replaces the target of a mapping that becomes attributes', async () => {
    const app = shop(inXml);
    const result = await app.json('upgrade');
    expect(result.diagnostics.filter(({ severity }) => severity !== 'warning' && severity !== 'notice')).toEqual([]);
    expect(app.read('src/Entity/Line.php')).toMatch(/targetEntity: (Line|self)::class/);
    expect(JSON.stringify([result.diagnostics, result.checklist])).not.toMatch(/alias|:Line/i);
  });

  it('replaces the targets, the repository and the subclasses that annotations name', async () => {
    const annotated = (namespace, marks, declaration, members = '') =>
      `<?php\n\nnamespace ${namespace};\n\nuse Doctrine\\ORM\\Mapping as ORM;\n\n/**\n * ${marks.join('\n * ')}\n */\nclass ${declaration}\n{\n${members}}\n`;
    const app = shop({
      'src/Entity/Orders.php':
        '<?php\nnamespace Shop\\Entity;\nclass Orders extends \\Doctrine\\ORM\\EntityRepository {}\n',
      'src/Entity/Stock/Item.php': annotated(
        'Shop\\Entity\\Stock',
        ['@ORM\\Entity'],
        'Item extends \\Shop\\Entity\\Order',
      ),
      'src/Entity/Order.php': annotated(
        'Shop\\Entity',
        [
          '@ORM\\Entity(repositoryClass="ShopBundle:Orders")',
          '@ORM\\InheritanceType("JOINED")',
          '@ORM\\DiscriminatorMap({"order" = "ShopBundle:Order", "item" = "ShopBundle:Stock\\Item"})',
        ],
        'Order',
        '    /** @ORM\\Id @ORM\\Column(type="integer") */\n    private $id;\n    /** @ORM\\ManyToOne(targetEntity="ShopBundle:Stock\\Item") */\n    private $item;\n',
      ),
    });
    const result = await app.json('upgrade');
    expect(JSON.stringify([result.diagnostics, result.checklist])).not.toContain('ShopBundle:');
    const order = app.read('src/Entity/Order.php');
    expect(order).toContain('repositoryClass: Orders::class');
    expect(order).toContain("['order' => Order::class, 'item' => Item::class]");
    expect(order).toContain('targetEntity: Item::class');
  });

  it('gives an alias the meaning that it has in each application of a tree', async () => {
    const one = shop({ [SERVICE]: service(`$manager->getRepository('ShopBundle:Order');`) }).snapshot();
    const under = (folder, vendor) =>
      Object.entries(one).map(([path, text]) => [`${folder}/${path}`, text.replace(/\bShop\b/g, vendor)]);
    const tree = workspace(Object.fromEntries([...under('a', 'North'), ...under('b', 'South')]));
    await tree.run('upgrade');
    expect(tree.read(`a/${SERVICE}`)).toContain('use North\\Entity\\Order;');
    expect(tree.read(`b/${SERVICE}`)).toContain('use South\\Entity\\Order;');
  });

  it('replaces the target in XML that is kept', async () => {
    const app = shop(inXml);
    await app.run('upgrade', '--keep-xml');
    expect(app.read(XML)).toBe(inXml[XML].replace('ShopBundle:Line', 'Shop\\Entity\\Line'));
  });

  it('knows the prefixes that a file without a driver registers', async () => {
    const app = shop({
      'aliases.php': raw`<?php
$config->addEntityNamespace('Shop', 'Shop\Entity');
$config->setEntityNamespaces(['Stock' => 'Shop\\Entity\\Stock', 'Plugin' => $namespace]);
`,
      [SERVICE]: service(
        [`'Shop:' . $name`, `'Plugin:' . $name`, `'Stock:Item'`]
          .map((it) => `$manager->getRepository(${it});`)
          .join('\n'),
      ),
    });
    expect(aliasesOf(await app.json('upgrade'))).toEqual([
      `${SERVICE}:11 computed-alias`,
      `${SERVICE}:12 computed-alias`,
    ]);
    expect(app.read(SERVICE)).toContain('getRepository(Item::class)');
    expect(app.read('aliases.php')).toContain('addEntityNamespace');
  });
});
