// What scripts say of the applications in a tree, and of the definitions that these load.

export interface FoundApplication {
  root: string;
  /** Whether it configures the ORM, as a library does not. */
  isConfigured: boolean;
  /** The folders outside `root` whose classes or definitions it uses. */
  loads: string[];
  /** Those of them that take its settings. Of the applications that share a folder, one owns it. */
  owns: string[];
}

export interface Definition {
  /** The class. It is empty for a file that could not be read. */
  name: string;
  /** A definition in the project file has none. */
  file: string | undefined;
  /** That of its module. */
  folder: string;
  isInClass: boolean;
  /** False for a mapped superclass and an embeddable. */
  hasTable: boolean;
}

export interface Liveness {
  /** Configuration that cannot be followed proves nothing, and leaves it `unknown`. */
  state: 'live' | 'not-live' | 'unknown';
  /** The same for all definitions whose classes one driver is asked for, whether or not it loads them. */
  driver?: string;
  /** Ends the sentence "The application does not load this mapping: …". */
  reason?: string;
}
