// What mapping files leave to the application's classes: parents, interfaces and types.
import { basename } from 'node:path';
import {
  type ClassSummary,
  classSummariesIn,
  groupBy,
  namesDeclaredIn,
  ownRules,
  pathsFor,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';

export type PhpClass = ClassSummary;

/** Finds a class in the file of its name, as autoloaders do, or else in any file that declares that name. */
export function phpClasses(context: ScriptContext): (className: string) => PhpClass | undefined {
  let byFileName: Map<string, string[]> | undefined;
  let byContent: Map<string, { file: string }[]> | undefined;
  const read = new Map<string, Map<string, PhpClass>>();
  let rules: ReturnType<typeof ownRules> | undefined;

  const findIn = (files: string[], className: string): PhpClass | undefined => {
    for (const file of files) {
      if (!read.has(file)) read.set(file, classSummariesIn(context, file));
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
