// The first release of each package that works with ORM 3.
const LOWEST = new Map([
  ['php', '8.1'],
  ['doctrine/orm', '3.0'],
  ['doctrine/dbal', '3.8.2'],
  ['doctrine/doctrine-bundle', '2.11'],
  ['gedmo/doctrine-extensions', '3.16'],
  ['laravel-doctrine/orm', '3.0'],
]);

/** ORM 3 needs symfony/var-exporter 6.3, and Symfony's components move together. 6.4 is the next with long support. */
const SYMFONY = '6.4';
const SYMFONY_PACKAGE = /^symfony\/(symfony|framework-bundle|doctrine-bridge|validator|serializer)$/;

export const CHECKED_PACKAGES = [
  'php',
  'symfony/symfony',
  'symfony/framework-bundle',
  'symfony/doctrine-bridge',
  'doctrine/doctrine-bundle',
  'gedmo/doctrine-extensions',
];

export const lowestRelease = (name: string): string | undefined =>
  SYMFONY_PACKAGE.test(name) ? SYMFONY : LOWEST.get(name);
