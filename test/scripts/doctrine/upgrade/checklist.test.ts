import { describe, expect, it } from 'vitest';
import { SERVICE, service, shop } from './shop.js';

/** Each line that should be listed ends in a comment with its rules. All others must not be listed. */
async function expectAsMarked(files) {
  const { checklist } = await shop(files).json('upgrade', '--dry-run');
  const marked = Object.entries(files).flatMap(([file, text]) =>
    text.split('\n').flatMap(
      (line, index) =>
        /\/\/ ! (.*)/
          .exec(line)?.[1]
          .split(' ')
          .map((rule) => `${file}:${index + 1} ${rule}`) ?? [],
    ),
  );
  const listed = checklist.filter(({ file }) => file in files).map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  expect(listed.sort()).toEqual(marked.sort());
}

describe('the step checklist', () => {
  it('lists calls of the entity manager, and not those of other objects, comments or strings', () =>
    expectAsMarked({
      [SERVICE]: service(
        `$manager->flush($order); // ! flush-argument
        $manager->flush();
        $manager->flush(null);
        $manager?->merge($order); // ! merge
        $manager->clear(Order::class); // ! clear-argument
        $this->getDoctrine()->getManager()->flush($order); // ! flush-argument
        $this->get('doctrine.orm.entity_manager')->transactional($work); // ! transactional
        $this->get('doctrine_mongodb')->getManager()->merge($order);
        $cache->clear('orders');
        $em->merge($order);
        $copy = $manager;
        array_map(function ($order) use ($copy) { $copy->merge($order); }, []); // ! merge
        array_map(function ($manager) { $manager->merge($order); }, []);
        $copy = new Basket();
        $copy->merge($order);
        /* $manager->merge($order); */
        echo '$manager->merge($order)';`,
        '\\Doctrine\\ODM\\MongoDB\\DocumentManager $em',
      ),
    }));

  it("does not list a method that one of the application's repositories declares", () =>
    expectAsMarked({
      [SERVICE]: service(`$manager->getRepository(Order::class)->clear();
        $manager->getRepository(Order::class)->createNamedQuery('open'); // ! named-query`),
      'src/Orders.php': '<?php\nclass Orders extends Doctrine\\ORM\\EntityRepository { function clear() {} }',
    }));

  it('lists mappings that are used as arrays, once for each function', () =>
    expectAsMarked({
      [SERVICE]: service(
        `$metadata = $manager->getClassMetadata(Order::class);
        foreach ($metadata->getAssociationMappings() as $name => $mapping) {
            echo $name['x'], $mapping->targetEntity, count($metadata->fieldMappings), $metadata->table['name'];
            echo $mapping['mappedBy']; // ! mapping-as-array
            echo $mapping['inversedBy'];
            array_key_exists('joinColumns', $mapping); // ! mapping-as-array
        }`,
        '',
        `function length(\\Doctrine\\ORM\\Event\\LoadClassMetadataEventArgs $event) {
            isset($event->getClassMetadata()->fieldMappings['name']);
            return $event->getClassMetadata()->fieldMappings['name']['length']; // ! mapping-as-array
        }
        function ofDocument($dm) { return $dm->getClassMetadata('Page')->getFieldMapping('name')['type']; }`,
      ),
    }));

  it('lists PARTIAL, and what doctrine/common had, unless the packages have them', async () => {
    const files = {
      [SERVICE]: service(`// SELECT PARTIAL o.{id}
        $builder->select('partial o.{id, name}'); // ! partial-dql
        \\Doctrine\\Common\\Util\\ClassUtils::getClass($order); // ! doctrine-common`),
    };
    await expectAsMarked(files);
    const manifest = JSON.stringify({ require: { 'doctrine/orm': '^3.3', 'doctrine/common': '^3' } });
    expect((await shop({ ...files, 'composer.json': manifest }).json('upgrade')).checklist).toEqual([]);
  });

  it('lists parameters that DBAL binds differently', () =>
    expectAsMarked({
      [SERVICE]: service(`$connection = $manager->getConnection();
        $connection->prepare($sql)->bindValue(':id', 1, \\PDO::PARAM_INT); // ! dbal-pdo-type
        $pdo->prepare($sql)->bindValue(':id', 1, \\PDO::PARAM_INT);
        $connection->executeQuery($sql, [':id' => 1]); // ! dbal-parameter-colon
        $connection->executeQuery($sql, ['id' => ':id', ':name']);
        $connection->createQueryBuilder()->setParameter(':id', 1); // ! dbal-parameter-colon
        $manager->createQueryBuilder()->update(Order::class, 'o')->setParameter(':id', 1);
        $connection->createQueryBuilder()->update('orders', 'o'); // ! dbal-table-alias`),
    }));

  it('lists the signatures of walkers, strategies and repositories that no longer fit', () =>
    expectAsMarked({
      'src/Extensions.php': `<?php
namespace Shop;
use Doctrine\\ORM\\{EntityRepository, Mapping, Query};
class IndexWalker extends Query\\SqlWalker {
    public function walkFromClause($from) {} // ! return-type
    public function walkJoin($join): string {}
    public function walkWhereClause($where): ?string {} // ! return-type
}
class CountWalker extends Query\\TreeWalkerAdapter {
    public function walkSelectStatement($select) {} // ! return-type
}
class Stranger extends Walker {
    public function walkSelectStatement($select) {}
}
class Names implements Mapping\\NamingStrategy {
    public function joinColumnName($property): string {} // ! parameters
}
class Quotes extends Mapping\\DefaultQuoteStrategy {
    public function getJoinColumnName(array $column, $class, $platform): string {} // ! parameters
}
class Orders extends EntityRepository {
    public function count(array $criteria): int {} // ! parameters
}
class Items extends EntityRepository {
    public function count(array $criteria = []): int {}
}
class Bytes extends \\Doctrine\\DBAL\\Types\\Type {
    public function getBindingType(): int {} // ! return-type
}`,
    }));

  it("gives the return types of a custom type's own parent, and lists the exceptions that it makes", async () => {
    const app = shop({
      'src/MomentType.php': `<?php
namespace Shop;
use Doctrine\\DBAL\\Types\\{ConversionException, DateTimeImmutableType};
class MomentType extends DateTimeImmutableType {
    public function convertToDatabaseValue($value, $platform): mixed {}
    public function convertToPHPValue($value, $platform) {
        throw ConversionException::conversionFailed($value, 'moment');
    }
}`,
    });
    const { checklist } = await app.json('upgrade', '--dry-run');
    expect(checklist.map(({ line, message }) => `${line} ${message}`).sort()).toEqual([
      expect.stringMatching(/^5 .* return type \?string\.$/),
      expect.stringMatching(/^6 .* return type \?DateTimeImmutable\.$/),
      '7 Since DBAL 4, ConversionException has no conversionFailed().',
    ]);
  });

  it("passes over Laravel's stubs for editors", () =>
    expectAsMarked({ '_ide_helper.php': service('$manager->merge($order);') }));

  it("follows laravel-doctrine's facades, under the names that the application gives them", () =>
    expectAsMarked({
      'config/app.php': `<?php return ['aliases' => ['Db' => LaravelDoctrine\\ORM\\Facades\\EntityManager::class]];`,
      [SERVICE]: service(`\\Db::flush($order); // ! flush-argument
        \\Db::getConnection()->executeUpdate(''); // ! dbal-execute
        \\LaravelDoctrine\\ORM\\Facades\\Registry::getManager()->merge($order); // ! merge
        \\Cache::flush($order);`),
    }));

  it('tells the query builder from a query and from the builder of DBAL', () =>
    expectAsMarked({
      [SERVICE]: service(`$builder = $manager->createQueryBuilder()->select('o');
        $builder->where('1')->setParameters(['a' => 1]); // ! set-parameters-array
        $values = array('a' => 1);
        $builder->setParameters($values); // ! set-parameters-array
        $builder->setParameters(new ArrayCollection([]));
        $builder->getQuery()->setParameters(['a' => 1])->execute();
        $builder->getQuery()->iterate(); // ! iterate
        $sql = $manager->getConnection()->createQueryBuilder()->setParameters(['a' => 1]);
        $sql->execute()->fetchColumn(); // ! dbal-execute dbal-fetch
        $statement = $manager->getConnection()->prepare('');
        $statement->executeQuery([1]); // ! dbal-statement-parameters
        (new \\PDO(''))->prepare('')->execute();
        \\Doctrine\\DBAL\\DriverManager::getConnection(['url' => $url]); // ! dbal-url`),
    }));

  it('follows properties and methods into parents, and leaves a method that the application declares', () =>
    expectAsMarked({
      'src/Base.php': `<?php namespace Shop;
        use Doctrine\\{ORM\\EntityManager as Manager, DBAL\\Connection};
        class Base {
          /** @var Manager */
          protected $documented;
          public function __construct(protected Connection $promoted, Manager $given) { $this->assigned = $given; }
          protected function store() { return $this->assigned; }
        }`,
      'src/Store.php': `<?php namespace Shop;
        class Store extends \\Doctrine\\ORM\\Decorator\\EntityManagerDecorator { public function merge($it) {} }`,
      'src/Child.php': `<?php namespace Shop;
        class Child extends Base { function run(Store $own) {
          $this->documented->merge($a); // ! merge
          $this->promoted->fetchAll(''); // ! dbal-fetch
          $this->store()->merge($a); // ! merge
          $own->merge($a);
          $entityManager = $this->get('Shop\\Store');
          $entityManager->merge($a);
          $own->flush($a); // ! flush-argument
        } }`,
    }));

  it('lists a removed class where it is first used, and the removed methods of events', () =>
    expectAsMarked({
      'src/Listener.php': `<?php namespace Shop;
        use Doctrine\\ORM\\Event\\{LifecycleEventArgs, LoadClassMetadataEventArgs};
        use Doctrine\\ORM\\Mapping\\ClassMetadataInfo;
        use Doctrine\\ORM\\ORMException;
        class Listener {
          /** @throws ORMException */
          function a(LifecycleEventArgs $event) { // ! lifecycle-event-args
            $event->getEntityManager(); // ! event-entity-manager
            $event->getEntity(); // ! event-entity
          }
          function b(LoadClassMetadataEventArgs $event, LifecycleEventArgs $other) {
            $event->getEntityManager();
            return ClassMetadataInfo::ONE_TO_ONE; // ! class-metadata-info
          }
        }`,
    }));

  it("lists what breaks in the subclasses of Doctrine's classes", () =>
    expectAsMarked({
      'src/Rand.php': `<?php namespace Shop;
        use Doctrine\\ORM\\Query\\{Lexer, Parser, AST\\Functions\\FunctionNode};
        class Rand extends FunctionNode {
          function parse(Parser $parser) { // ! return-type
            $parser->match(Lexer::T_IDENTIFIER); // ! lexer-constant
            $parser->getLexer()->lookahead['type']; // ! lexer-token
          }
          function getSql($walker): string {}
        }
        class Orders extends \\Doctrine\\ORM\\EntityRepository {
          function all() { return $this->_em; } // ! repository-property
        }
        class Other { function parse() { return $this->_em; } }`,
    }));

  it('lists code that reads mapping annotations, and templates that write them', () =>
    expectAsMarked({
      [SERVICE]:
        service(`$reader->getPropertyAnnotation($property, 'Doctrine\\ORM\\Mapping\\Column'); // ! reads-annotation
        $code = '/** @ORM\\Column */'; // ! writes-annotation`),
      'skeleton/Entity.php.twig': '/**\n * @ORM\\Entity // ! writes-annotation\n */\nclass {{ name }} {}',
    }));

  it('lists a generated proxy as a whole', () =>
    expectAsMarked({
      'proxies/__CG__Order.php': `<?php\nnamespace Proxies\\__CG__\\Shop; // ! generated-proxy
        class Order implements \\Doctrine\\ORM\\Proxy\\Proxy {}`,
    }));

  it('passes over files that are no valid PHP, and classes that extend each other', () =>
    expectAsMarked({
      'src/Broken.php': '<?php use A\\{; ) } class { function $a->flush($b, "',
      'src/Loop.php': '<?php class Loop extends Loop { function a() { $x = $x->a(); return $this->a()->merge($x); } }',
    }));

  it('lists a subclass of a removed driver where it is made, and the mappings of Silex', () =>
    expectAsMarked({
      'src/FastDriver.php': `<?php
namespace Shop;
class FastDriver extends \\Doctrine\\ORM\\Mapping\\Driver\\YamlDriver {} // ! removed-driver
`,
      [SERVICE]: service(
        `$driver = new FastDriver($locator); // ! removed-driver
        $printer = new PrinterDriver();
        $mappings[] = array('type' => 'yml', 'namespace' => 'Shop', 'path' => $paths); // ! removed-driver
        $routes[] = ['type' => 'annotation', 'resource' => $path];`,
      ),
    }));
});
