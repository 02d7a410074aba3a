// A folder with a composer.json, or the tree's root: an application, or a library that one loads.
import { basename, join, resolve } from 'node:path';
import { type Followed, followPhp } from './follow-php.js';
import { Settings } from './settings.js';
import { asObject, type Sources } from './sources.js';

export class Package {
  readonly settings: Settings;
  readonly manifest: Record<string, unknown>;
  /** Its PHP, YAML and XML, without that of the packages inside it. */
  files: string[] = [];
  #followed = new Map<string, Promise<Followed | undefined>>();

  /** @param filesByName The files of the whole tree. */
  constructor(
    readonly sources: Sources,
    readonly root: string,
    readonly filesByName: Map<string, string[]>,
  ) {
    this.settings = new Settings(root);
    this.manifest = sources.json(join(root, 'composer.json'));
  }

  /** The names of the packages that it requires. */
  get requirements(): string[] {
    return Object.keys({ ...asObject(this.manifest.require), ...asObject(this.manifest['require-dev']) });
  }

  get autoloadedFolders(): string[] {
    const { 'psr-4': psr4, 'psr-0': psr0, classmap } = asObject(this.manifest.autoload);
    const folders = [psr4, psr0, classmap].flatMap((rules) => Object.values(asObject(rules)).flat());
    return folders.map((folder) => resolve(this.root, String(folder)));
  }

  follow(file: string): Promise<Followed | undefined> {
    const followed = this.#followed.get(file) ?? followPhp(this, file);
    this.#followed.set(file, followed);
    return followed;
  }

  phpFilesWith(mark: RegExp): string[] {
    return this.files.filter((file) => file.endsWith('.php') && mark.test(this.sources.text(file)));
  }

  /** The file of a class anywhere in the tree, its own first. */
  fileOfClass(name: string): string | undefined {
    const parts = name.split('\\');
    const files = (this.filesByName.get(`${parts.pop()}.php`) ?? []).filter(
      (file) => (/\bnamespace\s+([\w\\]+)\s*[;{]/.exec(this.sources.text(file))?.[1] ?? '') === parts.join('\\'),
    );
    return files.find((file) => this.files.includes(file)) ?? files[0];
  }

  get kernelFiles(): string[] {
    return this.files.filter((file) => /Kernel\.php$/.test(basename(file)));
  }
}
