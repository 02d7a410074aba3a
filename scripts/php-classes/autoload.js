// Where Composer's autoload rules look for a class.
import { join, resolve, sep } from 'node:path';

/** @import { ScriptContext } from '../../src/index.js' */

/**
 * A PSR-4 rule, or with `keepsPrefix` a PSR-0 rule.
 * @typedef {{ prefix: string, folder: string, keepsPrefix: boolean }} Rule
 */

/**
 * The `autoload` sections of one or more packages.
 * @typedef {object} Autoload
 * @property {Rule[]} rules
 * @property {string[]} classmap Files and folders, in which `*` stands for any name.
 * @property {string[]} files
 * @property {RegExp[]} excluded What `exclude-from-classmap` takes out of `classmap`.
 */

/** @type {(context: ScriptContext) => Rule[]} */
export const ownRules = (context) =>
  autoloadOfRoot(readJson(context, join(context.root, 'composer.json')), context.root).rules;

/** @type {(context: ScriptContext) => Rule[]} */
export const vendorRules = (context) => installedPackages(context, join(context.root, 'vendor')).rules;

/**
 * Composer reads `autoload-dev` of the root package only.
 * @type {(manifest: unknown, folder: string) => Autoload}
 */
export const autoloadOfRoot = (manifest, folder) =>
  joined(['autoload', 'autoload-dev'].map((key) => autoloadOf(field(manifest, key), folder)));

/** @type {(context: ScriptContext, vendor: string) => Autoload} */
export function installedPackages(context, vendor) {
  const folder = join(vendor, 'composer');
  const installed = readJson(context, join(folder, 'installed.json'));
  return joined(
    listOf(field(installed, 'packages') ?? installed).map((it) =>
      autoloadOf(
        field(it, 'autoload'),
        resolve(folder, String(field(it, 'install-path') ?? `../${field(it, 'name')}`)),
      ),
    ),
  );
}

/** @type {(section: unknown, base: string) => Autoload} */
export function autoloadOf(section, base) {
  /** @type {(paths: unknown) => string[]} */
  const inBase = (paths) => listOf(paths).map((path) => resolve(join(base, String(path))));
  const rules = ['psr-4', 'psr-0'].flatMap((standard) =>
    Object.entries(field(section, standard) ?? {}).flatMap(([prefix, folders]) =>
      inBase(folders).map((folder) => ({
        prefix: prefix.replace(/^\\/, ''),
        folder,
        keepsPrefix: standard === 'psr-0',
      })),
    ),
  );
  return {
    rules,
    classmap: inBase(field(section, 'classmap')),
    files: inBase(field(section, 'files')),
    excluded: inBase(field(section, 'exclude-from-classmap')).map(pathPattern),
  };
}

/** @type {(parts: Autoload[]) => Autoload} */
export const joined = (parts) => ({
  rules: parts.flatMap((it) => it.rules),
  classmap: parts.flatMap((it) => it.classmap),
  files: parts.flatMap((it) => it.files),
  excluded: parts.flatMap((it) => it.excluded),
});

/**
 * The rules that apply to a class, the most specific first.
 * @type {(rules: Rule[], name: string) => Rule[]}
 */
export const rulesFor = (rules, name) =>
  rules.filter(({ prefix }) => name.startsWith(prefix)).sort((a, b) => b.prefix.length - a.prefix.length);

/**
 * The files in which the class would be looked for, the best first.
 * @type {(rules: Rule[], name: string) => string[]}
 */
export const pathsFor = (rules, name) =>
  rulesFor(rules, name).map(({ prefix, folder, keepsPrefix }) =>
    // PSR-0 also makes a folder of each underscore in the class's own name.
    fileIn(folder, keepsPrefix ? name.replace(/_(?!.*\\)/g, '\\') : name.slice(prefix.length)),
  );

/** @type {(folder: string, name: string) => string} */
export const fileIn = (folder, name) => `${join(folder, ...name.split('\\'))}.php`;

/** @type {(autoload: Autoload, file: string) => boolean} */
export const isInClassmap = ({ classmap, excluded }, file) =>
  classmap.some((path) => pathPattern(path).test(file)) && !excluded.some((pattern) => pattern.test(file));

/**
 * Whether the autoloader would take the class from this file.
 * @type {(autoload: Autoload, name: string, file: string) => boolean}
 */
export const loadsFrom = (autoload, name, file) =>
  pathsFor(autoload.rules, name).includes(file) || autoload.files.includes(file) || isInClassmap(autoload, file);

/**
 * Matches a path and all below it. `*` stands for part of one name, and `**` for several names.
 * @type {(path: string) => RegExp}
 */
export function pathPattern(path) {
  const separator = sep === '/' ? '/' : '\\\\';
  const source = path
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\*\*?/g, (stars) => (stars === '*' ? `[^${separator}]*` : '.+'));
  return new RegExp(`^${source}(?:${separator}|$)`);
}

/** @type {(object: unknown, key: string) => unknown} */
export const field = (object, key) =>
  typeof object === 'object' && object !== null ? Reflect.get(object, key) : undefined;

/** @type {(value: unknown) => unknown[]} */
export const listOf = (value) => (Array.isArray(value) ? value : value === undefined || value === null ? [] : [value]);

/** @type {(context: ScriptContext, path: string, options?: { quiet?: boolean }) => unknown} */
export function readJson(context, path, { quiet = false } = {}) {
  if (!context.exists(path)) return undefined;
  try {
    return JSON.parse(context.readText(path));
  } catch {
    const message = 'The file is not valid JSON, so its autoload rules are not used.';
    if (!quiet) context.report({ severity: 'warning', code: 'SYNTAX_ERROR', file: path, message });
    return undefined;
  }
}
