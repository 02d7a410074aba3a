<?php
// Prints as JSON what Symfony's validator and serializer read from the classes of a folder, in both notations.

use Doctrine\Common\Annotations\AnnotationReader;
use Symfony\Component\Serializer\Mapping as Serializer;
use Symfony\Component\Validator\Mapping as Validator;

require_once 'Doctrine/Common/Annotations/autoload.php';
require_once 'Symfony/Component/Validator/autoload.php';
require_once 'Symfony/Component/Serializer/autoload.php';
require_once 'Symfony/Component/ExpressionLanguage/autoload.php';
require_once 'Symfony/Component/Intl/autoload.php';
require_once 'Symfony/Component/PropertyAccess/autoload.php';
require_once 'Symfony/Bridge/Doctrine/autoload.php';

/** Objects as arrays, with their class and their private properties. */
function plain(mixed $value): mixed
{
    if (is_array($value)) {
        return array_map('plain', $value);
    }
    if (!is_object($value)) {
        return $value;
    }
    $properties = [];
    foreach ((array) $value as $name => $inner) {
        $properties[preg_replace('/^\0.*\0/', '', $name)] = plain($inner);
    }
    ksort($properties);

    return ['class' => $value::class, 'properties' => $properties];
}

function metadataOf(string $class, AnnotationReader $reader): array
{
    (new Validator\Loader\AnnotationLoader($reader))->loadClassMetadata($validator = new Validator\ClassMetadata($class));
    (new Serializer\Loader\AnnotationLoader($reader))->loadClassMetadata($serializer = new Serializer\ClassMetadata($class));

    return plain(['validator' => $validator, 'serializer' => $serializer]);
}

if (realpath($argv[0]) === __FILE__) {
    AnnotationReader::addGlobalIgnoredNamespace('Doctrine\ORM');
    spl_autoload_register(function (string $class) use ($argv): void {
        $file = $argv[1].'/'.strtr(substr($class, strlen('App\\')), '\\', '/').'.php';
        if (str_starts_with($class, 'App\\') && is_file($file)) {
            require $file;
        }
    });
    $classes = array_slice($argv, 2);
    $metadata = array_map(fn (string $class) => metadataOf($class, new AnnotationReader()), $classes);
    echo json_encode(array_combine($classes, $metadata), JSON_PRESERVE_ZERO_FRACTION | JSON_THROW_ON_ERROR);
}
