// The files that configuration is read from. One that cannot be read is a gap in what is known, and no error.
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isWithin } from '../../php-classes/applications.js';

/** @import { Element, ScriptContext } from '../../../src/index.js' */
/** @import { Place } from './settings.js' */

const SYNTAXES = new Map(
  Object.entries({ yaml: 'container-yaml', yml: 'container-yaml', xml: 'xml', php: 'php-program' }),
);
const DEEPEST_GLOB = 8;

export class Sources {
  /** @type {Map<number, string>} By the first part of a position. */
  #files = new Map();

  /** @param {ScriptContext} context */
  constructor(context) {
    this.context = context;
  }

  /** @type {(file: string) => string} Empty where there is no such file. */
  text(file) {
    try {
      return this.context.exists(file) ? this.context.readText(file) : '';
    } catch {
      return '';
    }
  }

  /** @type {(file: string) => Record<string, unknown>} */
  json(file) {
    try {
      return Object(JSON.parse(this.text(file)));
    } catch {
      return {};
    }
  }

  /** @type {(file: string) => Promise<Element | undefined>} */
  async tree(file) {
    const syntax = SYNTAXES.get(/\.(\w+)(\.dist)?$/.exec(file)?.[1] ?? '');
    const document = syntax && this.text(file) ? await this.context.read(file, { syntax, quiet: true }) : undefined;
    const [tree] = document?.children ?? [];
    if (tree) this.#files.set(Number.parseInt(tree.attributes._at ?? ''), file);
    return tree;
  }

  /** @type {(node: Element | undefined, otherwise: Place) => Place} */
  placeOf(node, otherwise) {
    const at = node?.attributes._at;
    const file = at && this.#files.get(Number.parseInt(at));
    return file ? { file, at } : otherwise;
  }

  /** @type {(folder: string) => string[]} Doctrine sees a file whether or not a scan leaves it out. */
  namesIn(folder) {
    try {
      return readdirSync(folder).sort();
    } catch {
      return [];
    }
  }

  /** @type {(path: string) => 'file' | 'folder' | undefined} */
  kindOf(path) {
    try {
      return statSync(path).isDirectory() ? 'folder' : 'file';
    } catch {
      return undefined;
    }
  }

  /** @type {(pattern: string) => string[]} The files of an absolute pattern with `*`, `**` and `{a,b}`. */
  glob(pattern) {
    const [, before, choices, after] = /^(.*?)\{([^{}]*)\}(.*)$/.exec(pattern) ?? [];
    if (choices !== undefined)
      return [...new Set(choices.split(',').flatMap((choice) => this.glob(`${before}${choice}${after}`)))].sort();
    return this.#matches(join(pattern)).filter((path) => this.kindOf(path) === 'file');
  }

  /** @type {(pattern: string) => string[]} */
  #matches(pattern) {
    if (!pattern.includes('*')) return [pattern];
    const [folders, name] = [this.#matches(dirname(pattern)), basename(pattern)];
    if (name === '**') return folders.flatMap((folder) => this.#foldersUnder(folder, DEEPEST_GLOB));
    const matcher = new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`);
    return folders.flatMap((folder) =>
      this.namesIn(folder).flatMap((it) => (matcher.test(it) ? join(folder, it) : [])),
    );
  }

  /** @type {(folder: string, depth: number) => string[]} */
  #foldersUnder(folder, depth) {
    if (depth === 0 || this.kindOf(folder) !== 'folder') return [];
    return [folder, ...this.namesIn(folder).flatMap((name) => this.#foldersUnder(join(folder, name), depth - 1))];
  }

  /**
   * A path of the server, such as `/opt/shop/src/Mapping`, is looked for by its end in the folders from `root` up.
   * @type {(path: string, root: string) => string | undefined}
   */
  folderHere(path, root) {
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

/** @type {(root: string, path: string) => boolean} */
export const isOfTests = (root, path) =>
  relative(root, path)
    .split(sep)
    .some((part) => /^(tests?|specs?|features|fixtures|examples?|docs?)$|Test(Case)?\.php$/i.test(part));

/**
 * Such as `config/packages/doctrine.yaml:5`.
 * @type {(context: ScriptContext, root: string, place: Place) => string}
 */
export function describePlace(context, root, place) {
  return [relative(root, place.file).split(sep).join('/'), lineOf(context, place)].filter(Boolean).join(':');
}

/** @type {(context: ScriptContext, place: Place) => number | undefined} */
export function lineOf(context, { file, at }) {
  if (!at) return undefined;
  const offset = Number(at.slice(at.indexOf(':') + 1));
  return context
    .readText(file)
    .slice(0, offset)
    .split(/\r\n?|\n/).length;
}
