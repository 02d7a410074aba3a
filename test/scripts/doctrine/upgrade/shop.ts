// A Symfony application with the entities ShopBundle:Order and ShopBundle:Stock\Item, for the steps that read its code.
import { workspace } from '../../../support/workspace.js';

const entity = (namespace, name) => `<?php

namespace ${namespace};

use Doctrine\\ORM\\Mapping as ORM;

#[ORM\\Entity]
class ${name}
{
    #[ORM\\Id, ORM\\Column]
    private int $id;
}
`;

export const shop = (files = {}) =>
  workspace({
    'composer.json': JSON.stringify({
      require: { 'doctrine/orm': '^2.14' },
      autoload: { 'psr-4': { 'Shop\\': 'src/' } },
    }),
    'config/bundles.php': "<?php\nreturn [Shop\\ShopBundle::class => ['all' => true]];\n",
    'config/packages/doctrine.yaml': 'doctrine:\n    orm:\n        auto_mapping: true\n',
    'src/ShopBundle.php': '<?php\nnamespace Shop;\nclass ShopBundle {}\n',
    'src/Entity/Order.php': entity('Shop\\Entity', 'Order'),
    'src/Entity/Stock/Item.php': entity('Shop\\Entity\\Stock', 'Item'),
    ...files,
  });

export const SERVICE = 'src/Service.php';

/** A class whose method has `body` from line 10 on. */
export const service = (body, parameters = '', members = '') => `<?php

namespace Shop;

use Doctrine\\ORM\\EntityManagerInterface;

class Service
{
    public function run(EntityManagerInterface $manager${parameters && `, ${parameters}`}) {
${body}
    }
${members}
}
`;
