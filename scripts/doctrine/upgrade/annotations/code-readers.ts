// The application's own code that reads annotations, and would no longer see one that became an attribute.
import { relative, sep } from 'node:path';
import { namespaceOf, type ScriptContext, shortName } from 'ormshift/kit';

export interface CodeReader {
  file: string;
  /** The path from the application's root. */
  name: string;
  line: number;
}

const READS_ANNOTATIONS = /->\s*get(Class|Property|Method)Annotations?\s*\(/;
const READS_ATTRIBUTES = /->\s*getAttributes\s*\(\s*[^\s)]|->\s*newInstance\s*\(\s*\)/;

export class CodeReaders {
  #files: { file: string; text: string }[] | undefined;

  constructor(private readonly context: ScriptContext) {}

  /** The files that call Doctrine's reader, name this class in their code, and read no attributes. */
  of(className: string): CodeReader[] {
    const { context } = this;
    this.#files ??= context.applicationFiles(['php']).flatMap((file) => {
      const text = context.readText(file);
      return READS_ANNOTATIONS.test(text) && !READS_ATTRIBUTES.test(text) ? [{ file, text }] : [];
    });
    const word = shortName(className);
    const use = new RegExp(String.raw`\b${word}(::class|['"]| as )|instanceof\s+[\w\\]*\b${word}\b`);
    return this.#files.flatMap(({ file, text }) => {
      const at = text.search(use);
      if (at < 0 || !text.replaceAll('\\\\', '\\').includes(namespaceOf(className))) return [];
      const name = relative(context.root, file).replaceAll(sep, '/');
      return [{ file, name, line: text.slice(0, at).split('\n').length }];
    });
  }
}
