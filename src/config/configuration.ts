/** An `import-export-format` of a configuration file. */
export interface Format {
  name: string;
  caption: string;
  /** The `orm-configuration` that it belongs to. */
  orm: string;
  /**
   * What a module's path names: a `file` of definitions, a `directory` of mapping files, or a folder
   * of `classes`, which hold code as well and so are never deleted.
   */
  type: 'file' | 'directory' | 'classes';
  syntax: string;
  /** File name endings to scan, in lower case and without the dot. */
  extensions: string[];
  /** Absolute paths. */
  importStylesheet?: string;
  exportStylesheet?: string;
  /** Where the framework expects a module, relative to the application's root. */
  defaultPath?: string;
}

export interface DataType {
  name: string;
  /** Names shared between ORMs, such as `@INTEGER`. The first is the one that this type stands for. */
  unifiedNames: string[];
  hasEnumValues: boolean;
}

/** Everything configured for one ORM, with its scopes merged. */
export interface OrmConfiguration {
  name: string;
  caption: string;
  /** The `application-settings`. */
  settings: ReadonlyMap<string, string>;
  formats: Format[];
  dataTypes: DataType[];
  inheritanceTypes: string[];
  /** Absolute paths, the weakest first. */
  scriptFiles: string[];
}
