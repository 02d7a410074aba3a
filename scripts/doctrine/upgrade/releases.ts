// The first release of each package that works with ORM 3, by its composer.json and its changelog.
import { isAtLeast, type Release } from 'ormshift/kit';

const LOWEST = new Map([
  ['php', '8.1'],
  ['doctrine/orm', '3.0'],
  ['doctrine/dbal', '3.8.2'],
  ['doctrine/collections', '2.1'],
  ['doctrine/lexer', '3.0'],
  ['doctrine/persistence', '3.1'],
  ['doctrine/doctrine-bundle', '2.11'],
  ['gedmo/doctrine-extensions', '3.16'],
  ['laravel-doctrine/orm', '3.0'],
  ['symfony/var-exporter', '6.3'],
  // It includes var-exporter, so it cannot stay on 5.4.
  ['symfony/symfony', '6.3'],
]);

const SYMFONY_COMPONENT = /^symfony\/(framework-bundle|doctrine-bridge|validator|serializer)$/;

export const CHECKED_PACKAGES = [
  'php',
  'symfony/symfony',
  'symfony/framework-bundle',
  'symfony/doctrine-bridge',
  'doctrine/doctrine-bundle',
  'gedmo/doctrine-extensions',
];

/** The ORM, what it requires, and what requires it. */
export const NEXT_PACKAGES = [
  'doctrine/orm',
  'doctrine/dbal',
  'doctrine/collections',
  'doctrine/lexer',
  'doctrine/persistence',
  'symfony/var-exporter',
  'laravel-doctrine/orm',
];

export function lowestRelease(name: string, installed?: Release): string | undefined {
  if (!SYMFONY_COMPONENT.test(name)) return LOWEST.get(name);
  // Symfony's bridge has worked with ORM 3 since 5.4.30 and 6.3.6. The branches between them had ended by then.
  const [branch, patch] = isAtLeast(installed, 6) ? ['6.3', 6] : ['5.4', 30];
  const isOnBranch = installed?.join('.').startsWith(`${branch}.`);
  return name === 'symfony/doctrine-bridge' && isOnBranch ? `${branch}.${patch}` : branch;
}
