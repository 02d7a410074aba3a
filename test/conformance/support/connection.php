<?php
// A connection that writes the SQL of any dialect without a server, on DBAL 3 and 4. SQLite in memory is behind it.

declare(strict_types=1);

use Doctrine\DBAL\Connection;
use Doctrine\DBAL\DriverManager;
use Doctrine\DBAL\Platforms;

final class DialectConnection extends Connection
{
    public function getDatabasePlatform(): Platforms\AbstractPlatform
    {
        return $this->getParams()['platform'];
    }
}

function connectionFor(string $dialect): Connection
{
    $platform = match ($dialect) {
        'mysql' => new Platforms\MySQL80Platform(),
        'postgresql' => class_exists(Platforms\PostgreSQL120Platform::class)
            ? new Platforms\PostgreSQL120Platform()
            : new Platforms\PostgreSQL100Platform(),
        'sqlite' => class_exists('Doctrine\DBAL\Platforms\SQLitePlatform') ? new Platforms\SQLitePlatform() : new Platforms\SqlitePlatform(),
    };
    $connection = DriverManager::getConnection([
        'driver' => 'pdo_sqlite',
        'memory' => true,
        'platform' => $platform,
        'wrapperClass' => DialectConnection::class,
        // The options are the test server's own.
        'defaultTableOptions' => ['charset' => 'utf8mb4', 'collation' => 'utf8mb4_general_ci'],
    ]);
    // DBAL 4 asks PostgreSQL for its schema.
    $connection->getNativeConnection()->sqliteCreateFunction('current_schema', fn () => 'public');

    return $connection;
}
