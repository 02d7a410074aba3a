// The files that configuration is read from. One that cannot be read is a gap in what is known, and no error.
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { type Element, isWithin, memoized, type ScriptContext } from 'ormshift/kit';
import type { Place } from './settings.js';

const SYNTAXES = new Map(
  Object.entries({ yaml: 'container-yaml', yml: 'container-yaml', xml: 'xml', php: 'php-program' }),
);
const DEEPEST_GLOB = 8;

/** A value from a JSON file, which may be anything, as something that has keys. */
export const asObject = (value: unknown): Record<string, unknown> => Object(value) as Record<string, unknown>;

export const syntaxOf = (file: string): string | undefined => SYNTAXES.get(/\.(\w+)(\.dist)?$/.exec(file)?.[1] ?? '');

function namesOnDisk(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function kindOnDisk(path: string): 'file' | 'folder' | null {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? (stats.isDirectory() ? 'folder' : 'file') : null;
  } catch {
    return null;
  }
}

export class Sources {
  /** By the first part of a position. */
  #files = new Map<number, string>();
  // Each environment and each pattern asks about the same folders.
  #names = memoized(namesOnDisk);
  #kinds = memoized(kindOnDisk);

  constructor(readonly context: ScriptContext) {}

  /** Empty where there is no such file. */
  text(file: string): string {
    try {
      return this.context.exists(file) ? this.context.readText(file) : '';
    } catch {
      return '';
    }
  }

  json(file: string): Record<string, unknown> {
    try {
      return asObject(JSON.parse(this.text(file)));
    } catch {
      return {};
    }
  }

  async tree(file: string): Promise<Element | undefined> {
    const syntax = syntaxOf(file);
    const document = syntax && this.text(file) ? await this.context.read(file, { syntax, quiet: true }) : undefined;
    const [tree] = document?.children ?? [];
    if (tree) this.#files.set(Number.parseInt(tree.attributes._at ?? ''), file);
    return tree;
  }

  placeOf(node: Element | undefined, otherwise: Place): Place {
    const at = node?.attributes._at;
    const file = at && this.#files.get(Number.parseInt(at));
    return file ? { file, at } : otherwise;
  }

  /** Doctrine sees a file whether or not a scan leaves it out. */
  namesIn(folder: string): readonly string[] {
    return this.#names(folder);
  }

  /** The files of a folder with this ending, without those that the run is going to delete. */
  filesIn(folder: string, ending: string): string[] {
    return this.namesIn(folder)
      .flatMap((name) => (name.endsWith(ending) ? join(folder, name) : []))
      .filter((file) => this.kindOf(file) === 'file' && this.context.exists(file));
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    return this.#kinds(path) ?? undefined;
  }

  /** The files of an absolute pattern with `*`, `**` and `{a,b}`. */
  glob(pattern: string): string[] {
    const [, before, choices, after] = /^(.*?)\{([^{}]*)\}(.*)$/.exec(pattern) ?? [];
    if (choices !== undefined)
      return [...new Set(choices.split(',').flatMap((choice) => this.glob(`${before}${choice}${after}`)))].sort();
    return this.#matches(join(pattern)).filter((path) => this.kindOf(path) === 'file');
  }

  #matches(pattern: string): string[] {
    if (!pattern.includes('*')) return [pattern];
    const [folders, name] = [this.#matches(dirname(pattern)), basename(pattern)];
    if (name === '**') return folders.flatMap((folder) => this.#foldersUnder(folder, DEEPEST_GLOB));
    const matcher = new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`);
    return folders.flatMap((folder) =>
      this.namesIn(folder).flatMap((it) => (matcher.test(it) ? join(folder, it) : [])),
    );
  }

  #foldersUnder(folder: string, depth: number): string[] {
    if (depth === 0 || this.kindOf(folder) !== 'folder') return [];
    return [folder, ...this.namesIn(folder).flatMap((name) => this.#foldersUnder(join(folder, name), depth - 1))];
  }

  /** A path of the server, such as `/opt/shop/src/Mapping`, is looked for by its end in the folders from `root` up. */
  folderHere(path: string, root: string): string | undefined {
    const folder = isAbsolute(path) ? join(path, '.').replace(/(?<=.)[\\/]$/, '') : join(root, path, '.');
    if (isWithin(this.context.root, folder) || !isAbsolute(path)) return folder.replace(/(?<=.)[\\/]$/, '');
    const parts = folder.split(sep);
    for (let start = 2; start < parts.length - 1; start++) {
      for (let base = root; isWithin(this.context.root, base) && base !== dirname(base); base = dirname(base))
        if (this.kindOf(join(base, ...parts.slice(start))) === 'folder') return join(base, ...parts.slice(start));
    }
    return this.kindOf(folder) === 'folder' || parts.includes('vendor') ? folder : undefined;
  }
}

export const isOfTests = (root: string, path: string): boolean =>
  relative(root, path)
    .split(sep)
    .some((part) => /^(tests?|specs?|features|fixtures|examples?|docs?)$|Test(Case)?\.php$/i.test(part));

/** Such as `config/packages/doctrine.yaml:5`. */
export function describePlace(context: ScriptContext, root: string, place: Place): string {
  return [relative(root, place.file).split(sep).join('/'), lineOf(context, place)].filter(Boolean).join(':');
}

/** `NaN` for a node that stands nowhere. */
export const offsetOf = (at: string | undefined): number => Number(at?.slice(at.indexOf(':') + 1));

export function lineOf(context: ScriptContext, { file, at }: Place): number | undefined {
  if (!at) return undefined;
  return context
    .readText(file)
    .slice(0, offsetOf(at))
    .split(/\r\n?|\n/).length;
}
