<?php
// Runs the application in the folder $argv[1], in place of Composer's autoloader.

declare(strict_types=1);

require_once getenv('DOCTRINE_AUTOLOAD') ?: 'Doctrine/ORM/autoload.php';
if (class_exists('Doctrine\ORM\Mapping\Driver\AnnotationDriver')) {
    require_once 'Doctrine/Common/Annotations/autoload.php';
}

spl_autoload_register(function (string $class) use ($argv): void {
    $file = "$argv[1]/src/" . strtr(substr($class, strlen('Shop\\')), '\\', '/') . '.php';
    if (str_starts_with($class, 'Shop\\') && is_file($file)) {
        require $file;
    }
});
error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);

require "$argv[1]/day.php";
