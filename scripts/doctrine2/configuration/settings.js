// What an application's configuration says of Doctrine, whichever framework it is written for.

/** @import { Element } from '../../../src/index.js' */

/** @typedef {'orm' | 'odm'} Store */

/** @typedef {'annotation' | 'attribute' | 'xml' | 'yml' | 'php' | 'staticphp'} DriverType */

/**
 * Where something is written. `at` is the position of its node.
 * @typedef {{ file: string, at?: string }} Place
 */

/**
 * A mapping driver. What is left out is not known, and may be anything.
 * @typedef {object} Driver
 * @property {Store} [store]
 * @property {DriverType} [type]
 * @property {string[]} [folders]
 * @property {string} [prefix] The start of the names of its classes. It is empty where the driver is asked for all.
 * @property {string} [extension] Such as `.orm.xml`.
 * @property {string} [omitted] The namespace that the names of its files leave out.
 * @property {'certain' | 'possible' | 'last'} use Whether the application is known to use it. One that comes
 *   `last` is possible too, but only for the classes that no certain driver has.
 * @property {'symfony' | 'detected' | 'pass' | 'laminas' | 'laravel' | 'bootstrap'} [origin]
 * @property {string} [name] Its name in the configuration.
 * @property {Place} place
 * @property {Place} [typePlace]
 * @property {Place} [folderPlace]
 */

/**
 * A naming strategy by the name that `--naming-strategy` has for it, and without one where it is the application's own.
 * @typedef {{ name: string | undefined, place?: Place }} Strategy
 */

/** @typedef {{ value: string, place: Place }} Setting */

export class Settings {
  /** Whether there is a configuration, as opposed to the bits that a library or its tests have. */
  isConfigured = false;
  /** @type {Driver[]} */
  drivers = [];
  /** @type {Strategy[]} One for each entity manager. */
  strategies = [];
  /** @type {Map<string, Setting>} The class of each custom type. */
  types = new Map();
  /** @type {Map<string, Setting>} The entity behind each interface. */
  targets = new Map();
  /** @type {Map<string, Setting>} The namespace of each alias, as in `AppBundle:Post`. */
  aliases = new Map();
  /** @type {Map<string, Setting>} The other settings of the entity managers. One with entries has no value. */
  switches = new Map();
  /** @type {string[]} The `driver` and the `url` of each connection. */
  connections = [];

  /** @param {string} root */
  constructor(root) {
    this.root = root;
  }

  /**
   * Notes configuration that cannot be followed.
   * @type {(place: Place, known?: Partial<Driver>) => void}
   */
  addGap(place, known) {
    this.drivers.push({ use: 'possible', ...known, place });
  }
}

/** @type {(type: DriverType | undefined) => boolean} */
export const readsClasses = (type) => type === 'annotation' || type === 'attribute' || type === 'staticphp';

/** @type {[RegExp, DriverType][]} */
const TYPE_WORDS = [
  [/annotation/i, 'annotation'],
  [/attribute/i, 'attribute'],
  [/xml/i, 'xml'],
  [/ya?ml/i, 'yml'],
  [/static.?php/i, 'staticphp'],
  [/php/i, 'php'],
];

/**
 * The type that a setting, a driver's class or a factory method has in its name.
 * @type {(name: string | undefined) => DriverType | undefined}
 */
export const typeNamedIn = (name = '') => TYPE_WORDS.find(([word]) => word.test(name.replace(/.*\\/, '')))?.[1];

/** @type {(store: Store, type: DriverType | undefined, isSimplified: boolean) => string} */
export function usualExtension(store, type, isSimplified) {
  if (!isSimplified) return type === 'php' ? '.php' : `.dcm.${type}`;
  return `.${store === 'orm' ? 'orm' : 'mongodb'}.${type}`;
}

/** @type {(name: string) => string} */
export const trimmedName = (name) => name.replace(/^\\+|\\+$/g, '');
