// What an extension or a behavior of `generate` is, and what it can do. See docs/reference/scripts.md.
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Element } from '../../tree/element.js';
import type { ScriptContext } from '../script-api.js';
import type { ClassDefinition } from './class-definition.js';
import type { EntityConfig, ModelConfig } from './model-config.js';
import type { php } from './php-values.js';

export type OptionValue = string | number | boolean | string[];

export interface OptionDefinition {
  /** A `callable` is a function or a static method, and arrives as code that can stand before `(`. */
  type: 'string' | 'integer' | 'boolean' | 'list' | 'callable';
  default?: OptionValue;
  required?: boolean;
  /** The values that a string option may have. */
  values?: readonly string[];
  /** Another name for the option. */
  alias?: string;
}

/** A mistake in the model. It is located at `node`, or else at the `option`, the behavior or the entity. */
export interface Fault extends Pick<Finding, 'code' | 'message' | 'hint'> {
  option?: string;
  node?: Element;
}

/** One extension at work on one entity. */
export interface Step {
  readonly entity: EntityConfig;
  readonly model: ModelConfig;
  /** With the defaults filled in. */
  readonly options: Readonly<Record<string, OptionValue | undefined>>;
  readonly context: ScriptContext;
  /** The field that the option names. For a list option, `name` picks one item. An unknown field is refused. */
  column(option: string, name?: string): Element;
  warn(this: void, fault: Fault): void;
  /** Reports an error, and ends the step. */
  refuse(this: void, fault: Fault): never;
}

/** The classes of one entity. An embeddable, a mapped superclass and an entity with another package's repository have two. */
export interface Definitions {
  base: ClassDefinition;
  own: ClassDefinition;
  baseRepository?: ClassDefinition;
  repository?: ClassDefinition;
}

export interface DefineStep extends Step {
  readonly definitions: Definitions;
  /** The class that doctrine-attributes would write for the entity, with its attributes and the types of its properties. */
  readonly mapping: Element;
  readonly php: typeof php;
  /** A further class. It is written on every run, or with `once` only where it is missing. */
  addClass(name: string, options?: { once?: boolean }): ClassDefinition;
  hasClass(name: string): boolean;
}

export interface FinishStep {
  readonly classes: readonly ClassDefinition[];
  /** The folder of `--out`. */
  readonly folder: string;
  readonly context: ScriptContext;
}

/** The default export of a script that configuration registers. Each function runs for all entities before the next does. */
export interface Extension {
  options?: Record<string, OptionDefinition>;
  /** Changes the configuration. */
  configure?(step: Step): void | Promise<void>;
  /** Checks the configuration after all extensions have changed it. */
  check?(step: Step): void | Promise<void>;
  /** Adds members and classes. */
  define?(step: DefineStep): void | Promise<void>;
  /** Runs once, before the classes are printed. A behavior has none. */
  finish?(step: FinishStep): void | Promise<void>;
}
