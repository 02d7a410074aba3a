// Where Composer's PSR-4 and PSR-0 rules put a class.
import { join, resolve } from 'node:path';

/** @import { ScriptContext } from '../../src/index.js' */

/** @typedef {{ prefix: string, folder: string, keepsPrefix: boolean }} Rule */

/** @type {(context: ScriptContext) => Rule[]} */
export function ownRules(context) {
  const composer = readJson(context, join(context.root, 'composer.json'));
  return ['autoload', 'autoload-dev'].flatMap((key) => rulesOf(field(composer, key), context.root));
}

/** @type {(context: ScriptContext) => Rule[]} */
export function vendorRules(context) {
  const folder = join(context.root, 'vendor', 'composer');
  const installed = readJson(context, join(folder, 'installed.json'));
  const packages = field(installed, 'packages') ?? installed;
  return (Array.isArray(packages) ? packages : []).flatMap((it) =>
    rulesOf(field(it, 'autoload'), resolve(folder, String(field(it, 'install-path') ?? `../${field(it, 'name')}`))),
  );
}

/**
 * The files in which the class would be looked for, the best first.
 * @type {(rules: Rule[], name: string) => string[]}
 */
export const pathsFor = (rules, name) =>
  rules
    .filter(({ prefix }) => name.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length)
    .map(({ prefix, folder, keepsPrefix }) => fileIn(folder, keepsPrefix ? name : name.slice(prefix.length)));

/** @type {(folder: string, name: string) => string} */
export const fileIn = (folder, name) => `${join(folder, ...name.split('\\'))}.php`;

/** @type {(autoload: unknown, base: string) => Rule[]} */
function rulesOf(autoload, base) {
  return ['psr-4', 'psr-0'].flatMap((standard) =>
    Object.entries(field(autoload, standard) ?? {}).flatMap(([prefix, folders]) =>
      [folders]
        .flat()
        .map((folder) => ({ prefix, folder: resolve(base, String(folder)), keepsPrefix: standard === 'psr-0' })),
    ),
  );
}

/** @type {(object: unknown, key: string) => object | undefined} */
const field = (object, key) => (typeof object === 'object' && object !== null ? Reflect.get(object, key) : undefined);

/** @type {(context: ScriptContext, path: string) => unknown} */
function readJson(context, path) {
  if (!context.exists(path)) return undefined;
  try {
    return JSON.parse(context.readText(path));
  } catch {
    const message = 'The file is not valid JSON, so its autoload rules are not used.';
    context.report({ severity: 'warning', code: 'SYNTAX_ERROR', file: path, message });
    return undefined;
  }
}
