<?php
// Loads the models of an application with real Laravel, and prints as JSON the keys of the rows that each relation gives
// for the first row of its model.
// usage: php laravel-relations.php DATABASE APPLICATION

require __DIR__.'/laravel-connect.php';

spl_autoload_register(function (string $class) use ($argv) {
    if (str_starts_with($class, 'App\\')) {
        require $argv[2].'/app/'.strtr(substr($class, 4), '\\', '/').'.php';
    }
});

$loaded = [];
foreach (glob($argv[2].'/app/Models/*.php') as $file) {
    $name = basename($file, '.php');
    $class = new ReflectionClass("App\\Models\\$name");
    foreach ($class->getMethods(ReflectionMethod::IS_PUBLIC) as $method) {
        if ($method->getFileName() !== $class->getFileName() || !is_object($method->invoke($class->newInstance()))) {
            continue;
        }
        // Without a row there is nothing to load, but the database still has to accept the query.
        $class->name::has($method->name)->count();
        $row = $class->name::with($method->name)->first();
        $related = $row?->getRelation($method->name);
        $loaded["$name.$method->name"] = is_iterable($related) ? $related->modelKeys() : $related?->getKey();
    }
}
echo json_encode($loaded);
