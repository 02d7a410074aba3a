// The kinds of rule. Each names the release that breaks the code, since ORM 3 runs on DBAL 3 and on DBAL 4.
import type { Role } from '../code/doctrine-objects.js';

interface Rule {
  rule: string;
  remedy: string;
  /** Only a rule that rector-doctrine has, or configures for this very change. */
  rector?: string;
}

export interface CallRule extends Rule {
  on: Role[];
  /** Separated by spaces. */
  methods: string;
  /**
   * Limits the rule to calls with any argument, with just one, with two, with an array first, with an array that has a
   * `url`, with a constant such as `PDO::PARAM_INT`, or with a parameter's name that starts with a colon.
   */
  given?: 'anything' | 'one' | 'two' | 'array' | 'url' | 'pdo-type' | 'colon';
  /** `%s` stands for the method, and `%o` for the object that it is called on. */
  message: string;
}

export interface ClassRule extends Rule {
  release: string;
  /** For a class that still exists. `%s` stands for its name. */
  message?: string;
  /** Full names, separated by spaces. One that ends in a backslash stands for a whole namespace. */
  classes: string;
}

export interface ConstantRule extends Rule {
  release: string;
  /** A full name. */
  class: string;
  /** Separated by spaces. One that ends in `*` stands for all that start so. */
  constants: string;
}

/** Methods that now declare a return type, which an overriding method has to repeat. */
export interface SignatureRule {
  on: Role;
  release: string;
  returns: Record<string, string>;
}

/** Writes the classes of one of Doctrine's namespaces in full. */
export const within = (namespace: string, names: string): string =>
  names.replace(/\S+/g, (name) => `Doctrine\\${namespace}\\${name}`);
