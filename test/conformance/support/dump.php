<?php
// Prints as JSON what Doctrine makes of a mapping: each class's metadata, the schema, or its SQL for a "dialect".
// usage: php dump.php '{"what": "metadata|schema|sql", "driver": "xml", "mappings": DIR, "classes": DIR, "naming": "default"}'

declare(strict_types=1);

use Doctrine\DBAL\Schema\Table;
use Doctrine\DBAL\Types\Type;
use Doctrine\ORM\EntityManager;
use Doctrine\ORM\Mapping;
use Doctrine\ORM\Tools\SchemaTool;

require_once getenv('DOCTRINE_AUTOLOAD') ?: 'Doctrine/ORM/autoload.php';
require_once __DIR__ . '/drivers.php';
require_once __DIR__ . '/connection.php';

/** ORM 3 has objects and enums where ORM 2 has arrays and strings. */
function plain(mixed $value): mixed
{
    return match (true) {
        $value instanceof SortDirection => $value === SortDirection::Ascending ? 'ASC' : 'DESC',
        $value instanceof Doctrine\DBAL\Schema\DefaultExpression => 'new ' . $value::class,
        is_object($value) => plain(get_object_vars($value)),
        is_array($value) => array_map('plain', $value),
        default => $value,
    };
}

function schemaOf(Table $table): array
{
    $facts = ['columns' => [], 'primaryKey' => $table->getPrimaryKey()?->getUnquotedColumns(), 'indexes' => [], 'foreignKeys' => []];
    foreach ($table->getColumns() as $column) {
        $facts['columns'][$column->getName()] = [
            'type' => Type::getTypeRegistry()->lookupName($column->getType()),
            'nullable' => !$column->getNotnull(),
            'length' => $column->getLength(),
            'precision' => $column->getPrecision(),
            'scale' => $column->getScale(),
            'default' => plain($column->getDefault()),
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

$configuration = configurationFor(driverFor($request->driver, $request->mappings, $request->classes));
if ($request->naming !== 'default') {
    $configuration->setNamingStrategy(new Mapping\UnderscoreNamingStrategy(CASE_LOWER, $request->naming !== 'underscore'));
}
$manager = new EntityManager(connectionFor($request->dialect ?? 'mysql'), $configuration);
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
        $result[$class->name] = plain(array_diff_key(get_object_vars($class), array_flip(['reflClass', 'reflFields', 'propertyAccessors', 'idGenerator'])));
    }
}
echo json_encode((object) $result, JSON_THROW_ON_ERROR);
