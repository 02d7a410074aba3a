// A light read of the application's classes, for what mapping files leave to them: parents, interfaces and types.
import { basename } from 'node:path';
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
 */

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|#(?!\[).*|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/g;
const PROPERTY =
  /\b(?:public|protected|private|var)(?:\(set\))?\s+(?:readonly\s+)?(?:null\|)?\??([\w\\]+)(?:\|null)?\s+\$(\w+)/g;
const BUILT_IN = /^(int|float|bool|string|array|mixed|object|iterable)$/i;

/**
 * Finds a class in the file of its name, as autoloaders do.
 * @param {ScriptContext} context
 * @returns {(className: string) => PhpClass | undefined}
 */
export function phpClasses(context) {
  /** @type {Map<string, string[]> | undefined} */
  let files;
  /** @type {Map<string, Map<string, PhpClass>>} */
  const read = new Map();
  return (className) => {
    files ??= groupBy(context.applicationFiles(['php']), (path) => basename(path).replace(/\..*/, ''));
    const short = shortName(className);
    let classes = read.get(short);
    classes ??= new Map((files.get(short) ?? []).flatMap((path) => declarations(context.readText(path))));
    read.set(short, classes);
    return classes.get(className);
  };
}

/**
 * @param {string} source
 * @returns {[string, PhpClass][]}
 */
function declarations(source) {
  const code = source.replace(COMMENT_OR_STRING, ' ');
  const found = /((?:\b(?:abstract|final|readonly)\s+)*)(?<!::)\b(class|interface|trait|enum)\s+(\w+)([^{;(]*)\{/.exec(
    code,
  );
  if (!found) return [];
  const [, modifiers = '', kind, name, heading = ''] = found;
  const head = code.slice(0, found.index);
  const body = code.slice(found.index);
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
    types: new Map(
      properties.map(([, type = '', property = '']) => [
        property,
        BUILT_IN.test(type) ? type.toLowerCase() : resolve(type),
      ]),
    ),
  };
  return [[qualify(namespace, name), declaration]];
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
