// The packages whose releases move together with Symfony's.

/** The packages that are left out here have version numbers of their own. */
export const SYMFONY_COMPONENT =
  /^symfony\/(?!.*(contracts|polyfill|flex|ux-|-pack$|(monolog|swiftmailer|encore|maker|mercure|assetic|stimulus)-bundle))/;

/** The components that Symfony has given up, each with its last major version. */
export const LAST_MAJOR = new Map(
  Object.entries({
    icu: 2,
    locale: 2,
    'swiftmailer-bridge': 2,
    'class-loader': 3,
    debug: 4,
    lts: 4,
    security: 4,
    'web-server-bundle': 4,
    inflector: 5,
    'security-guard': 5,
  }).map(([name, major]) => [`symfony/${name}`, major]),
);
