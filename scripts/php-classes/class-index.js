// Finds the classes of an application by name, parsing only the files that declare them.
import { basename, join, relative } from 'node:path';
import { groupBy, nameOf } from '../translation/model.js';
import { namespaceOf, shortName } from '../translation/words.js';
import { Applications, isWithin } from './applications.js';
import { pathsFor } from './autoload.js';
import { GAP } from './gap.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */
/** @import { Application } from './applications.js' */

/**
 * A class, trait, interface or enum. One in vendor/ is read, and never changed.
 * @typedef {{ name: string, node: Element, file: string, isVendor: boolean }} Declared
 */

/** @typedef {{ file: string, isVendor: boolean }} Candidate */

/**
 * What the indexes of one tree's applications share. Names are in lower case.
 * @typedef {object} Tree
 * @property {Applications} applications
 * @property {Map<Application, ClassIndex>} indexes
 * @property {Map<string, Declared[]>} byFile
 * @property {Map<string, Candidate[]>} seen The files that were read, by the classes in them.
 * @property {Map<string, string[]>} [filesByName]
 * @property {Map<string, { name: string, file: string }[]>} [filesByContent]
 */

const DECLARATION = new RegExp(
  String.raw`(?:^|[;{}\]/:]|<\?php)[ \t]*(?:(?:abstract|final|readonly)\s+)*(?:class|trait|interface|enum)(?=${GAP}+([\w\x80-\uffff]+))`,
  'gim',
);
const NAMESPACE = new RegExp(String.raw`\bnamespace(?=(?:${GAP}+([\w\\\x80-\uffff]+))?${GAP}*[;{?])`, 'gim');
const STAND_INS = /(^|[\\/])\.?(tests?|stubs?|mocks?|phpstan|psalm)[\\/]|\.(stub|meta)\.php$/i;

/** The classes of this many files take about 70 MB. */
export const FILES_IN_MEMORY = 1500;

export class ClassIndex {
  /** @type {Tree} */
  #tree;
  /** @type {Application | undefined} Without one, a class is looked for in the whole tree. */
  #scope;
  /** @type {Map<string, Candidate | undefined>} The answers so far, by name in lower case. */
  #found = new Map();

