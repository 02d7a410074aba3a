<?php
// Saves a post with the classes in the folder $argv[1], and prints as JSON what Doctrine then reads back.

declare(strict_types=1);

use App\Entity\{Post, Tag, User, Video};
use Doctrine\DBAL\DriverManager;
use Doctrine\ORM\{Configuration, EntityManager};
use Doctrine\ORM\Mapping\Driver\AttributeDriver;
use Doctrine\ORM\Tools\SchemaTool;

require_once getenv('DOCTRINE_AUTOLOAD') ?: 'Doctrine/ORM/autoload.php';
error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);
spl_autoload_register(function (string $class) use ($argv): void {
    $file = "$argv[1]/" . substr($class, strlen('App\\Entity\\')) . '.php';
    if (str_starts_with($class, 'App\\Entity\\') && is_file($file)) {
        require $file;
    }
});

$configuration = new Configuration();
$configuration->setMetadataDriverImpl(new AttributeDriver([$argv[1]]));
$configuration->setProxyDir(sys_get_temp_dir());
$configuration->setProxyNamespace('Proxies');
$configuration->setAutoGenerateProxyClasses(3);
$connection = DriverManager::getConnection(['driver' => 'pdo_sqlite', 'memory' => true], $configuration);
$manager = new EntityManager($connection, $configuration);
(new SchemaTool($manager))->createSchema($manager->getMetadataFactory()->getAllMetadata());

$save = function (object $entity, array $values) use ($manager): object {
    foreach ($values as $name => $value) {
        $manager->getClassMetadata($entity::class)->setFieldValue($entity, $name, $value);
    }
    $manager->persist($entity);

    return $entity;
};
$save(new Video(), [
    'title' => 'Hello',
    'author' => $save(new User(), ['name' => 'Ada']),
    'tags' => new Doctrine\Common\Collections\ArrayCollection([$save(new Tag(), ['label' => 'news'])]),
]);
$manager->flush();
$manager->clear();

$query = 'SELECT p.title, a.name, t.label FROM ' . Post::class . ' p JOIN p.author a JOIN p.tags t';
echo json_encode($manager->createQuery("$query WHERE p INSTANCE OF " . Video::class)->getArrayResult());
