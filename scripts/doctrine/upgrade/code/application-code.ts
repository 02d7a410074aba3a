// The application's own PHP files, each split into tokens only when it is needed.
import { basename } from 'node:path';
import { groupBy, PhpTokens, type ScriptContext, shortName, type Todo } from 'ormshift/kit';
import { facadesOf } from './facades.js';
import { type ClassOutline, outlineOf } from './outline.js';

/** Something for the checklist, at an offset in a file's text. */
export interface Spot {
  offset: number;
  rule: string;
  message: string;
  remedy: string;
  rector?: string | undefined;
}

export class ApplicationCode {
  readonly #context: ScriptContext;
  readonly #classes = new Map<string, ClassOutline | undefined>();
  #facades: Map<string, string> | undefined;
  #filesByName: Map<string, string[]> | undefined;

  constructor(context: ScriptContext) {
    this.#context = context;
  }

  /** An odd file that is no definition must not stop the run. */
  textOf(file: string): string {
    try {
      return this.#context.readText(file);
    } catch {
      return '';
    }
  }

  /** The classes of a short name, in the files that are named after it. */
  classesNamed(name: string): ClassOutline[] {
    this.#filesByName ??= groupBy(this.#context.applicationFiles(['php']), (file) =>
      basename(file).replace(/\..*/, ''),
    );
    return (this.#filesByName.get(name) ?? [])
      .flatMap((file) => outlineOf(new PhpTokens(this.textOf(file))).classes)
      .filter((it) => shortName(it.name) === name);
  }

  /** The classes that declare a method. */
  classesWith(method: string): ClassOutline[] {
    const declaration = new RegExp(String.raw`\bfunction\s+${method}\s*\(`, 'i');
    return this.#context
      .applicationFiles(['php'])
      .map((file) => this.textOf(file))
      .flatMap((text) => (declaration.test(text) ? outlineOf(new PhpTokens(text)).classes : []))
      .filter(({ methods }) => methods.has(method.toLowerCase()));
  }

  /** `near` is the file that names the class, which may declare it too. */
  find(name: string, near?: PhpTokens): ClassOutline | undefined {
    const local = near && outlineOf(near).classes.find((it) => it.name === name);
    if (local) return local;
    if (!this.#classes.has(name))
      this.#classes.set(
        name,
        this.classesNamed(shortName(name)).find((it) => it.name === name),
      );
    return this.#classes.get(name);
  }

  /** A class and all that it extends, implements or uses, nearest first. Those from vendor/ have no outline. */
  lineage(name: string, near?: PhpTokens): Map<string, ClassOutline | undefined> {
    const found = new Map([[name, this.find(name, near)]]);
    const facade = (this.#facades ??= facadesOf(this.#context)).get(name);
    if (facade && !found.get(name)) found.set(facade, undefined);
    for (const outline of found.values())
      for (const parent of outline?.parents ?? [])
        if (!found.has(parent)) found.set(parent, this.find(parent, outline?.code));
    return found;
  }
}

/** Turns offsets into lines, in the file's order, and keeps one of those that say the same of one line. */
export function located(file: string, text: string, spots: readonly Spot[]): Todo[] {
  let [line, counted] = [1, 0];
  const lines = spots
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ offset, rector, ...rest }) => {
      line += text.slice(counted, offset).match(/\r\n?|\n/g)?.length ?? 0;
      counted = offset;
      return { ...rest, file, line, ...(rector && { rector }) };
    });
  return [...new Map(lines.map((it) => [`${it.line} ${it.message}`, it])).values()];
}
