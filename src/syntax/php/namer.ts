import { badName, isClassName, isReserved } from './php-literals.js';
import { codeUnder } from './scope-code.js';
import { type Import, mapClassNames, namespaceOf, type Scope, shortName } from './scope.js';
import { type Vocabulary, vocabularyOf } from './vocabulary.js';

const FULL_NAME_IN_CODE = /(?<![\w\\])\\\w+(?:\\\w+)+::/;

/** Chooses how a file spells each class, and notes the imports that this takes. */
export class Namer {
  readonly added: Import[] = [];
  readonly #scope: Scope;
  readonly #text: string;
  readonly #vocabularies: Vocabulary[];
  /** What each short name stands for, by that name in lower case. */
  readonly #taken: Map<string, Import>;
  #importsClasses: boolean | undefined;
  #code: string | undefined;
  /** The aliases, in lower case, that are taken but of no use to the code being written. */
  #unseen = new Set<string>();

  /** `text` is what the file holds already, and `declared` are its own classes. */
  constructor(scope: Scope, text: string, vocabularies: Vocabulary[], declared: string[]) {
    this.#scope = scope;
    this.#text = text;
    this.#vocabularies = vocabularies;
    const own = declared.filter((name) => namespaceOf(name) === scope.namespace);
    this.#taken = new Map(own.map((name) => [shortName(name).toLowerCase(), { name, alias: shortName(name) }]));
    for (const [key, value] of scope.imports) this.#taken.set(key, value);
  }

  /** For a merger that leaves a file's imports as they are. */
  withoutNewImports(): this {
    this.#importsClasses = false;
    return this;
  }

  /**
   * Says where the next names go. PHP knows an import only in the code below it, and Doctrine's annotation reader
   * only one that ends in a semicolon.
   */
  moveTo(offset: number): void {
    this.#unseen = new Set(this.#scope.imports.keys());
    for (const { imports } of this.#scope.statements.filter(({ start }) => start < offset))
      for (const it of imports) if (it) this.#unseen.delete(it.alias.toLowerCase());
  }

  /** Spells an annotation or attribute as the file does: with one alias for the namespace, or an import each. */
  mark(name: string, notation: string | undefined): string {
    const vocabulary = vocabularyOf(this.#vocabularies, name);
    if (!vocabulary) return this.type(name);
    const { namespace, alias, unimported } = vocabulary;
    const visible = this.#visible(name);
    if (visible !== undefined) return visible;
    if (notation === 'annotation' && unimported === '') return shortName(name);
    const importsSingly = [...this.#scope.imports.values()].some(
      (it) => namespaceOf(it.name) === namespace && !/Builder|Metadata|Exception|Strategy/.test(it.name),
    );
    if (importsSingly && this.#import(name, shortName(name))) return shortName(name);
    return this.#import(namespace, alias) ? alias + name.slice(namespace.length) : `\\${name}`;
  }

  /** Spells a class in an argument. It is imported in a new file, and in a file that imports such classes already. */
  value(name: string): string {
    this.#importsClasses ??=
      this.#text === '' ||
      ([...this.#scope.imports.values()].some((it) => !vocabularyOf(this.#vocabularies, it.name)) &&
        !FULL_NAME_IN_CODE.test(this.#text));
    return this.#importsClasses ? this.type(name) : (this.#visible(name) ?? `\\${name}`);
  }

  /** A class in new code. */
  type(name: string): string {
    const visible = this.#visible(name);
    if (visible !== undefined) return visible;
    return name.includes('\\') && this.#import(name, shortName(name)) ? shortName(name) : `\\${name}`;
  }

  /** A declared type, such as `?App\User`. */
  types(type: string): string {
    if (!/^[\w\\\x80-\uffff?|&()]+$/.test(type)) throw badName(type, 'type');
    return mapClassNames(type, (name) => this.type(name));
  }

  #visible(name: string): string | undefined {
    if (!isClassName(name)) throw badName(name, 'class');
    let nearest: Import | undefined;
    for (const known of this.#taken.values()) {
      if (this.#unseen.has(known.alias.toLowerCase())) continue;
      if (known.name === name) return known.alias;
      const isImport = this.#scope.imports.has(known.alias.toLowerCase()) || this.added.includes(known);
      if (isImport && name.startsWith(`${known.name}\\`) && known.name.length > (nearest?.name.length ?? 0))
        nearest = known;
    }
    const alias = shortName(name);
    if (namespaceOf(name) === this.#scope.namespace && !this.#taken.has(alias.toLowerCase()) && !isReserved(alias)) {
      this.#taken.set(alias.toLowerCase(), { name, alias });
      return alias;
    }
    return nearest && nearest.alias + name.slice(nearest.name.length);
  }

  /** An import must not change the meaning of a name that the file already uses. */
  #import(name: string, alias: string): boolean {
    if (this.#taken.has(alias.toLowerCase()) || isReserved(alias)) return false;
    this.#code ??= codeUnder(this.#scope, this.#text)
      .map(({ start, end }) => this.#text.slice(start, end))
      .join('\n');
    if (mentions(this.#code, alias) || usesInAnyCase(this.#code, alias)) return false;
    const added = { name, alias };
    this.#taken.set(alias.toLowerCase(), added);
    this.added.push(added);
    return true;
  }
}

/** Whether `alias` may be a class name somewhere in `text`. Of a comment, only the tags count. */
export function mentions(text: string, alias: string): boolean {
  const word = new RegExp(String.raw`(?<![\w\\$\x80-\uffff]|->|::)${alias}(?![\w\x80-\uffff])`, 'g');
  for (const { index } of text.matchAll(word)) {
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
    const isProse = /^\s*(\/\*|\*|\/\/)[^@]*$/.test(before) && !before.includes('*/');
    if (!isProse || /^(::|\\)/.test(text.slice(index + alias.length, index + alias.length + 2))) return true;
  }
  return false;
}

/** PHP ignores the case of class names, so this searches in any case, but only where a class name must stand. */
function usesInAnyCase(text: string, alias: string): boolean {
  const after = String.raw`(?:\b(?:new|instanceof|extends|implements)\s+|\)\s*:\s*\??)${alias}\b`;
  return new RegExp(String.raw`${after}|(?<![\w\\$])${alias}::|[(,?|]\s*${alias}\s+\$`, 'i').test(text);
}

export function importStatement({ name, alias }: Import): string {
  return alias === shortName(name) ? `use ${name};` : `use ${name} as ${alias};`;
}

/** Alphabetical by namespace part, as the common code style tools order imports. */
export function compareImports(first: Import, second: Import): number {
  const [a = '', b = ''] = [first, second].map(({ name }) => name.toLowerCase().replaceAll('\\', ' '));
  return a < b ? -1 : Number(a > b);
}
