<?php
// Prints as JSON the parameters of each of Doctrine's mapping attributes, and the names of DBAL's types.

declare(strict_types=1);

use Doctrine\DBAL\Types\Type;
use Doctrine\ORM\Mapping\MappingAttribute;

require_once 'Doctrine/ORM/autoload.php';

$constructors = [];
foreach (glob(dirname((new ReflectionClass(MappingAttribute::class))->getFileName()) . '/*.php') as $file) {
    // The folder also has classes that do not load on every release of DBAL.
    if (!preg_match('/\bimplements\s+MappingAttribute\b/', file_get_contents($file))) {
        continue;
    }
    $class = new ReflectionClass('Doctrine\\ORM\\Mapping\\' . basename($file, '.php'));
    $constructors[$class->getShortName()] = array_column($class->getConstructor()?->getParameters() ?? [], 'name');
}
echo json_encode(['constructors' => $constructors, 'types' => array_keys(Type::getTypesMap())], JSON_THROW_ON_ERROR);
