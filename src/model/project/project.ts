import type { ScanPath } from '../../files/list-files.js';
import type { Module } from '../../tree/element.js';

export const PROJECT_VERSION = 1;
export const DEFAULT_PROJECT_FILE = 'ormshift.xml';

/** Where definitions are looked for, and in which format if only in one. */
export interface Scan extends ScanPath {
  format?: string;
  /** A database's whole URL, as the command named it. It is never stored, so a project file starts no connection. */
  connection?: string;
}

/** What something meant on each side at the last import or export. */
export interface Fingerprints {
  /** The id in the project. Absent once that has been removed, or is written elsewhere. */
  ref: string | undefined;
  inDefinitions: string;
  inProject: string;
}

export interface SyncedEntity extends Fingerprints {
  name: string;
  file: string;
}

export interface SyncedModule extends Fingerprints {
  path: string;
  format: string;
  entities: SyncedEntity[];
}

/** A project in memory. Paths are absolute. */
export interface Project {
  scans: Scan[];
  options: Record<string, string>;
  /** Abstract modules. Each module and entity has its id in the marker `_id`. */
  modules: Module[];
  synced: SyncedModule[];
}
