<?php
// Doctrine's own drivers, set up over a folder.

declare(strict_types=1);

use Doctrine\Common\Annotations\AnnotationReader;
use Doctrine\Common\Annotations\DocParser;
use Doctrine\ORM\Configuration;
use Doctrine\ORM\Mapping\Driver;
use Doctrine\Persistence\Mapping\Driver\MappingDriver;
use Doctrine\Persistence\Mapping\Driver\PHPDriver;
use Doctrine\Persistence\Mapping\Driver\StaticPHPDriver;

/** @return list<string> */
function filesIn(string $folder, string $pattern): array
{
    $paths = array_keys(iterator_to_array(new RecursiveIteratorIterator(new RecursiveDirectoryIterator($folder, FilesystemIterator::SKIP_DOTS))));
    sort($paths);

    return array_values(preg_grep($pattern, $paths));
}

/** Loads classes from wherever they are declared under `$folder`. */
function autoloadFrom(string $folder): void
{
    $declared = [];
    foreach (filesIn($folder, '/\.php$/') as $file) {
        $code = file_get_contents($file);
        $prefix = preg_match('/\bnamespace\s+([\w\\\\]+)\s*[;{]/', $code, $found) ? "$found[1]\\" : '';
        preg_match_all('/(?:^|[\]};]|<\?php)\s*(?:(?:final|abstract|readonly)\s+)*(?:class|trait|interface|enum)\s+(\w+)/m', $code, $found);
        foreach ($found[1] as $name) {
            $declared[$prefix . $name] = $file;
        }
    }
    spl_autoload_register(function (string $class) use ($declared): void {
        if (isset($declared[$class])) {
            require_once $declared[$class];
        }
    });
}

/** The plain driver for .dcm files, and the simplified one for .orm files, whose names must fit their classes. */
function fileDriver(string $kind, string $extension, string $folder): MappingDriver
{
    $simplified = filesIn($folder, "/\\.orm\\.$extension$/");
    if (!$simplified) {
        $driver = "Doctrine\\ORM\\Mapping\\Driver\\{$kind}Driver";

        return new $driver(array_unique(array_map('dirname', filesIn($folder, "/\\.dcm\\.$extension$/"))));
    }
    $prefixes = [];
    foreach ($simplified as $file) {
        $tail = preg_quote(strtr(basename($file, ".orm.$extension"), '.', '\\'), '/');
        preg_match("/(?:^| name=\")([\\w\\\\]+)\\\\{$tail}[\":]/m", file_get_contents($file), $found);
        $prefixes[dirname($file)] ??= $found[1] ?? '';
    }
    $driver = "Doctrine\\ORM\\Mapping\\Driver\\Simplified{$kind}Driver";

    return new $driver($prefixes);
}

function annotationDriver(string $folder): MappingDriver
{
    require_once 'Doctrine/Common/Annotations/autoload.php';
    $parser = new DocParser();
    $parser->setIgnoreNotImportedAnnotations(true);

    return new Driver\AnnotationDriver(new AnnotationReader($parser), [$folder]);
}

function driverFor(string $name, string $mappings, string $classes): MappingDriver
{
    autoloadFrom($classes);

    return match ($name) {
        'xml' => fileDriver('Xml', 'xml', $mappings),
        'yaml' => fileDriver('Yaml', 'yml', $mappings),
        'annotations' => annotationDriver($mappings),
        'attributes' => new Driver\AttributeDriver([$mappings]),
        'php' => new PHPDriver([$mappings]),
        'static-php' => new StaticPHPDriver([$mappings]),
    };
}

function configurationFor(MappingDriver $driver): Configuration
{
    $configuration = new Configuration();
    $configuration->setMetadataDriverImpl($driver);
    if (method_exists($configuration, 'enableNativeLazyObjects') && PHP_VERSION_ID >= 80400) {
        $configuration->enableNativeLazyObjects(true);
    } else {
        $configuration->setProxyDir(sys_get_temp_dir());
        $configuration->setProxyNamespace('Proxies');
    }

    return $configuration;
}
