// What a test may need besides Node. Each is looked for once, when a test first asks for it.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export const XSD = '/usr/share/php/data/Doctrine/doctrine-mapping.xsd';
export const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';

/** The folder that .ci/unpack-doctrine3 fills. Its `php` finds ORM 3, DBAL 4 and Symfony on the include path. */
const DOCTRINE_3 = process.env.ORMSHIFT_TEST_DOCTRINE3;
export const PHP_WITH_DOCTRINE_3 = `${DOCTRINE_3}/php`;
export const XSD_OF_DOCTRINE_3 = `${DOCTRINE_3}${XSD}`;

const succeeds = (command, ...args) => spawnSync(command, args).status === 0;
const holds = (condition) => succeeds('php', '-r', `exit((${condition}) ? 0 : 1);`);
const hasExtension = (name) => holds(`extension_loaded('${name}')`);
const isBesideDoctrine3 = (library) =>
  Boolean(DOCTRINE_3) && succeeds(PHP_WITH_DOCTRINE_3, '-r', `require '${library}/autoload.php';`);
const DOCTRINE = `(require_once getenv('DOCTRINE_AUTOLOAD') ?: 'Doctrine/ORM/autoload.php')`;

const PROBES = {
  php: () => holds('true'),
  doctrine: () => holds(DOCTRINE),
  annotations: () => holds(`include 'Doctrine/Common/Annotations/autoload.php'`),
  xml: () => hasExtension('simplexml'),
  yaml: () => holds(`${DOCTRINE} && class_exists('Symfony\\Component\\Yaml\\Yaml')`),
  validator: () => holds(`include 'Symfony/Component/Validator/autoload.php'`),
  serializer: () => holds(`include 'Symfony/Component/Serializer/autoload.php'`),
  'constraint-libraries': () =>
    ['Bridge/Doctrine', 'Component/ExpressionLanguage', 'Component/Intl', 'Component/PropertyAccess'].every((name) =>
      holds(`include 'Symfony/${name}/autoload.php'`),
    ),
  doctrine3: () => isBesideDoctrine3('Doctrine/ORM'),
  'doctrine3-validator': () => isBesideDoctrine3('Symfony/Component/Validator'),
  'doctrine3-serializer': () => isBesideDoctrine3('Symfony/Component/Serializer'),
  laravel: () => holds(`include 'Illuminate/Database/autoload.php'`),
  'newest-laravel': () => isBesideDoctrine3('Illuminate/Database'),
  sqlite: () => hasExtension('pdo_sqlite'),
  mbstring: () => hasExtension('mbstring'),
  xmllint: () => succeeds('xmllint', '--version'),
  xsd: () => succeeds('xmllint', '--version') && existsSync(XSD),
  chromium: () => existsSync(CHROMIUM),
  graphviz: () => succeeds('dot', '-V'),
  // Doctrine's other drivers need nothing more.
  attributes: () => true,
  'static-php': () => true,
};

const found = new Map();

/** Whether one of the needs is missing, for `skipIf`. The name of a driver stands for what that driver needs. */
export function lacks(...needs) {
  const missing = needs.find((need) => {
    if (!found.has(need)) found.set(need, PROBES[need]());
    return !found.get(need);
  });
  if (missing && process.env.ORMSHIFT_REQUIRE_CONFORMANCE === '1') {
    throw new Error(`A conformance test needs "${missing}", which is missing. .ci/run installs it.`);
  }
  return missing !== undefined;
}
