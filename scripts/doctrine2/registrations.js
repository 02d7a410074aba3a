// What an application tells Doctrine outside its mappings: its own types, and the entities behind its interfaces.
import { relative } from 'node:path';

/** @import { ScriptContext } from '../../src/index.js' */

/** The types of DBAL 4, Symfony and widely used packages, which no application has to name itself. */
const FROM_PACKAGES =
  /^(enum|u[ul]id(_binary(_ordered_time)?)?|(date|day|time)_point|carbon(_immutable)?|json(b_object|_object|_document))$/;

const ADD_TYPE = /(?:addType\(\s*|const\s+(?:string\s+)?\w+\s*=\s*|return\s+)['"]([^'"\s]+)['"]/g;
const PHP_KEY = /['"]([^'"\s]+)['"]\s*=>\s*(?:[\w\\]+::class|['"][\w\\]+\\\w+['"])/g;

export class Registrations {
  /** @type {string | undefined} */
  #configuration;
  /** @type {Set<string> | undefined} */
  #typesInCode;
  /** @type {Map<string, string> | undefined} */
  #settings;

  /** @param {ScriptContext} context */
  constructor(context) {
    this.context = context;
  }

  /** @type {(type: string) => boolean} */
  hasType(type) {
    if (FROM_PACKAGES.test(type) || this.#block('types').has(type)) return true;
    this.#typesInCode ??= new Set(
      this.context
        .applicationFiles(['php'])
        .map((file) => this.context.readText(file))
        .filter((code) => /addType\(|extends\s+[\w\\]*Type\b|['"]types['"]\s*=>/.test(code))
        .flatMap((code) => [...code.matchAll(ADD_TYPE), ...code.matchAll(PHP_KEY)].map(([, name = '']) => name)),
    );
    return this.#typesInCode.has(type);
  }

  /**
   * The class that `resolve_target_entities` puts in the place of `target`.
   * @param {string} target
   */
  replacementFor(target) {
    return (this.#settings ??= this.#block('resolve_target_entities')).get(target);
  }

  /**
   * The entries under every key of this name in Symfony's configuration of Doctrine.
   * @param {string} key
   */
  #block(key) {
    const { context } = this;
    this.#configuration ??= context
      .applicationFiles(['yaml', 'yml'])
      .filter((file) => /(^|[\\/])config[\\/]/.test(relative(context.root, file)))
      .map((file) => context.readText(file))
      .filter((text) => /^\s*doctrine:/m.test(text))
      .join('\n');
    const blocks = new RegExp(`^( *)${key}:.*\\r?\\n((?:(?:\\1 .*| *#.*|)\\r?(?:\\n|$))*)`, 'gm');
    const entries = [...this.#configuration.matchAll(blocks)].flatMap(([, , block = '']) => [
      ...block
        .replace(/['"]/g, '')
        .replaceAll('\\\\', '\\')
        .matchAll(/^ *\\?([\w\\.-]+): *\\?([\w\\]*)/gm),
    ]);
    return new Map(entries.map(([, name = '', value]) => [name, value || name]));
  }
}
