import type { Format, OrmConfiguration } from '../config/configuration.js';
import type { words } from '../config/words.js';
import type { Report } from '../diagnostics/diagnostic.js';
import type { FileSummary } from '../files/file-summary.js';
import type { child, children, clone, Element, element, Model, walk } from '../tree/element.js';
import type { Definition, FoundApplication, Liveness } from './application-api.js';
import type { Migration, MigrationSettings, MigrationSteps, StepOptions } from './migration-api.js';
import type { UpgradeRecipe } from './upgrade-api.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- built-in.d.ts fills it.
  interface OrmshiftTypeChecks {}
}

/** Built-in code must use known names for functions and settings. A user's script may have names of its own. */
type IfBuiltIn<Strict, Open> = 'names' extends keyof OrmshiftTypeChecks ? Strict : Open;

export interface ProgramOptions {
  /** Relative to the application's root, which is the default. */
  cwd?: string;
  /** In seconds. The default is 60. */
  timeout?: number;
  /** `false` starts the program and leaves it running. */
  wait?: boolean;
  /** Give a non-zero exit code back instead of failing. */
  allowFailure?: boolean;
}

export interface ProgramResult {
  /** `undefined` for a program that was not waited for. */
  exitCode: number | undefined;
  stdout: string;
  stderr: string;
}

export type HookName = `${'onStart' | 'onFinish'}.${'import' | 'export'}`;

/** `files` are those that the command wrote, and so none before it has finished. */
export type Hook = (context: ScriptContext, event: { files: readonly FileSummary[] }) => Eventually<void>;

/** A module before it is read. All paths in the script API are absolute. */
export interface FoundModule {
  name: string;
  /** A file or a folder, as the format's `type` says. */
  path: string;
  files: string[];
}

/** The names that an ORM derives where a definition states none. */
export interface Naming {
  table(className: string): string;
  column(property: string): string;
  joinColumn(property: string): string;
  joinTable(this: void, source: string, target: string): string;
  /** A join table's column for the column `referenced` of a class. */
  joinKeyColumn(className: string, referenced: string): string;
  /** The name that an import gives a join table which has no class. `entities` are the others of its module. */
  joinEntity?(table: string, entities: readonly Element[]): string;
  /** For an association whose name no file holds, the one that an import derives from its columns. */
  association?(association: Element, entity: Element): string | undefined;
}

/** What a script can do. Reads see the files as the run has planned them so far. */
export interface ScriptContext {
  readonly format: Format;
  readonly orm: OrmConfiguration;
  /** The application's root. A tree may hold several, and nothing outside the tree can be written. */
  readonly root: string;
  /** The files and folders that the user named. */
  readonly scannedPaths: readonly string[];
  /** Whether the user chose this format with `--from`, now or when importing the project. */
  readonly isRequested: boolean;
  /** The same object in all contexts of one run: the key for a `WeakMap` of what a script has worked out. */
  readonly runKey: object;
  /** The flags that concern frameworks (`doctrine`, `naming-strategy`, `file-suffix`), over what `options` gave. */
  readonly options: Readonly<Record<string, string>>;
  readonly tree: {
    element: IfBuiltIn<typeof element, typeof element<string>>;
    child: IfBuiltIn<typeof child, typeof child<string>>;
    children: IfBuiltIn<typeof children, typeof children<string>>;
    walk: typeof walk;
    clone: typeof clone;
  };

  readonly words: typeof words;
  /** A hint for a diagnostic: `Did you mean "…"?` where `name` looks like a slip for a candidate, or else all of them. */
  suggest(name: string, candidates: Iterable<string>): string | undefined;

  /** The files under the paths that the user named. `extensions` defaults to the format's. */
  scannedFiles(extensions?: readonly string[]): string[];
  /** The patterns of `--exclude` for a path that the user named, for a format that applies them inside a file. */
  exclusionsOf(path: string): string[];
  /** The files of the whole application, for what a definition refers to. */
  applicationFiles(extensions?: readonly string[]): string[];
  exists(path: string): boolean;
  /** Whether a file is `standalone`, and is left to another call of `export`. */
  isInOtherBatch(path: string): boolean;
  readText(path: string): string;
  /**
   * A `<document path name _at>` around the file's generic tree, or `undefined` once its errors are
   * reported. With `quiet`, a file that cannot be read is `undefined` and no error. Do not change the tree.
   * `length` parses only that many characters, to tell the kind of a large file from its start.
   */
  read(path: string, options?: { syntax?: string; quiet?: boolean; length?: number }): Promise<Element | undefined>;

