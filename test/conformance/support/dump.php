<?php
// Prints as JSON what Doctrine makes of a mapping: each class's metadata, the schema, or its SQL for a "dialect".
// usage: php dump.php '{"what": "metadata|schema|sql", "driver": "xml", "mappings": DIR, "classes": DIR, "naming": "default"}'

declare(strict_types=1);

use Doctrine\DBAL\DriverManager;
use Doctrine\DBAL\Platforms;
use Doctrine\DBAL\Schema\Table;
use Doctrine\ORM\Configuration;
use Doctrine\ORM\EntityManager;
use Doctrine\ORM\Mapping;
use Doctrine\ORM\Tools\SchemaTool;

require_once getenv('DOCTRINE_AUTOLOAD') ?: 'Doctrine/ORM/autoload.php';
require_once __DIR__ . '/drivers.php';

function schemaOf(Table $table): array
{
    $facts = ['columns' => [], 'primaryKey' => $table->getPrimaryKey()?->getUnquotedColumns(), 'indexes' => [], 'foreignKeys' => []];
    foreach ($table->getColumns() as $column) {
        $facts['columns'][$column->getName()] = [
            'type' => $column->getType()->getName(),
            'nullable' => !$column->getNotnull(),
            'length' => $column->getLength(),
            'precision' => $column->getPrecision(),
            'scale' => $column->getScale(),
            'default' => $column->getDefault(),
            'unsigned' => $column->getUnsigned(),
            'fixed' => $column->getFixed(),
            'autoincrement' => $column->getAutoincrement(),
            'comment' => $column->getComment(),
            'definition' => $column->getColumnDefinition(),
        ];
    }
    foreach ($table->getIndexes() as $index) {
        if (!$index->isPrimary()) {
            $facts['indexes'][] = ['name' => $index->getName(), 'columns' => $index->getUnquotedColumns(), 'unique' => $index->isUnique()];
        }
    }
    foreach ($table->getForeignKeys() as $key) {
        $facts['foreignKeys'][] = [
            'columns' => $key->getUnquotedLocalColumns(),
            'table' => $key->getForeignTableName(),
            'references' => $key->getUnquotedForeignColumns(),
            'onDelete' => $key->onDelete(),
        ];
    }
    sort($facts['indexes']);
    sort($facts['foreignKeys']);

    return $facts;
}

$request = json_decode($argv[1]);
set_error_handler(
    fn (int $level, string $message, string $file, int $line) => throw new ErrorException($message, 0, $level, $file, $line),
    E_WARNING | E_NOTICE,
);
error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);

$configuration = new Configuration();
$configuration->setMetadataDriverImpl(driverFor($request->driver, $request->mappings, $request->classes));
$configuration->setProxyDir(sys_get_temp_dir());
$configuration->setProxyNamespace('Proxies');
if ($request->naming !== 'default') {
    $configuration->setNamingStrategy(new Mapping\UnderscoreNamingStrategy(CASE_LOWER, $request->naming !== 'underscore'));
}
$platform = match ($request->dialect ?? 'mysql') {
    'mysql' => new Platforms\MySQL80Platform(),
    'postgresql' => new Platforms\PostgreSQL100Platform(),
    'sqlite' => new Platforms\SqlitePlatform(),
};
// The options are the test server's own.
$tableOptions = ['charset' => 'utf8mb4', 'collation' => 'utf8mb4_general_ci'];
// With the platform given, nothing connects.
$connection = DriverManager::getConnection(['driver' => 'pdo_sqlite', 'memory' => true, 'platform' => $platform, 'defaultTableOptions' => $tableOptions]);
$manager = new EntityManager($connection, $configuration);
$classes = $manager->getMetadataFactory()->getAllMetadata();

$result = [];
if ($request->what === 'sql') {
    $result['statements'] = (new SchemaTool($manager))->getCreateSchemaSql($classes);
} elseif ($request->what === 'schema') {
    foreach ((new SchemaTool($manager))->getSchemaFromMetadata($classes)->getTables() as $table) {
        $result[$table->getName()] = schemaOf($table);
    }
} else {
    foreach ($classes as $class) {
        $result[$class->name] = array_diff_key(get_object_vars($class), array_flip(['reflClass', 'reflFields', 'idGenerator']));
    }
}
echo json_encode((object) $result, JSON_THROW_ON_ERROR);
