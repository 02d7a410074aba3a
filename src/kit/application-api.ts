// What scripts say of the applications in a tree, and of the definitions that these load.

export interface FoundApplication {
  root: string;
  /** Whether it configures the ORM, as a library does not. */
  isConfigured: boolean;
  /** The folders outside `root` whose classes or definitions it uses. */
  loads: string[];
  /** The folders in `loads` that take this application's settings. A shared folder has only one owner. */
  owns: string[];
}

export interface Definition {
  /** The class. It is empty for a file that could not be read. */
  name: string;
  /** Undefined for a definition that is held in the project file. */
  file: string | undefined;
  /** The folder of its module. */
  folder: string;
  isInClass: boolean;
  /** False for a mapped superclass and an embeddable. */
  hasTable: boolean;
}

export interface Liveness {
  /** Configuration that cannot be followed proves nothing, and leaves it `unknown`. */
  state: 'live' | 'not-live' | 'unknown';
  /** Identifies the driver that is asked for the class, whether or not it loads this definition. */
  driver?: string;
  /** Ends the sentence "The application does not load this mapping: …". */
  reason?: string;
}
