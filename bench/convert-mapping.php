<?php
// Runs Doctrine ORM 2's orm:convert-mapping on the tree in the working folder.
// Usage: php convert-mapping.php xml|yaml|annotations xml|yaml OUT

declare(strict_types=1);

use Doctrine\Common\Annotations\AnnotationReader;
use Doctrine\DBAL\DriverManager;
use Doctrine\ORM\EntityManager;
use Doctrine\ORM\Mapping\Driver\AnnotationDriver;
use Doctrine\ORM\Mapping\Driver\XmlDriver;
use Doctrine\ORM\Mapping\Driver\YamlDriver;
use Doctrine\ORM\Tools\Console\ConsoleRunner;
use Doctrine\ORM\Tools\Console\EntityManagerProvider\SingleManagerProvider;
use Symfony\Component\Console\Input\ArrayInput;

require 'Doctrine/ORM/autoload.php';
require 'Doctrine/Common/Annotations/autoload.php';
ini_set('memory_limit', '-1');
error_reporting(E_ALL & ~E_DEPRECATED);

$settings = new Doctrine\ORM\Configuration();
$settings->setProxyNamespace('Unused');
$settings->setProxyDir('unused');
$settings->setMetadataDriverImpl(match ($argv[1]) {
    'annotations' => new AnnotationDriver(new AnnotationReader(), 'src'),
    'yaml' => new YamlDriver('config'),
    'xml' => new XmlDriver('config'),
});
$connection = DriverManager::getConnection(['driver' => 'pdo_sqlite', 'memory' => true]);

ConsoleRunner::createApplication(new SingleManagerProvider(new EntityManager($connection, $settings)))->run(
    new ArrayInput(['command' => 'orm:convert-mapping', 'to-type' => $argv[2], 'dest-path' => $argv[3], '--quiet' => true]),
);
