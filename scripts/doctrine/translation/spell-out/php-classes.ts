// A light read of the application's classes, for what mapping files leave to them: parents, interfaces and types.
import { basename } from 'node:path';
import { declaredNames, groupBy, ownRules, pathsFor, qualify, type ScriptContext, shortName } from 'ormshift/kit';

export interface PhpClass {
  parent: string | undefined;
  interfaces: string[];
  traits: string[];
  isAbstract: boolean;
  /** The type of a backed enum's values. */
  backing: string | undefined;
  /** The declared type of each property that has a single one. */
  types: Map<string, string>;
  /** The whole type of each property, which is empty where it has none. */
  properties: Map<string, string>;
}

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|#(?!\[).*|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/g;
const HEADING =
  /((?:\b(?:abstract|final|readonly)\s+)*)(?<!::|->|\$|\bnew\s+)\b(class|interface|trait|enum)\s+(\w+)([^{;(]*)\{/g;
const PROPERTY =
  /\b(?:public|protected|private|var)(?:\(set\))?\s+(?:readonly\s+)?(?:null\|)?\??([\w\\]+)(?:\|null)?\s+\$(\w+)/g;
const ANY_PROPERTY =
  /\b(?:public|protected|private|var)(?:\(set\))?\s+(?:readonly\s+)?(?!static\b)(?:([\w\\?|]+)\s+)?\$(\w+)/g;
const BUILT_IN = /^(int|float|bool|string|array|mixed|object|iterable)$/i;
const KEYWORD = /^(null|true|false|self|parent)$/i;

/** Finds a class in the file of its name, as autoloaders do, or else in any file that declares that name. */
export function phpClasses(context: ScriptContext): (className: string) => PhpClass | undefined {
  let byFileName: Map<string, string[]> | undefined;
  let byContent: Map<string, { file: string }[]> | undefined;
  const read: Map<string, Map<string, PhpClass>> = new Map();
  let rules: ReturnType<typeof ownRules> | undefined;

  const findIn = (files: string[], className: string): PhpClass | undefined => {
    for (const file of files) {
      if (!read.has(file)) read.set(file, new Map(declarations(context.readText(file))));
      const found = read.get(file)?.get(className.toLowerCase());
      if (found) return found;
    }
    return undefined;
  };
  const filesDeclaring = (short: string): string[] => {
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

/** By full name in lower case. */
function declarations(source: string): [string, PhpClass][] {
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

function declarationOf(
  [, modifiers = '', kind, name, heading = '']: string[],
  head: string,
  body: string,
): [string, PhpClass] {
  const namespace = /\bnamespace\s+([\w\\]+)/.exec(head)?.[1];
  const imports = importsOf(head);

  const resolve = (written: string): string => {
    if (written.startsWith('\\')) return written.slice(1);
    const [first = '', ...rest] = written.split('\\');
    return qualify(imports.get(first.toLowerCase()) ?? qualify(namespace, first), ...rest);
  };
  const names = (list: string | undefined): string[] => list?.match(/[\w\\]+/g)?.map(resolve) ?? [];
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

function importsOf(head: string): Map<string, string> {
  const imports: Map<string, string> = new Map();
  for (const [, group = '', list = ''] of head.matchAll(/\buse\s+(?!function\b|const\b)(?:([\w\\]+)\{)?([^;}]+)/g)) {
    for (const [, name = '', alias] of list.matchAll(/([\w\\]+)(?:\s+as\s+(\w+))?/g)) {
      imports.set((alias ?? shortName(name)).toLowerCase(), (group + name).replace(/^\\/, ''));
    }
  }
  return imports;
}
