<?php

// Runs the migration in a folder on a database: run-migration.php FOLDER NAMESPACE URL-OR-FILE up|down
// It uses Doctrine Migrations if ORMSHIFT_TEST_DOCTRINE_MIGRATIONS names its source folder, and otherwise a stand-in.
// Debian has no package of it.

namespace StandIn {
    use Doctrine\DBAL\Connection;
    use Doctrine\DBAL\Schema\Schema;

    abstract class AbstractMigration
    {
        public array $statements = [];

        public function __construct(protected Connection $connection) {}

        abstract public function up(Schema $schema): void;

        public function isTransactional(): bool { return true; }

        public function preUp(Schema $schema): void {}

        public function postUp(Schema $schema): void {}

        public function preDown(Schema $schema): void {}

        public function postDown(Schema $schema): void {}

        protected function addSql(string $sql): void { $this->statements[] = $sql; }
    }
}

namespace {
    use Doctrine\DBAL\DriverManager;
    use Doctrine\DBAL\Schema\Schema;
    use Doctrine\Migrations\Configuration\Connection\ExistingConnection;
    use Doctrine\Migrations\Configuration\Migration\ConfigurationArray;
    use Doctrine\Migrations\DependencyFactory;
    use Doctrine\Migrations\MigratorConfiguration;

    require_once 'Doctrine/ORM/autoload.php';

    [, $folder, $namespace, $source, $direction] = $argv;
    $url = parse_url($source);
    $connection = DriverManager::getConnection(isset($url['host']) ? [
        'driver' => $url['scheme'] === 'mysql' ? 'pdo_mysql' : 'pdo_pgsql',
        'host' => $url['host'],
        'port' => $url['port'],
        'user' => $url['user'],
        'password' => $url['pass'],
        'dbname' => substr($url['path'], 1),
        'charset' => $url['scheme'] === 'mysql' ? 'utf8mb4' : 'utf8',
    ] : ['driver' => 'pdo_sqlite', 'path' => $source]);
    $isSqlite = !isset($url['host']);
    if ($isSqlite) {
        $connection->executeStatement('PRAGMA foreign_keys = ON');
    }

    if ($library = getenv('ORMSHIFT_TEST_DOCTRINE_MIGRATIONS')) {
        require_once 'Symfony/Component/Stopwatch/autoload.php';
        require_once 'Symfony/Component/VarExporter/autoload.php';
        spl_autoload_register(static function (string $class) use ($library): void {
            if (str_starts_with($class, 'Doctrine\\Migrations\\')) {
                require $library . '/' . strtr(substr($class, strlen('Doctrine\\Migrations\\')), '\\', '/') . '.php';
            }
        });
        $configuration = new ConfigurationArray(['migrations_paths' => [$namespace => $folder]]);
        $factory = DependencyFactory::fromConnection($configuration, new ExistingConnection($connection));
        $factory->getMetadataStorage()->ensureInitialized();
        $version = $factory->getVersionAliasResolver()->resolveVersionAlias($direction === 'up' ? 'latest' : 'first');
        $plan = $factory->getMigrationPlanCalculator()->getPlanUntilVersion($version);
        $factory->getMigrator()->migrate($plan, new MigratorConfiguration());
    } else {
        class_alias(StandIn\AbstractMigration::class, 'Doctrine\Migrations\AbstractMigration');
        [$file] = glob("$folder/Version*.php");
        require $file;
        $migration = new ($namespace . '\\' . basename($file, '.php'))($connection);
        $run = static function () use ($migration, $connection, $direction): void {
            foreach (["pre$direction", $direction] as $method) {
                $migration->$method(new Schema());
            }
            array_map($connection->executeQuery(...), $migration->statements);
            $migration->{"post$direction"}(new Schema());
        };
        $migration->isTransactional() ? $connection->transactional($run) : $run();
    }

    if ($isSqlite && !$connection->fetchOne('PRAGMA foreign_keys')) {
        throw new RuntimeException('The migration left foreign keys switched off.');
    }
}
