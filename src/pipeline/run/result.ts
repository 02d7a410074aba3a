import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { FileSummary } from '../../files/file-summary.js';
import type { EngineName } from '../../xslt/engine.js';

export interface CommonOptions {
  /** The folder that relative paths start from. The default is the process's working folder. */
  cwd?: string;
  /** The project file. The default is `ormshift.xml`. Configuration files beside it are loaded. */
  project?: string;
  /** The MVC framework, where its marker files do not show it. */
  mvc?: string;
  /** `false` turns off all scripts but the built-in ones. */
  scripts?: boolean;
  /** Further configuration files, or folders of them. */
  config?: readonly string[];
  xsltEngine?: EngineName;
  /** A folder that receives the XML of every stage. */
  trace?: string;
  /** The Doctrine ORM to write for, such as 3 or 3.7. The default comes from Composer's files, and is otherwise 3. */
  doctrine?: '2' | '3' | `${2 | 3}.${number}`;
  /** Doctrine's naming strategy, where the application's own configuration does not show it. */
  namingStrategy?: 'default' | 'underscore' | 'underscore-number-aware';
  /** Whether new Doctrine mapping files end in `.dcm.*` or `.orm.*`. */
  fileSuffix?: 'dcm' | 'orm';
  /** In a conversion, change tables where the target's behavior needs other ones. */
  reshape?: boolean;
  /** Told what the operation is doing, for each file that it parses and each stage that it starts. */
  onProgress?: (activity: string) => void;
}

export interface ScanOptions {
  /** Files and folders to scan. */
  paths?: readonly string[];
  /** Read only this format. */
  from?: string;
  /** Patterns to skip, in .gitignore syntax. */
  exclude?: readonly string[];
}

export interface WriteOptions {
  /** Write nothing, and give each file's `diff`. */
  dryRun?: boolean;
  /** Write even where meaning is lost. */
  allowLoss?: boolean;
  /** Write despite these losses: each is a code, an entity, or `Entity:setting`. See docs/reference/diagnostics.md. */
  acceptLoss?: readonly string[];
}

export interface TwoSidesOptions {
  /** Overwrite what was changed on the other side since the last import or export. */
  force?: boolean;
  /** Leave what was changed on the other side as it is, and go on with the rest. */
  skipChanged?: boolean;
}

export interface ModuleSummary {
  name: string;
  format: string;
  path: string;
  entities: number;
}

/** What every operation gives. Problems with the input are diagnostics, never exceptions. Paths are absolute. */
export interface Result {
  /** 0: fine. 1: differences or losses. 2: bad usage or unreadable input. */
  exitCode: 0 | 1 | 2;
  diagnostics: Diagnostic[];
  /** The modules that were read. */
  modules: ModuleSummary[];
  /** The files that were written, or would be in a dry run. */
  files: FileSummary[];
}
