<?php
// Starts real Laravel as $capsule, on the database URL or the SQLite file that is the script's first argument.

use Illuminate\Database\Capsule\Manager;
use Illuminate\Support\Facades;

error_reporting(E_ALL & ~E_DEPRECATED);
if (!class_exists(Manager::class)) {
    require 'Illuminate/Database/autoload.php';
    require_once 'Doctrine/DBAL/autoload.php';
}

$url = parse_url($argv[1]);
$isMysql = ($url['scheme'] ?? '') === 'mysql';
$capsule = new Manager();
$capsule->addConnection(!isset($url['scheme']) ? ['driver' => 'sqlite', 'database' => $argv[1], 'foreign_key_constraints' => true] : [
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
