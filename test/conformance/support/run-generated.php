<?php
// Runs the code on stdin against the generated classes in a folder and an empty SQLite database, and prints what it
// returns as JSON. Whatever Doctrine's schema validator objects to is a failure.

declare(strict_types=1);

use Doctrine\DBAL\DriverManager;
use Doctrine\ORM\Configuration;
use Doctrine\ORM\EntityManager;
use Doctrine\ORM\Mapping\Driver\AttributeDriver;
use Doctrine\ORM\Tools\SchemaTool;
use Doctrine\ORM\Tools\SchemaValidator;

require getenv('DOCTRINE_AUTOLOAD') ?: 'Doctrine/ORM/autoload.php';

$folder = $argv[1];
spl_autoload_register(static function (string $class) use ($folder): void {
    $file = "$folder/" . strtr($class, '\\', '/') . '.php';
    if (is_file($file)) {
        require_once $file;
    }
});
error_reporting(E_ALL);
set_error_handler(static fn (int $level, string $message, string $file, int $line) => error_reporting() & $level
    ? throw new ErrorException($message, 0, $level, $file, $line)
    : false);

/** For the options that take a callable. */
final class Support
{
    public static function ip(): string
    {
        return '192.0.2.7';
    }
}

/** The class of what `$action` throws. */
function thrown(callable $action): ?string
{
    try {
        $action();
    } catch (Throwable $error) {
        return $error::class;
    }

    return null;
}

/** The first column of a query's rows. */
function column(string $sql): array
{
    return $GLOBALS['em']->getConnection()->fetchFirstColumn($sql);
}

$configuration = new Configuration();
$configuration->setMetadataDriverImpl(new AttributeDriver([$folder]));
$configuration->setProxyDir(sys_get_temp_dir());
$configuration->setProxyNamespace('Proxies');
// AUTOGENERATE_EVAL, whose class differs between the versions.
$configuration->setAutoGenerateProxyClasses(3);
$em = new EntityManager(DriverManager::getConnection(['driver' => 'pdo_sqlite', 'memory' => true]), $configuration);

$errors = (new SchemaValidator($em))->validateMapping();
if ($errors !== []) {
    throw new LogicException('The schema validator objects: ' . json_encode($errors));
}
(new SchemaTool($em))->createSchema($em->getMetadataFactory()->getAllMetadata());

echo json_encode(eval('declare(strict_types=1);' . stream_get_contents(STDIN)), JSON_THROW_ON_ERROR);
