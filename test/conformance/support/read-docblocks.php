<?php
// Prints, for each class of a file, the short names of the annotations that Doctrine's reader finds on it.

require_once 'Doctrine/ORM/autoload.php';
require_once 'Doctrine/Common/Annotations/autoload.php';
require $argv[1];

$reader = new Doctrine\Common\Annotations\AnnotationReader();
$found = [];
foreach (get_declared_classes() as $name) {
    $class = new ReflectionClass($name);
    if ($class->getFileName() === realpath($argv[1])) {
        $found[$name] = array_map(
            fn ($annotation) => (new ReflectionClass($annotation))->getShortName(),
            $reader->getClassAnnotations($class),
        );
    }
}
echo json_encode($found);
