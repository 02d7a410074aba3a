// What mapping files leave to the application's classes: parents, interfaces and types.
import { basename } from 'node:path';
import {
  classesIn,
  type Element,
  groupBy,
  is,
  nameOf,
  namesDeclaredIn,
  ownRules,
  partsOf,
  pathsFor,
  perText,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';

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

/** Finds a class in the file of its name, as autoloaders do, or else in any file that declares that name. */
export function phpClasses(context: ScriptContext): (className: string) => PhpClass | undefined {
  let byFileName: Map<string, string[]> | undefined;
  let byContent: Map<string, { file: string }[]> | undefined;
  const read = new Map<string, Map<string, PhpClass>>();
  let rules: ReturnType<typeof ownRules> | undefined;

  const findIn = (files: string[], className: string): PhpClass | undefined => {
    for (const file of files) {
      if (!read.has(file)) read.set(file, declarationsIn(context, file));
      const found = read.get(file)?.get(className.toLowerCase());
      if (found) return found;
    }
    return undefined;
  };
  const filesDeclaring = (short: string): string[] => {
    byContent ??= groupBy(
      context
        .applicationFiles(['php'])
        .flatMap((file) => namesDeclaredIn(context, file).map((name) => ({ name, file }))),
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
const declarationsIn = perText(
  (text) => new Map(classesIn(text).map((node) => [nameOf(node).toLowerCase(), summaryOf(node)])),
);

function summaryOf(node: Element): PhpClass {
  const properties = partsOf(node, 'property')
    .filter((property) => !is(property, 'static'))
    .map((property): [string, string] => [nameOf(property), property.attributes.type ?? '']);
  const withoutNull = properties.map(([name, type]) => [name, type.replace(/^\?|^null\||\|null$/, '')] as const);
  return {
    parent: node.attributes.extends,
    interfaces: partsOf(node, 'implements').map(nameOf),
    traits: partsOf(node, 'uses').map(nameOf),
    isAbstract: is(node, 'abstract'),
    backing: node.attributes.backing,
    properties: new Map(properties),
    types: new Map(withoutNull.filter(([, type]) => /^[^|&]+$/.test(type))),
  };
}
