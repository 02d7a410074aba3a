// A folder with a composer.json, or the tree's root: an application, or a library that one loads.
import { basename, join, resolve } from 'node:path';
import { followPhp } from './follow-php.js';
import { Settings } from './settings.js';

/** @import { Followed } from './follow-php.js' */
/** @import { Sources } from './sources.js' */

export class Package {
  /** @type {string[]} Its PHP, YAML and XML, without that of the packages inside it. */
  files = [];
  /** @type {Map<string, Promise<Followed | undefined>>} */
  #followed = new Map();

  /**
   * @param {Sources} sources
   * @param {string} root
   * @param {Map<string, string[]>} filesByName The files of the whole tree.
   */
  constructor(sources, root, filesByName) {
    this.sources = sources;
    this.root = root;
    this.filesByName = filesByName;
    this.settings = new Settings(root);
    this.manifest = sources.json(join(root, 'composer.json'));
  }

  /** The names of the packages that it requires. */
  get requirements() {
    return Object.keys({ ...Object(this.manifest.require), ...Object(this.manifest['require-dev']) });
  }

  /** @returns {string[]} */
  get autoloadedFolders() {
    const { 'psr-4': psr4, 'psr-0': psr0, classmap } = Object(this.manifest.autoload);
    const folders = [psr4, psr0, classmap].flatMap((rules) => Object.values(Object(rules)).flat());
    return folders.map((folder) => resolve(this.root, String(folder)));
  }

  /** @type {(file: string) => Promise<Followed | undefined>} */
  follow(file) {
    const followed = this.#followed.get(file) ?? followPhp(this, file);
    this.#followed.set(file, followed);
    return followed;
  }

  /** @type {(mark: RegExp) => string[]} */
  phpFilesWith(mark) {
    return this.files.filter((file) => file.endsWith('.php') && mark.test(this.sources.text(file)));
  }

  /** @type {(name: string) => string | undefined} The file of a class anywhere in the tree, its own first. */
  fileOfClass(name) {
    const parts = name.split('\\');
    const files = (this.filesByName.get(`${parts.pop()}.php`) ?? []).filter(
      (file) => (/\bnamespace\s+([\w\\]+)\s*[;{]/.exec(this.sources.text(file))?.[1] ?? '') === parts.join('\\'),
    );
    return files.find((file) => this.files.includes(file)) ?? files[0];
  }

  get kernelFiles() {
    return this.files.filter((file) => /Kernel\.php$/.test(basename(file)));
  }
}
