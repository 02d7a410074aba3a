// Finds the classes of an application by name, parsing only the files that declare them.
import { basename, join, relative } from 'node:path';
import type { Element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { perText } from '../files/per-text.js';
import { nameOf } from '../model/queries.js';
import type { ScriptContext } from '../script-api.js';
import { namespaceOf, shortName } from '../words.js';
import { type Application, Applications, isWithin } from './applications.js';
import { pathsFor, type Rule } from './autoload.js';
import { classSummariesIn, summariesOf } from './class-summaries.js';
import { GAP } from './gap.js';

/** A class, trait, interface or enum. One in vendor/ is read, and never changed. */
export interface Declared {
  name: string;
  node: Element;
  file: string;
  isVendor: boolean;
}

export interface Candidate {
  file: string;
  isVendor: boolean;
}

/** What the indexes of one tree's applications share. Names are in lower case. */
export interface Tree {
  applications: Applications;
  indexes: Map<Application, ClassIndex>;
  byFile: Map<string, Declared[]>;
  /** The files that were read, by the classes in them. */
  seen: Map<string, Candidate[]>;
  filesByName?: Map<string, string[]>;
  filesByContent?: Map<string, { name: string; file: string }[]>;
}

const KEYWORD = '(?:class|trait|interface|enum)';
// Finding the keyword first and then looking back is many times faster than trying at each place where one may start.
const DECLARATION = new RegExp(
  String.raw`${KEYWORD}(?<=(?:^|[;{}\]/:]|<\?php)[ \t]*(?:(?:abstract|final|readonly)\s+)*${KEYWORD})(?=${GAP}+([\w\x80-\uffff]+))`,
  'gim',
);
const NAMESPACE = new RegExp(String.raw`\bnamespace(?=(?:${GAP}+([\w\\\x80-\uffff]+))?${GAP}*[;{?])`, 'gim');
const STAND_INS = /(^|[\\/])\.?(tests?|stubs?|mocks?|phpstan|psalm)[\\/]|\.(stub|meta)\.php$/i;

/** How many parsed files are kept in memory. The classes of this many files take about 70 MB. */
export const FILES_IN_MEMORY = 1500;

export class ClassIndex {
  #tree: Tree;
  /** The application in which classes are looked for. Without one, the whole tree is searched. */
  #scope: Application | undefined;
  /** The answers so far, by name in lower case. */
  #found = new Map<string, Candidate | undefined>();

  /** @param part Only `near` passes this, to make the index of one application. */
  constructor(
    readonly context: ScriptContext,
    part?: { tree: Tree; scope: Application },
  ) {
    this.#scope = part?.scope;
    this.#tree = part?.tree ?? {
      applications: new Applications(context),
      indexes: new Map(),
      byFile: new Map(),
      seen: new Map(),
    };
  }

  get application(): Application {
    return this.#scope ?? this.#tree.applications.root;
  }

  get rules(): Rule[] {
    return this.application.autoload.rules;
  }

  /** The index in which names mean what they do in the application around `file`. */
  near(file: string | undefined): ClassIndex {
    if (file === undefined) return this;
    const tree = this.#tree;
    const scope = tree.applications.around(file);
    const index = tree.indexes.get(scope) ?? new ClassIndex(this.context, { tree, scope });
    tree.indexes.set(scope, index);
    return index;
  }

  /** Frees the parsed classes when there are too many. They are parsed again later, so the caller must keep none. */
  makeRoom(): void {
    if (this.#tree.byFile.size > FILES_IN_MEMORY) this.#tree.byFile.clear();
  }

  async load(
    file: string,
    { quiet = false, isVendor = false }: { quiet?: boolean; isVendor?: boolean } = {},
  ): Promise<Declared[]> {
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
    if (document) {
      byFile.set(file, classes);
      classSummariesIn(this.context, file, () => summariesOf(classes.map(({ node }) => node)));
    }
    for (const key of classes.map(({ name }) => name.toLowerCase())) {
      const earlier = seen.get(key) ?? [];
      if (!earlier.some((it) => it.file === file)) seen.set(key, [...earlier, { file, isVendor }]);
    }
    return classes;
  }

  /** A file may declare a class several times. The first that has any annotation or attribute stands for it. */
  async inFile(
    file: string | undefined,
    name: string,
    options?: { quiet?: boolean; isVendor?: boolean },
  ): Promise<Declared | undefined> {
    const all = file === undefined ? [] : await this.load(file, options);
    const namesakes = all.filter((it) => it.name.toLowerCase() === name.toLowerCase());
    return namesakes.find(({ node }) => node.children.some((it) => it.name === 'mark')) ?? namesakes[0];
  }

  async find(name: string): Promise<Declared | undefined> {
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
   */
  async namesakesOf(declared: Declared, { elsewhere = false }: { elsewhere?: boolean } = {}): Promise<Declared[]> {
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
    const all: Declared[] = [];
    for (const it of new Set([file, ...others])) all.push(...(await this.load(it, { quiet: true })));
    return all.filter((it) => it.node !== declared.node && it.name.toLowerCase() === name.toLowerCase());
  }

  /** Whether a declaration only imitates a package's class for tests or static analysis. */
  isImitation({ name, file }: Declared): boolean {
    const { application } = this.near(file);
    return this.#isStandIn(file) && application.autoload.rules.length > 0 && !application.claims(name);
  }

  /** Whether Composer installed the file in a `vendor-dir` of another name, which a scan does not skip by itself. */
  isInRenamedVendor(file: string): boolean {
    const { vendor } = this.#tree.applications.around(file);
    return basename(vendor) !== 'vendor' && isWithin(vendor, file);
  }

  #isStandIn(file: string): boolean {
    return STAND_INS.test(relative(this.#tree.applications.around(file).folder, file));
  }

  #mayDeclare(file: string, name: string): boolean {
    const { context } = this;
    if (this.#tree.byFile.has(file) || this.#tree.seen.get(name.toLowerCase())?.some((it) => it.file === file))
      return true;
    return context.exists(file) && declares(context.readText(file), name);
  }

  #candidate(file: string): Candidate {
    const { folder, vendor } = this.#tree.applications.around(file);
    return { file, isVendor: isWithin(vendor, file) && isWithin(folder, file) };
  }

  /** The autoloader's own places come first. Only a class that is in no likely place has every file's text searched. */
  *#search(name: string): Generator<Candidate> {
    const [tree, { outwards }] = [this.#tree, this.application];
    const at = (file: string) => this.#candidate(file);
    const installed = (file: string) => ({ file, isVendor: true });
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
    // These paths are tried directly, because git may ignore the files and a scan never lists vendor/.
    yield* outwards.flatMap(({ autoload }) => [...pathsFor(autoload.rules, name), ...autoload.files]).map(at);
    yield* outwards.flatMap((it) => this.#inClassmapOf(it, name)).map(installed);
  }

  /** Keeps the candidates that the application can see, the nearest first. Those of other applications are left out. */
  #visible(name: string, candidates: Candidate[]): Candidate[] {
    const [scope, { applications }] = [this.#scope, this.#tree];
    const { application } = this;
    const distance = ({ file }: Candidate): number => {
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

  #filesDeclaring(name: string): string[] {
    const { context } = this;
    this.#tree.filesByContent ??= groupBy(
      context
        .applicationFiles(['php'])
        .flatMap((file) => namesDeclaredIn(context, file).map((name) => ({ name, file }))),
      (it) => it.name,
    );
    return (this.#tree.filesByContent.get(shortName(name).toLowerCase()) ?? []).map(({ file }) => file);
  }

  /** Where the class map that Composer wrote has the class. */
  #inClassmapOf({ vendor }: Application, name: string): string[] {
    const path = join(vendor, 'composer', 'autoload_classmap.php');
    const text = this.context.exists(path) ? this.context.readText(path) : '';
    const entry = `'${name.replaceAll('\\', '\\\\')}' => $vendorDir . '`;
    const start = text.indexOf(entry) + entry.length;
    return start < entry.length ? [] : [join(vendor, text.slice(start, text.indexOf("'", start)))];
  }
}

export const declaredNames = (text: string): string[] =>
  [...text.matchAll(DECLARATION)].map(([, name = '']) => name.toLowerCase());

export const namesDeclaredIn = perText<readonly string[]>(declaredNames);

function declares(text: string, name: string): boolean {
  const namespaces = [...text.matchAll(NAMESPACE)].map(([, it = '']) => it.toLowerCase());
  const isInNamespace = (namespaces.length > 0 ? namespaces : ['']).includes(namespaceOf(name).toLowerCase());
  return isInNamespace && declaredNames(text).includes(shortName(name).toLowerCase());
}
