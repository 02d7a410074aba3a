<?php
// Compiles the given files, and prints the docblock and attributes that PHP finds on each declaration.

declare(strict_types=1);

error_reporting(E_ALL & ~E_WARNING);
$known = get_declared_classes();
foreach (array_slice($argv, 1) as $file) {
    require $file;
}

$found = [];
foreach (array_diff(get_declared_classes(), $known) as $name) {
    $class = new ReflectionClass($name);
    foreach ([$class, ...$class->getProperties(), ...$class->getMethods(), ...$class->getReflectionConstants()] as $it) {
        $found[$it === $class ? $name : "$name::$it->name"] = [
            'doc' => (string) $it->getDocComment(),
            'attributes' => array_map(fn ($one) => [$one->getName(), $one->getArguments()], $it->getAttributes()),
        ];
    }
}
echo json_encode($found);
