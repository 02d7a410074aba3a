<?php
// Runs migrations with real Laravel, and prints as JSON the catalog that they leave and the migrations that failed.
// usage: php laravel-migrate.php DATABASE [--down] FILE...

require __DIR__.'/laravel-connect.php';
require __DIR__.'/laravel-catalog.php';

$way = ($argv[2] ?? '') === '--down' ? 'down' : 'up';
$failures = [];
foreach (array_slice($argv, $way === 'down' ? 3 : 2) as $file) {
    try {
        $before = get_declared_classes();
        $migration = (fn () => require $file)();
        if (!is_object($migration)) {
            $classes = array_filter(array_diff(get_declared_classes(), $before), fn ($class) => (new ReflectionClass($class))->getFileName() === realpath($file));
            $migration = $classes ? new (end($classes))() : null;
        }
        if ($migration && method_exists($migration, $way)) {
            $migration->$way();
        }
    } catch (Throwable $error) {
        $failures[] = basename($file).': '.$error->getMessage();
    }
}
echo "\n", json_encode(['failures' => $failures, 'lines' => isset($url['scheme']) ? catalogLines($capsule->getConnection()->getPdo()) : []], JSON_INVALID_UTF8_SUBSTITUTE);