  /**
   * @param {ScriptContext} context
   * @param {{ tree: Tree, scope: Application }} [part] For `near`.
   */
  constructor(context, part) {
    this.context = context;
    this.#scope = part?.scope;
    this.#tree = part?.tree ?? {
      applications: new Applications(context),
      indexes: new Map(),
      byFile: new Map(),
      seen: new Map(),
    };
  }

  get application() {
    return this.#scope ?? this.#tree.applications.root;
  }

  get rules() {
    return this.application.autoload.rules;
  }

  /**
   * The index in which names mean what they do in the application around `file`.
   * @type {(file: string | undefined) => ClassIndex}
   */
  near(file) {
    if (file === undefined) return this;
    const tree = this.#tree;
    const scope = tree.applications.around(file);
    const index = tree.indexes.get(scope) ?? new ClassIndex(this.context, { tree, scope });
    tree.indexes.set(scope, index);
    return index;
  }

  /** Lets go of all classes once they are many. They are read anew when asked for, so the caller must hold none. */
  makeRoom() {
    if (this.#tree.byFile.size > FILES_IN_MEMORY) this.#tree.byFile.clear();
  }

  /** @type {(file: string, options?: { quiet?: boolean, isVendor?: boolean }) => Promise<Declared[]>} */
  async load(file, { quiet = false, isVendor = false } = {}) {
    const { byFile, seen } = this.#tree;
    const known = byFile.get(file);
    if (known) return known;
    const document = this.context.exists(file) ? await this.context.read(file, { syntax: 'php', quiet }) : undefined;
    const classes = (document?.children[0]?.children ?? []).map((node) => ({
      name: nameOf(node),
      node,
      file,
      isVendor,
    }));
    if (document) byFile.set(file, classes);
    for (const key of classes.map(({ name }) => name.toLowerCase())) {
      const earlier = seen.get(key) ?? [];
      if (!earlier.some((it) => it.file === file)) seen.set(key, [...earlier, { file, isVendor }]);
    }
    return classes;
  }

  /**
   * A file may declare a class several times. The first that has any annotation or attribute stands for it.
   * @type {(file: string | undefined, name: string, options?: { quiet?: boolean, isVendor?: boolean }) => Promise<Declared | undefined>}
   */
  async inFile(file, name, options) {
    const all = file === undefined ? [] : await this.load(file, options);
    const namesakes = all.filter((it) => it.name.toLowerCase() === name.toLowerCase());
    return namesakes.find(({ node }) => node.children.some((it) => it.name === 'mark')) ?? namesakes[0];
  }

  /** @type {(name: string) => Promise<Declared | undefined>} */
  async find(name) {
    const key = name.toLowerCase();
    const known = this.#found.get(key);
    if (known) return this.inFile(known.file, name, known);
    if (!/^[\w\\\x80-\uffff]+$/.test(name)) return undefined;
    // After a search that failed, only a file that was read since can have the class.
    const candidates = this.#found.has(key) ? this.#visible(name, this.#tree.seen.get(key) ?? []) : this.#search(name);
    for (const candidate of candidates) {
      const declared = this.#mayDeclare(candidate.file, name) && (await this.inFile(candidate.file, name, candidate));
      if (!declared) continue;
      this.#found.set(key, candidate);
      return declared;
    }
    this.#found.set(key, undefined);
    return undefined;
  }

  /**
   * The other declarations that PHP may take in its place: in its file, and with `elsewhere` in the other files of its
   * application. Where the autoloader leads to its file, only another file that it leads to counts.
   * @type {(declared: Declared, options?: { elsewhere?: boolean }) => Promise<Declared[]>}
   */
  async namesakesOf(declared, { elsewhere = false } = {}) {
    const { name, file } = declared;
    const { applications } = this.#tree;
    const application = applications.around(file);
    const others = (elsewhere ? this.#filesDeclaring(name) : []).filter(
      (it) =>
        it !== file &&
        applications.around(it) === application &&
        !this.#candidate(it).isVendor &&
        this.#mayDeclare(it, name) &&
        (application.loads(name, it) || (!application.loads(name, file) && !this.#isStandIn(it))),
    );
    const all = [];
    for (const it of new Set([file, ...others])) all.push(...(await this.load(it, { quiet: true })));
    return all.filter((it) => it.node !== declared.node && it.name.toLowerCase() === name.toLowerCase());
  }

  /**
   * Whether a declaration only imitates a package's class for tests or static analysis.
   * @type {(declared: Declared) => boolean}
   */
  isImitation({ name, file }) {
    const { application } = this.near(file);
    return this.#isStandIn(file) && application.autoload.rules.length > 0 && !application.claims(name);
  }

  /**
   * Whether Composer installed the file in a `vendor-dir` of another name, which a scan does not skip by itself.
   * @type {(file: string) => boolean}
   */
  isInRenamedVendor(file) {
    const { vendor } = this.#tree.applications.around(file);
    return basename(vendor) !== 'vendor' && isWithin(vendor, file);
  }

  /** @type {(file: string) => boolean} */
  #isStandIn(file) {
    return STAND_INS.test(relative(this.#tree.applications.around(file).folder, file));
  }

  /** @type {(file: string, name: string) => boolean} */
  #mayDeclare(file, name) {
    const { context } = this;
    if (this.#tree.byFile.has(file) || this.#tree.seen.get(name.toLowerCase())?.some((it) => it.file === file))
      return true;
    return context.exists(file) && declares(context.readText(file), name);
  }

  /** @type {(file: string) => Candidate} */
  #candidate(file) {
    const { folder, vendor } = this.#tree.applications.around(file);
    return { file, isVendor: isWithin(vendor, file) && isWithin(folder, file) };
  }

  /**
   * The autoloader's own places come first. Only a class that is in no likely place has every file's text searched.
   * @param {string} name
   * @returns {Generator<Candidate>}
   */
  *#search(name) {
    const [tree, { outwards }] = [this.#tree, this.application];
    const at = (/** @type {string} */ file) => this.#candidate(file);
    const installed = (/** @type {string} */ file) => ({ file, isVendor: true });
    yield* pathsFor(this.rules, name).map(at);
    tree.filesByName ??= groupBy(this.context.applicationFiles(['php']), (file) => basename(file).toLowerCase());
    const named = tree.filesByName.get(`${shortName(name).toLowerCase()}.php`) ?? [];
    const likely = this.#visible(name, [...(tree.seen.get(name.toLowerCase()) ?? []), ...named.map(at)]);
    yield* likely.filter(({ file }) => this.application.loads(name, file));
    if (outwards.some(({ autoload }) => autoload.classmap.length + autoload.files.length > 0))
      yield* this.#filesDeclaring(name)
        .filter((file) => this.application.loads(name, file))
        .map(at);
    yield* outwards.flatMap((it) => pathsFor(it.installed.rules, name)).map(installed);
    yield* likely;
    yield* this.#visible(name, this.#filesDeclaring(name).map(at));
    // Git may ignore these, and a scan never lists vendor/.
    yield* outwards.flatMap(({ autoload }) => [...pathsFor(autoload.rules, name), ...autoload.files]).map(at);
    yield* outwards.flatMap((it) => this.#inClassmapOf(it, name)).map(installed);
  }

  /**
   * Those that the application can see, the nearest first. Another application's class of the same name is not its own.
   * @type {(name: string, candidates: Candidate[]) => Candidate[]}
   */
  #visible(name, candidates) {
    const [scope, { applications }] = [this.#scope, this.#tree];
    const { application } = this;
    /** @type {(it: Candidate) => number} */
    const distance = ({ file }) => {
      const owner = applications.around(file);
      if (owner === application) return Number(!application.loads(name, file)) + Number(this.#isStandIn(file));
      if (application.loads(name, file)) return 2;
      return scope?.claims(name) ? Infinity : 3 + relative(application.folder, owner.folder).split(/[\\/]/).length;
    };
    return candidates
      .map((it) => ({ it, distance: distance(it) }))
      .filter(({ distance }) => distance < Infinity)
      .sort((a, b) => a.distance - b.distance)
      .map(({ it }) => it);
  }

  /** @type {(name: string) => string[]} */
  #filesDeclaring(name) {
    const { context } = this;
    this.#tree.filesByContent ??= groupBy(
      context
        .applicationFiles(['php'])
        .flatMap((file) => declaredNames(context.readText(file)).map((name) => ({ name, file }))),
      (it) => it.name,
    );
    return (this.#tree.filesByContent.get(shortName(name).toLowerCase()) ?? []).map(({ file }) => file);
  }

  /**
   * Where the class map that Composer wrote has the class.
   * @type {(application: Application, name: string) => string[]}
   */
  #inClassmapOf({ vendor }, name) {
    const path = join(vendor, 'composer', 'autoload_classmap.php');
    const text = this.context.exists(path) ? this.context.readText(path) : '';
    const entry = `'${name.replaceAll('\\', '\\\\')}' => $vendorDir . '`;
    const start = text.indexOf(entry) + entry.length;
    return start < entry.length ? [] : [join(vendor, text.slice(start, text.indexOf("'", start)))];
  }
}

/** @type {(text: string) => string[]} */
export const declaredNames = (text) => [...text.matchAll(DECLARATION)].map(([, name = '']) => name.toLowerCase());

/** @type {(text: string, name: string) => boolean} */
function declares(text, name) {
  const namespaces = [...text.matchAll(NAMESPACE)].map(([, it = '']) => it.toLowerCase());
  const isInNamespace = (namespaces.length > 0 ? namespaces : ['']).includes(namespaceOf(name).toLowerCase());
  return isInNamespace && declaredNames(text).includes(shortName(name).toLowerCase());
}
