<?php
// Prints as JSON what Doctrine holds against each folder of classes: its validator's errors, or what it throws.
// usage: php validate.php FOLDER-OF-FOLDERS

declare(strict_types=1);

use Doctrine\DBAL\DriverManager;
use Doctrine\ORM\EntityManager;
use Doctrine\ORM\Tools\SchemaTool;
use Doctrine\ORM\Tools\SchemaValidator;

require_once getenv('DOCTRINE_AUTOLOAD') ?: 'Doctrine/ORM/autoload.php';
require_once __DIR__ . '/drivers.php';

error_reporting(E_ERROR);

$result = [];
foreach (glob("$argv[1]/*") as $folder) {
    $configuration = configurationFor(driverFor('attributes', $folder, $folder));
    $manager = new EntityManager(DriverManager::getConnection(['driver' => 'pdo_sqlite', 'memory' => true]), $configuration);
    $complaints = [];
    try {
        $complaints = array_merge(...array_values((new SchemaValidator($manager))->validateMapping()));
        (new SchemaTool($manager))->getSchemaFromMetadata($manager->getMetadataFactory()->getAllMetadata());
    } catch (Throwable $thrown) {
        $complaints[] = $thrown->getMessage();
    }
    $result[basename($folder)] = $complaints;
}
echo json_encode($result, JSON_THROW_ON_ERROR);
