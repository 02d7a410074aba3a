<?php
// Prints as JSON the public methods, with their return types, and the constants of each class. One that is missing is null.
// usage: php declarations.php CLASS...

declare(strict_types=1);

require_once 'Doctrine/ORM/autoload.php';

$result = [];
foreach (array_slice($argv, 1) as $name) {
    $class = class_exists($name) || interface_exists($name) ? new ReflectionClass($name) : null;
    // PHP ignores the case of a class that is loaded already, but an autoloader does not.
    if ($class?->name !== $name) {
        $result[$name] = null;
        continue;
    }
    $result[$name] = ['public' => [], 'returns' => [], 'constants' => array_keys($class->getConstants())];
    foreach ($class->getMethods() as $method) {
        $result[$name]['returns'][$method->name] = (string) $method->getReturnType();
        if ($method->isPublic()) {
            $result[$name]['public'][] = $method->name;
        }
    }
}
echo json_encode($result);
