// A tree may hold several applications and packages. Each folder with a composer.json is one, and so is the root.
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { ScriptContext } from '../script-api.js';
import {
  type Autoload,
  autoloadOf,
  autoloadOfRoot,
  field,
  installedPackages,
  joined,
  listOf,
  loadsFrom,
  pathPattern,
  readJson,
  type Rule,
  rulesFor,
  textField,
} from './autoload.js';

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

export class Applications {
  readonly root: Application;
  /** Caches the nearest application of each folder that was looked up. */
  #nearest = new Map<string, Application>();

  constructor(public context: ScriptContext) {
    this.root = new Application(context, context.root, undefined);
  }

  /** The nearest application around a file. */
  around(file: string): Application {
    return this.at(dirname(file));
  }

  at(folder: string): Application {
    const { context, root } = this;
    // A package beside the root counts as one inside it, which sees the root's vendor/.
    if (isWithin(folder, root.folder) || dirname(folder) === folder) return root;
    let found = this.#nearest.get(folder);
    if (!found) {
      const outer = this.at(dirname(folder));
      // An installed package is part of the application that installed it.
      const isOwn = !isWithin(outer.vendor, folder) && context.exists(join(folder, 'composer.json'));
      found = isOwn ? new Application(context, folder, outer) : outer;
      this.#nearest.set(folder, found);
    }
    return found;
  }
}

export class Application {
  readonly manifest: unknown;
  /** Where Composer installs packages. A `vendor-dir` that contains the application itself is ignored. */
  readonly vendor: string;
  #autoload: Autoload | undefined;
  #installed: Autoload | undefined;
  #locked: Rule[] | undefined;

  constructor(
    public context: ScriptContext,
    readonly folder: string,
    readonly outer: Application | undefined,
  ) {
    this.manifest = readJson(context, join(folder, 'composer.json'));
    const vendor = resolve(folder, textField(field(this.manifest, 'config'), 'vendor-dir') ?? 'vendor');
    this.vendor = isWithin(vendor, folder) ? join(folder, 'vendor') : vendor;
  }

  /** The rules for its own code, with those of the packages that it takes from path repositories in the tree. */
  get autoload(): Autoload {
    return (this.#autoload ??= joined([autoloadOfRoot(this.manifest, this.folder), ...this.#pathPackages()]));
  }

  get installed(): Autoload {
    return (this.#installed ??= installedPackages(this.context, this.vendor));
  }

  /** This application, followed by the applications whose folders contain it. */
  get outwards(): Application[] {
    return [this, ...(this.outer?.outwards ?? [])];
  }

  /** Whether it, or an application around it, autoloads the class from this file. */
  loads(name: string, file: string): boolean {
    return this.outwards.some(({ autoload }) => loadsFrom(autoload, name, file));
  }

  /** Whether one of its own autoload rules names the class's namespace. A catch-all rule (`""`) does not count. */
  claims(name: string): boolean {
    return Boolean(rulesFor(this.autoload.rules, name)[0]?.prefix);
  }

  /**
   * Whether a package's autoload rule matches more of the class name than the application's own rules do. composer.lock
   * tells that even without vendor/.
   */
  leavesToPackage(name: string): boolean {
    if (!this.#locked) {
      const lock = readJson(this.context, join(this.folder, 'composer.lock'), { quiet: true });
      const packages = ['packages', 'packages-dev'].flatMap((key) => listOf(field(lock, key)));
      this.#locked = packages.flatMap((it) => autoloadOf(field(it, 'autoload'), this.vendor).rules);
    }
    const [own = 0, theirs = 0] = [this.autoload.rules, [...this.#locked, ...this.installed.rules]].map(
      (rules) => rulesFor(rules, name)[0]?.prefix.length,
    );
    return theirs > own;
  }

  #pathPackages(): Autoload[] {
    const { context, folder, manifest } = this;
    const patterns = Object.values(field(manifest, 'repositories') ?? {})
      .filter((it) => field(it, 'type') === 'path')
      .map((it) => pathPattern(resolve(folder, String(field(it, 'url')), 'composer.json')));
    if (patterns.length === 0) return [];
    return context
      .applicationFiles(['json'])
      .filter((file) => basename(file) === 'composer.json' && patterns.some((pattern) => pattern.test(file)))
      .map((file) => autoloadOf(field(readJson(context, file), 'autoload'), dirname(file)));
  }
}
