// Where Composer's autoload rules look for a class.
import { join, resolve, sep } from 'node:path';
import { perText } from '../files/per-text.js';
import type { ScriptContext } from '../script-api.js';

/** A PSR-4 rule, or with `keepsPrefix` a PSR-0 rule. */
export interface Rule {
  prefix: string;
  folder: string;
  keepsPrefix: boolean;
}

/** The `autoload` sections of one or more packages. */
export interface Autoload {
  rules: Rule[];
  /** Files and folders, in which `*` stands for any name. */
  classmap: string[];
  files: string[];
  /** What `exclude-from-classmap` takes out of `classmap`. */
  excluded: RegExp[];
}

export const ownRules = (context: ScriptContext): Rule[] =>
  autoloadOfRoot(readJson(context, join(context.root, 'composer.json')), context.root).rules;

/** Composer reads `autoload-dev` of the root package only. */
export const autoloadOfRoot = (manifest: unknown, folder: string): Autoload =>
  joined(['autoload', 'autoload-dev'].map((key) => autoloadOf(field(manifest, key), folder)));

export function installedPackages(context: ScriptContext, vendor: string): Autoload {
  const folder = join(vendor, 'composer');
  const installed = readJson(context, join(folder, 'installed.json'));
  return joined(
    listOf(field(installed, 'packages') ?? installed).map((it) =>
      autoloadOf(
        field(it, 'autoload'),
        resolve(folder, textField(it, 'install-path') ?? `../${textField(it, 'name')}`),
      ),
    ),
  );
}

export function autoloadOf(section: unknown, base: string): Autoload {
  const inBase = (paths: unknown): string[] => listOf(paths).map((path) => resolve(join(base, String(path))));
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

export const joined = (parts: Autoload[]): Autoload => ({
  rules: parts.flatMap((it) => it.rules),
  classmap: parts.flatMap((it) => it.classmap),
  files: parts.flatMap((it) => it.files),
  excluded: parts.flatMap((it) => it.excluded),
});

/** The rules that apply to a class, the most specific first. */
export const rulesFor = (rules: Rule[], name: string): Rule[] =>
  rules.filter(({ prefix }) => name.startsWith(prefix)).sort((a, b) => b.prefix.length - a.prefix.length);

/** The files in which the class would be looked for, the best first. */
export const pathsFor = (rules: Rule[], name: string): string[] =>
  rulesFor(rules, name).map(({ prefix, folder, keepsPrefix }) =>
    // PSR-0 also makes a folder of each underscore in the class's own name.
    fileIn(folder, keepsPrefix ? name.replace(/_(?!.*\\)/g, '\\') : name.slice(prefix.length)),
  );

export const fileIn = (folder: string, name: string): string => `${join(folder, ...name.split('\\'))}.php`;

export const isInClassmap = ({ classmap, excluded }: Autoload, file: string): boolean =>
  classmap.some((path) => pathPattern(path).test(file)) && !excluded.some((pattern) => pattern.test(file));

/** Whether the autoloader would take the class from this file. */
export const loadsFrom = (autoload: Autoload, name: string, file: string): boolean =>
  pathsFor(autoload.rules, name).includes(file) || autoload.files.includes(file) || isInClassmap(autoload, file);

/** Matches a path and all below it. `*` stands for part of one name, and `**` for several names. */
export function pathPattern(path: string): RegExp {
  const separator = sep === '/' ? '/' : '\\\\';
  const source = path
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\*\*?/g, (stars) => (stars === '*' ? `[^${separator}]*` : '.+'));
  return new RegExp(`^${source}(?:${separator}|$)`);
}

export const field = (object: unknown, key: string): unknown =>
  typeof object === 'object' && object !== null ? Reflect.get(object, key) : undefined;

export const textField = (object: unknown, key: string): string | undefined => field(object, key)?.toString();

export const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];

const jsonIn = perText((text): unknown => JSON.parse(text));

/** The result is shared, so it must not be changed. */
export function readJson(context: ScriptContext, path: string, { quiet = false }: { quiet?: boolean } = {}): unknown {
  if (!context.exists(path)) return undefined;
  try {
    return jsonIn(context, path);
  } catch {
    const message = 'The file is not valid JSON, so its autoload rules are not used.';
    if (!quiet) context.report({ severity: 'warning', code: 'SYNTAX_ERROR', file: path, message });
    return undefined;
  }
}
