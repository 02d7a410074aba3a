// Finds the classes of an application by name, parsing only the files that declare them.
import { basename } from 'node:path';
import { groupBy, nameOf } from '../translation/model.js';
import { namespaceOf, shortName } from '../translation/words.js';
import { ownRules, pathsFor, vendorRules } from './autoload.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */
/** @import { Rule } from './autoload.js' */

/**
 * A class, trait, interface or enum. One in vendor/ is read, and never changed.
 * @typedef {{ name: string, node: Element, file: string, isVendor: boolean }} Declared
 */

const DECLARATION =
  /(?:^|[;{}\]/]|<\?php)[ \t]*(?:(?:abstract|final|readonly)\s+)*(?:class|trait|interface|enum)\s+([\w\x80-\uffff]+)/gim;

/** The classes of this many files take about 70 MB. */
export const FILES_IN_MEMORY = 1500;

export class ClassIndex {
  /** @type {Map<string, Declared[]>} */
  #byFile = new Map();
  /** @type {Map<string, Declared | undefined>} By name in lower case. */
  #byName = new Map();
  /** @type {Map<string, { file: string, isVendor: boolean }>} Where the classes are that were let go. */
  #forgotten = new Map();
  /** @type {Map<string, string[]> | undefined} */
  #filesByName;
  /** @type {Map<string, { name: string, file: string }[]> | undefined} */
  #filesByContent;
  /** @type {Rule[] | undefined} */
  #ownRules;
  /** @type {Rule[] | undefined} */
  #vendorRules;

  /** @param {ScriptContext} context */
  constructor(context) {
    this.context = context;
  }

  get rules() {
    return (this.#ownRules ??= ownRules(this.context));
  }

  /** Lets go of all classes once they are many. They are read anew when asked for, so the caller must hold none. */
  makeRoom() {
    if (this.#byFile.size <= FILES_IN_MEMORY) return;
    for (const [key, it] of this.#byName) if (it) this.#forgotten.set(key, { file: it.file, isVendor: it.isVendor });
    this.#byFile.clear();
    this.#byName.clear();
  }

  /** @type {(file: string, options?: { quiet?: boolean, isVendor?: boolean }) => Promise<Declared[]>} */
  async load(file, { quiet = false, isVendor = false } = {}) {
    const known = this.#byFile.get(file);
    if (known) return known;
    const document = this.context.exists(file) ? await this.context.read(file, { syntax: 'php', quiet }) : undefined;
    const classes = (document?.children[0]?.children ?? []).map((node) => ({
      name: nameOf(node),
      node,
      file,
      isVendor,
    }));
    if (document) this.#byFile.set(file, classes);
    for (const it of classes) if (!this.#byName.get(it.name.toLowerCase())) this.#byName.set(it.name.toLowerCase(), it);
    return classes;
  }

  /** @type {(file: string | undefined, name: string) => Promise<Declared | undefined>} */
  async inFile(file, name) {
    return file === undefined
      ? undefined
      : (await this.load(file)).find((it) => it.name.toLowerCase() === name.toLowerCase());
  }

  /** @type {(name: string) => Promise<Declared | undefined>} */
  async find(name) {
    const key = name.toLowerCase();
    if (this.#byName.has(key)) return this.#byName.get(key);
    if (!/^[\w\\\x80-\uffff]+$/.test(name)) return undefined;
    for (const { file, isVendor } of this.#candidates(name)) {
      if (this.context.exists(file) && declares(this.context.readText(file), name)) await this.load(file, { isVendor });
      if (this.#byName.has(key)) return this.#byName.get(key);
    }
    this.#byName.set(key, undefined);
    return undefined;
  }

  /**
   * The cheap guesses come first: only a class that is in none of those places has every file's text searched.
   * @param {string} name
   */
  *#candidates(name) {
    const { context } = this;
    const short = shortName(name).toLowerCase();
    const own = (/** @type {string} */ file) => ({ file, isVendor: false });
    const earlier = this.#forgotten.get(name.toLowerCase());
    if (earlier) yield earlier;
    yield* pathsFor(this.rules, name).map(own);
    this.#filesByName ??= groupBy(context.applicationFiles(['php']), (file) => basename(file).toLowerCase());
    yield* (this.#filesByName.get(`${short}.php`) ?? []).map(own);
    yield* pathsFor((this.#vendorRules ??= vendorRules(context)), name).map((file) => ({ file, isVendor: true }));
    this.#filesByContent ??= groupBy(
      context
        .applicationFiles(['php'])
        .filter((file) => !this.#byFile.has(file))
        .flatMap((file) => declaredNames(context.readText(file)).map((name) => ({ name, file }))),
      (it) => it.name,
    );
    yield* (this.#filesByContent.get(short) ?? []).map(({ file }) => own(file));
  }
}

/** @type {(text: string) => string[]} */
export const declaredNames = (text) => [...text.matchAll(DECLARATION)].map(([, name = '']) => name.toLowerCase());

/** @type {(text: string, name: string) => boolean} */
function declares(text, name) {
  const namespaces = [...text.matchAll(/\bnamespace(?:\s+([\w\\\x80-\uffff]+))?\s*[;{]/gi)].map(([, it = '']) =>
    it.toLowerCase(),
  );
  const isInNamespace = (namespaces.length > 0 ? namespaces : ['']).includes(namespaceOf(name).toLowerCase());
  return isInNamespace && declaredNames(text).includes(shortName(name).toLowerCase());
}
