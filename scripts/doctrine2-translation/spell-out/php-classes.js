// A light read of the application's classes, for what mapping files leave to them: parents, interfaces and types.
import { basename } from 'node:path';
import { ownRules, pathsFor } from '../../php-classes/autoload.js';
import { declaredNames } from '../../php-classes/class-index.js';
import { groupBy } from '../../translation/model.js';
import { qualify, shortName } from '../../translation/words.js';

/** @import { ScriptContext } from '../../../src/index.js' */

/**
 * @typedef {object} PhpClass
 * @property {string | undefined} parent
 * @property {string[]} interfaces
 * @property {string[]} traits
 * @property {boolean} isAbstract
 * @property {string | undefined} backing The type of a backed enum's values.
 * @property {Map<string, string>} types The declared type of each property that has a single one.
 * @property {Map<string, string>} properties The whole type of each property, which is empty where it has none.
 */

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|#(?!\[).*|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/g;
const HEADING =
  /((?:\b(?:abstract|final|readonly)\s+)*)(?<!::|->|\$|\bnew\s+)\b(class|interface|trait|enum)\s+(\w+)([^{;(]*)\{/g;
const PROPERTY =
  /\b(?:public|protected|private|var)(?:\(set\))?\s+(?:readonly\s+)?(?:null\|)?\??([\w\\]+)(?:\|null)?\s+\$(\w+)/g;
const ANY_PROPERTY =
  /\b(?:public|protected|private|var)(?:\(set\))?\s+(?:readonly\s+)?(?!static\b)(?:([\w\\?|]+)\s+)?\$(\w+)/g;
const BUILT_IN = /^(int|float|bool|string|array|mixed|object|iterable)$/i;
const KEYWORD = /^(null|true|false|self|parent)$/i;

/**
 * Finds a class in the file of its name, as autoloaders do, or else in any file that declares that name.
 * @param {ScriptContext} context
 * @returns {(className: string) => PhpClass | undefined}
 */
export function phpClasses(context) {
  /** @type {Map<string, string[]> | undefined} */
  let byFileName;
  /** @type {Map<string, { file: string }[]> | undefined} */
  let byContent;
  /** @type {Map<string, Map<string, PhpClass>>} */
  const read = new Map();
  /** @type {ReturnType<typeof ownRules> | undefined} */
  let rules;

  /** @type {(files: string[], className: string) => PhpClass | undefined} */
  const findIn = (files, className) => {
    for (const file of files) {
      if (!read.has(file)) read.set(file, new Map(declarations(context.readText(file))));
      const found = read.get(file)?.get(className.toLowerCase());
      if (found) return found;
    }
    return undefined;
  };
  /** @type {(short: string) => string[]} */
  const filesDeclaring = (short) => {
    byContent ??= groupBy(
      context
        .applicationFiles(['php'])
        .flatMap((file) => declaredNames(context.readText(file)).map((name) => ({ name, file }))),
      ({ name }) => name,
    );
    return (byContent.get(short.toLowerCase()) ?? []).map(({ file }) => file);
  };
  return (className) => {
    byFileName ??= groupBy(context.applicationFiles(['php']), (path) => basename(path).replace(/\..*/, ''));
    const short = shortName(className);
    const namesakes = byFileName.get(short) ?? [];
    // Among copies of a class, the one that Composer loads counts.
    const loaded = namesakes.length > 1 ? pathsFor((rules ??= ownRules(context)), className) : [];
    return (
      findIn([...loaded.filter((file) => namesakes.includes(file)), ...namesakes], className) ??
      findIn(filesDeclaring(short), className)
    );
  };
}

/**
 * By full name in lower case.
 * @param {string} source
 * @returns {[string, PhpClass][]}
 */
function declarations(source) {
  return source
    .replace(COMMENT_OR_STRING, ' ')
    .split(/(?=\bnamespace(?:\s+[\w\\]+\s*;|\s*[\w\\]*\s*\{))/)
    .flatMap((code) => {
      const found = [...code.matchAll(HEADING)];
      const head = code.slice(0, found[0]?.index);
      return found.map((heading, index) =>
        declarationOf(heading, head, code.slice(heading.index, found[index + 1]?.index)),
      );
    });
}

/** @type {(found: string[], head: string, body: string) => [string, PhpClass]} */
function declarationOf([, modifiers = '', kind, name, heading = ''], head, body) {
  const namespace = /\bnamespace\s+([\w\\]+)/.exec(head)?.[1];
  const imports = importsOf(head);

  /** @type {(written: string) => string} */
  const resolve = (written) => {
    if (written.startsWith('\\')) return written.slice(1);
    const [first = '', ...rest] = written.split('\\');
    return qualify(imports.get(first.toLowerCase()) ?? qualify(namespace, first), ...rest);
  };
  /** @type {(list: string | undefined) => string[]} */
  const names = (list) => list?.match(/[\w\\]+/g)?.map(resolve) ?? [];
  const extended = names(/\bextends\s+([^]*?)(?:\bimplements\b|$)/.exec(heading)?.[1]);
  const properties = [...body.matchAll(PROPERTY)].filter(([, type]) => type !== 'static' && type !== 'readonly');
  const declaration = {
    parent: kind === 'class' ? extended[0] : undefined,
    interfaces: kind === 'class' ? names(/\bimplements\s+([^]*)/.exec(heading)?.[1]) : extended,
    traits: [...body.matchAll(/\buse\s+([\w\\,\s]+)[;{]/g)].flatMap((use) => names(use[1])),
    isAbstract: modifiers.includes('abstract'),
    backing: kind === 'enum' ? /:\s*(\w+)/.exec(heading)?.[1] : undefined,
    properties: new Map(
      [...body.matchAll(ANY_PROPERTY)].map(([, type = '', property = '']) => [
        property,
        type.replace(/[\w\\]+/g, (it) => (BUILT_IN.test(it) || KEYWORD.test(it) ? it.toLowerCase() : resolve(it))),
      ]),
    ),
    types: new Map(
      properties.map(([, type = '', property = '']) => [
        property,
        BUILT_IN.test(type) ? type.toLowerCase() : resolve(type),
      ]),
    ),
  };
  return [qualify(namespace, name).toLowerCase(), declaration];
}

/** @param {string} head */
function importsOf(head) {
  /** @type {Map<string, string>} */
  const imports = new Map();
  for (const [, group = '', list = ''] of head.matchAll(/\buse\s+(?!function\b|const\b)(?:([\w\\]+)\{)?([^;}]+)/g)) {
    for (const [, name = '', alias] of list.matchAll(/([\w\\]+)(?:\s+as\s+(\w+))?/g)) {
      imports.set((alias ?? shortName(name)).toLowerCase(), (group + name).replace(/^\\/, ''));
    }
  }
  return imports;
}
