// What an application's configuration says of Doctrine, whichever framework it is written for.

export type Store = 'orm' | 'odm';

export type DriverType = 'annotation' | 'attribute' | 'xml' | 'yml' | 'php' | 'staticphp';

/** Where something is written. `at` is the position of its node. */
export interface Place {
  file: string;
  at?: string;
}

/** A mapping driver. What is left out is not known, and may be anything. */
export interface Driver {
  store?: Store;
  type?: DriverType;
  folders?: string[];
  /** The start of the names of its classes. It is empty where the driver is asked for all. */
  prefix?: string;
  /** Such as `.orm.xml`. */
  extension?: string;
  /** The namespace that the names of its files leave out. */
  omitted?: string;
  /**
   * Whether the application is known to use it. One that comes
   * `last` is possible too, but only for the classes that no certain driver has.
   */
  use: 'certain' | 'possible' | 'last';
  origin?: 'symfony' | 'detected' | 'pass' | 'laminas' | 'laravel' | 'bootstrap';
  /** Its name in the configuration. */
  name?: string;
  /** The entity manager that has it, where the configuration can have several. */
  manager?: string;
  /** Symfony's `dir` as it is written. */
  writtenFolder?: string;
  /** The bundle that a Symfony mapping is for: the folder of its class, and the one that `dir` starts from. */
  bundle?: { folder: string; path: string };
  /** Whether `auto_mapping` alone makes it, so that its place is that of this setting. */
  isAutomatic?: boolean;
  place: Place;
  typePlace?: Place;
  folderPlace?: Place;
}

/**
 * A naming strategy by the name that `--naming-strategy` has for it, and without one where it is the application's own.
 */
export interface Strategy {
  name: string | undefined;
  place?: Place;
}

export interface Setting {
  value: string;
  place: Place;
}

export class Settings {
  /** Whether there is a configuration, as opposed to the bits that a library or its tests have. */
  isConfigured = false;
  drivers: Driver[] = [];
  /** One for each entity manager. */
  strategies: Strategy[] = [];
  /** The class of each custom type. */
  types = new Map<string, Setting>();
  /** The entity behind each interface. */
  targets = new Map<string, Setting>();
  /** The namespace of each alias, as in `AppBundle:Post`. */
  aliases = new Map<string, Setting>();
  /** The other settings of the entity managers. One with entries has no value. */
  switches = new Map<string, Setting>();
  /** The `driver` and the `url` of each connection. */
  connections: string[] = [];

  constructor(readonly root: string) {}

  /** Notes configuration that cannot be followed. */
  addGap(place: Place, known?: Partial<Driver>): void {
    this.drivers.push({ use: 'possible', ...known, place });
  }
}

export const readsClasses = (type: DriverType | undefined): boolean =>
  type === 'annotation' || type === 'attribute' || type === 'staticphp';

const TYPE_WORDS: [RegExp, DriverType][] = [
  [/annotation/i, 'annotation'],
  [/attribute/i, 'attribute'],
  [/xml/i, 'xml'],
  [/ya?ml/i, 'yml'],
  [/static.?php/i, 'staticphp'],
  [/php/i, 'php'],
];

/** The type that a setting, a driver's class or a factory method has in its name. */
export const typeNamedIn = (name: string | undefined = ''): DriverType | undefined =>
  TYPE_WORDS.find(([word]) => word.test(name.replace(/.*\\/, '')))?.[1];

export function usualExtension(store: Store, type: DriverType | undefined, isSimplified: boolean): string {
  if (!isSimplified) return type === 'php' ? '.php' : `.dcm.${type}`;
  return `.${store === 'orm' ? 'orm' : 'mongodb'}.${type}`;
}

export const trimmedName = (name: string): string => name.replace(/^\\+|\\+$/g, '');
