<?php
// Runs migrations with real Laravel, and prints as JSON the catalog that they leave and the migrations that failed.
// usage: php laravel-migrate.php DATABASE_URL FILE...

use Illuminate\Database\Capsule\Manager;
use Illuminate\Support\Facades;

error_reporting(E_ALL & ~E_DEPRECATED);
require __DIR__.'/laravel-catalog.php';
if (!class_exists(Manager::class)) {
    require 'Illuminate/Database/autoload.php';
    require_once 'Doctrine/DBAL/autoload.php';
}

$url = parse_url($argv[1]);
$isMysql = $url['scheme'] === 'mysql';
$capsule = new Manager();
$capsule->addConnection([
    'driver' => $isMysql ? 'mysql' : 'pgsql',
    'host' => $url['host'],
    'port' => $url['port'],
    'username' => $url['user'],
    'password' => $url['pass'],
    'database' => substr($url['path'], 1),
    'charset' => $isMysql ? 'utf8mb4' : 'utf8',
    'collation' => 'utf8mb4_unicode_ci',
    'strict' => false,
    'prefix' => '',
]);
$capsule->bootEloquent();
$container = $capsule->getContainer();
$container->instance('db', $capsule->getDatabaseManager());
$container->bind('db.schema', fn () => $capsule->getConnection()->getSchemaBuilder());
Facades\Facade::setFacadeApplication($container);
class_alias(Facades\Schema::class, 'Schema');
class_alias(Facades\DB::class, 'DB');

$failures = [];
foreach (array_slice($argv, 2) as $file) {
    try {
        $before = get_declared_classes();
        $migration = (fn () => require $file)();
        if (!is_object($migration)) {
            $classes = array_filter(array_diff(get_declared_classes(), $before), fn ($class) => (new ReflectionClass($class))->getFileName() === realpath($file));
            $migration = $classes ? new (end($classes))() : null;
        }
        if ($migration && method_exists($migration, 'up')) {
            $migration->up();
        }
    } catch (Throwable $error) {
        $failures[] = basename($file).': '.$error->getMessage();
    }
}
echo "\n", json_encode(['failures' => $failures, 'lines' => catalogLines($capsule->getConnection()->getPdo())], JSON_INVALID_UTF8_SUBSTITUTE);