  /** Runs a stylesheet. Its `<report>` elements become diagnostics, unless `quiet`, and leave the result. */
  transform(stylesheet: string | URL, input: Element, options?: { quiet?: boolean }): Promise<Element>;
  /** The model with `options` on its root, and each module's entities grouped in a `<document path name>` by `_file`. */
  splitByDestination(model: Model): Element;

  /** Plans a file: printed where it is new, and otherwise changed by the difference between the two trees. */
  merge(path: string, present: Element | undefined, wanted: Element, options?: { syntax?: string }): Promise<void>;
  /** The text that a new file of this tree would have. */
  print(tree: Element, options?: { syntax?: string }): Promise<string>;
  /** Plans a file's whole text. */
  write(path: string, text: string): void;
  /** Plans to delete a file. */
  delete(path: string): void;

  /** The steps of a migration between two models of this ORM, and of the way back. The models stay as they are. */
  stepsBetween(before: Model, after: Model, options: StepOptions): Promise<MigrationSteps>;

  /** Starts a program with a list of arguments, and no shell. It fails where the program does. */
  runProgram(program: string, args?: readonly string[], options?: ProgramOptions): Promise<ProgramResult>;

  /** Whether the look-up finds a function of this name. */
  has(name: IfBuiltIn<keyof ScriptFunctions, string>): boolean;
  /** Runs another function of this format, found by the usual look-up. */
  call<Name extends keyof ScriptFunctions>(name: Name, ...rest: ScriptArguments<Name>): ScriptResult<Name>;
  readonly report: Report;
  /** This context with other values, such as a `report` that filters what a step finds. */
  with(
    changes: Partial<Pick<ScriptContext, 'report' | 'options' | 'format' | 'root' | 'isInOtherBatch'>>,
  ): ScriptContext;
}

type Eventually<T> = T | Promise<T>;

