// What `ormshift upgrade` and the steps of an ORM's script know of each other.
import type { Finding } from '../diagnostics/diagnostic.js';
import type { Model } from '../tree/element.js';
import type { ScriptContext } from './script-api.js';

/** Such as `[6, 4]`. Compare it with `isAtLeast`. */
export type Release = number[];

/** Something that is left for the user. */
export interface Todo {
  /** Names the kind of thing, in lower case with hyphens, such as `flush-argument`. */
  rule: string;
  file?: string;
  /** The line in the file as it is planned at the time of the call. It follows whatever later steps change. */
  line?: number;
  /** The `_at` marker of a node, in place of `file` and `line`. */
  at?: string;
  message: string;
  remedy: string;
  /** The Rector rule that does it. */
  rector?: string;
}

/** The upgrade of one application. */
export interface Upgrade {
  /** The application's mappings as they were read. Each module has its `format`. Do not change them. */
  readonly before: Model;
  /** Its mappings as `convert` and `editMappings` have planned them so far. Do not change them. */
  readonly after: Model;
  /** The upgrades of the other applications in the tree whose mappings this one loads too. */
  readonly lenders: readonly Upgrade[];
  /** The names of the steps that run, in order. */
  readonly steps: readonly string[];
  readonly keepXml: boolean;

  /** The text of a file before the upgrade, or `undefined` if there was none. */
  originalText(path: string): string | undefined;
  /** Plans the deletion of a file. */
  deleteFile(path: string): void;
  /** Converts every mapping that does not stay in its format, with all checks of `convert`, and deletes its file. */
  convert(): Promise<void>;
  /** Gives `change` a copy of `after`. The entities that it changes are merged into their files, and read back. */
  editMappings(change: (model: Model) => void | Promise<void>): Promise<void>;

  /** What Composer's files say of a package or of `php`. It is `undefined` for one that the application lacks. */
  installed(name: string): Release | undefined;
  /** The release to write for: the installed one, or a later one that the result needs in any case. */
  releaseOf(name: string): Release | undefined;
  /**
   * Says that the result needs at least this release, such as `'6.4'`. An older one that is installed stops the run as a
   * loss. `reason` ends the sentence "… is needed for", as in `nested constraints as attributes`.
   */
  needs(name: string, lowest: string, reason: string): void;
  /** Adds a line to the checklist. */
  todo(item: Todo): void;
  /** Says that a step has mended this fault, or has listed it itself, so that it is not reported and stops nothing. */
  excuse(fault: Pick<Finding, 'code' | 'entity' | 'setting'>): void;
}

export interface UpgradeStep {
  /** As `--skip` names it. */
  name: string;
  /** Reads of `context` see the files as the steps before have planned them, and its writes join the same plan. */
  run(context: ScriptContext, upgrade: Upgrade): void | Promise<void>;
}

/** How an ORM is upgraded. */
export interface UpgradeRecipe {
  steps: readonly UpgradeStep[];
  /** The name of the step that calls `convert`. */
  convertingStep: string;
  /** What the application is upgraded to, as in `Doctrine ORM 3`. */
  goal: string;
  /** The options that the result is written with, unless a flag gives them. */
  options: Readonly<Record<string, string>>;
  /** The lowest release that works with the result. It can depend on the branch that is installed. */
  lowestRelease(name: string, installed?: Release): string | undefined;
  /** The packages that stop the run if they are older than their lowest release. */
  checkedPackages: readonly string[];
  /** The packages that the user updates after the upgrade, since the application as it was cannot run on them. */
  nextPackages: readonly string[];
  /** Whether the converting step removes a mapping in `format` that its class's mapping in `inUse` has overruled. */
  removesOverruled(format: string, inUse: string): boolean;
  /**
   * The lines of the checklist that replace a loss, a warning or a notice. There are none for advice that one of the `steps` has
   * carried out. With `undefined`, it stays a diagnostic.
   */
  todosFor(finding: Finding, steps: readonly string[]): Todo[] | undefined;
}
