import type { Element } from '../tree/element.js';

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
  /** Whether it is a drawing from which definitions are made. Those win over it, and it is never deleted. */
  isDesign: boolean;
  /** The format of which this is the variant for another ORM. `--from` with that name reads this one too. */
  variantOf?: string;
  /** Whether a project file may be older than the format, so that `check` looks for it only once it is imported. */
  needsImport?: boolean;
  readable: boolean;
  writable: boolean;
  /** Its modules are databases or their dumps. They are read only where they are named, and never written or deleted. */
  isDatabase: boolean;
  syntax: string;
  /** File name endings to scan, in lower case and without the dot. */
  extensions: string[];
  /** Absolute paths. */
  importStylesheet?: string;
  exportStylesheet?: string;
  /** Lists what the format cannot hold. Without it, whatever its stylesheets do not carry is a loss. */
  limitsStylesheet?: string;
  /** Where the framework expects a module, relative to the application's root. */
  defaultPath?: string;
  /** The same, relative to a bundle or plugin, for a module that comes from one. */
  bundlePath?: string;
  /** Whether it holds the generator's behaviors as such. Any other format gets their columns and tables. */
  keepsBehaviors: boolean;
}

export interface DataType {
  name: string;
  /** Names shared between ORMs, such as `@INTEGER`. The first is the one that this type stands for. */
  unifiedNames: string[];
  hasEnumValues: boolean;
  /** Whether applications have types of their own with nearly this name, which are then no typing mistakes. */
  hasLookalikes?: boolean;
  /** Whether a key that is created without a type gets this one. */
  isDefaultKeyType: boolean;
  /** The type of a property that holds it, where configuration gives one. */
  phpType?: string;
  /** Its declaration in SQL, by dialect, where configuration gives one. */
  sqlTypes: Record<'sqlite' | 'postgresql' | 'mysql', string | undefined>;
}

/** One item of a configuration section, merged from every scope and file that names it. */
export interface ConfigurationEntry {
  section: string;
  /** For an attribute type, its path such as `Entity/options/charset`. */
  name: string;
  /** The element that named it last. */
  node: Element;
  values: Record<string, string>;
  origins: Record<string, { scope: string; at: string | undefined }>;
}

export interface Template {
  element: string;
  useCase: 'create' | 'update' | 'template';
  /** The `selector`, or the `name` of a preset. */
  selector: string | undefined;
  /** The `<template>` element. */
  node: Element;
}

/** Everything configured for one ORM under one MVC framework, with its scopes merged. */
export interface OrmConfiguration {
  name: string;
  caption: string;
  mvc: string | undefined;
  /** The `application-settings`. */
  settings: ReadonlyMap<string, string>;
  formats: Format[];
  dataTypes: DataType[];
  inheritanceTypes: string[];
  /** Absolute paths, the weakest first. */
  scriptFiles: string[];
  templates: Template[];
  dynamicWords: ReadonlyMap<string, string>;
  /** Every section's items as they were written, with where each value came from. */
  entries: ConfigurationEntry[];
}