/** The functions that make a framework. `defaults` of the kit has a general version of most. */
export interface ScriptFunctions extends Record<HookName, Hook> {
  /** What the application says of itself, such as its Doctrine version. The flags win over it. */
  options(context: ScriptContext): Eventually<Record<string, string>>;
  /** The applications under `root`, that of `root` itself first. Each is then worked on with its own `root`. */
  applications(context: ScriptContext): Eventually<FoundApplication[]>;
  /** For each definition, in order, whether the application loads it. */
  liveness(context: ScriptContext, definitions: readonly Definition[]): Eventually<Liveness[]>;
  /** Whether a file's text is a definition in this format. */
  recognize(context: ScriptContext, text: string, path: string): Eventually<boolean>;
  /** For a scanned file that no format took: why, if it looks like a definition. It continues "This file is skipped:". */
  whySkipped(context: ScriptContext, path: string): Eventually<string | undefined>;
  /** Of the files that git ignores, the definitions that the application can load. `ignoredIn` lists those of a folder. */
  ignoredDefinitions(context: ScriptContext, ignoredIn: (folder: string) => string[]): Eventually<string[]>;
  scan(context: ScriptContext): Eventually<FoundModule[]>;
  /** Gives a `<model>` with one `<module name path>` for each module given, in order. */
  import(context: ScriptContext, modules: FoundModule[]): Eventually<Model>;
  /**
   * Sets `path` on each module and `_file` on each entity that has none. What was converted from
   * another format has `_source` (its path or file there), and its module `_source-format`,
   * `_source-type` and `_source-orm`. A module's `_files` may list, one to a line, further files that define it.
   */
  place(context: ScriptContext, model: Model): Eventually<void>;
  /** Gives `<documents>` with one `<document path>` around the generic tree of each file. */
  render(context: ScriptContext, model: Model, options?: { quiet?: boolean }): Eventually<Element>;
  /** Plans the files of `wanted`. `present` is what `import` reads from those that exist. A design gets a `drawing`. */
  export(context: ScriptContext, wanted: Model, present: Model, drawing?: Element): Eventually<void>;
  /** After `export` to mapping files: plans what the classes need for the entities and members that it adds. */
  adaptClasses(context: ScriptContext, wanted: Model, present: Model): Eventually<void>;
  /** The files of a placed model that can be rendered, merged and read back without its other entities. */
  standalone(context: ScriptContext, model: Model): Eventually<string[]>;
  /** Rewrites a model so that spellings which the ORM treats alike are equal. Keeps every entity, in order. */
  meaning(context: ScriptContext, model: Model): Eventually<Model>;
  /** Makes the ORM's defaults explicit: the first half of a translation. */
  spellOut(context: ScriptContext, model: Model): Eventually<Model>;
  /** Gives a spelled-out model what the ORM's own schema tool does for one dialect of SQL. */
  forDialect(context: ScriptContext, model: Model, dialect: string): Eventually<Model>;
  /** For `migration`: the application's dialect, and the tables to leave alone. */
  migrationSettings(context: ScriptContext): Eventually<MigrationSettings>;
  /** Plans the file of a migration. It is asked of the ORM whose setting `Migration/Format` is the `--format`. */
  writeMigration(context: ScriptContext, migration: Migration): Eventually<void>;
  /** Runs after `spellOut` only on the way to another ORM, so that `sql` and `diagram` keep what it changes or reports. */
  depart(context: ScriptContext, model: Model): Eventually<void>;
  /** Fits a spelled-out model to this ORM: the second half. */
  adopt(context: ScriptContext, model: Model): Eventually<Model>;
  /**
   * Adds to a model what its definitions leave to the application, such as parents and inferred types, for `validate`,
   * `diff` and `diagram`. docs/reference/scripts.md lists the markers that it may set.
   */
  resolve(context: ScriptContext, model: Model): Eventually<Model>;
  /** Reports the mistakes in a resolved model. `flags` are the options that were asked for rather than found. */
  validate(context: ScriptContext, model: Model, flags: Readonly<Record<string, string>>): Eventually<void>;
  /** For `add` and `rename`. */
  naming(context: ScriptContext): Eventually<Naming>;
  /** The regions, notes and positions in the files of a design's modules. See docs/reference/scripts.md. */
  drawing(context: ScriptContext, model: Model): Eventually<Element>;
  /** Reports what is left to do after a conversion to this format. */
  advise(context: ScriptContext, model: Model): Eventually<void>;
  /**
   * Changes, in place, the modules that come from another format, once they are in this ORM's terms.
   * The model has `_out` where the result goes to another folder. A module's `_kept` lists, one to a line, the source
   * files that must stay because an entity was taken out of it.
   */
  receive(context: ScriptContext, model: Model): Eventually<void>;
  /** Runs after `receive`, where a script has it. Keeps the effect of an extension whose drivers differ by format. */
  fitExtensions(context: ScriptContext, model: Model): Eventually<void>;
  /** The steps of `upgrade`. It is asked of the format that the ORM's setting `Upgrade/Format` names. */
  upgrade(context: ScriptContext): Eventually<UpgradeRecipe>;
  /** Reports what a conversion from this format leaves behind. `model` is as it was imported. */
  leave(context: ScriptContext, model: Model): Eventually<void>;
}

export type ScriptArguments<Name extends keyof ScriptFunctions> =
  Parameters<ScriptFunctions[Name]> extends [ScriptContext, ...infer Rest] ? Rest : never;

export type ScriptResult<Name extends keyof ScriptFunctions> = Promise<Awaited<ReturnType<ScriptFunctions[Name]>>>;

/**
 * A script's default export. A function is looked up as `FORMAT.name`, `MVC.ORM.name`, `ORM.name`,
 * `default.name`, then `name`.
 */
export type Script = {
  [Name in keyof ScriptFunctions as Name | `${string}.${Name}`]?: ScriptFunctions[Name];
};

/** Functions that are named after a format or an ORM, to spread into a `Script`. */
export type ScriptPart = { [Name in keyof ScriptFunctions as `${string}.${Name}`]?: ScriptFunctions[Name] };
