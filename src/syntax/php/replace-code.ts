// Replaces parts of a file's code with plain text, or with `Order::class` and the import that this needs.
import { groupBy } from '../../tree/group-by.js';
import { editImports } from './edit-imports.js';
import { Editor } from './editor.js';
import { Malformed, type Span } from './layout.js';
import { Namer } from './namer.js';
import { readDeclarations } from './read-php.js';
import { PhpTokens } from './tokens.js';

export type CodeReplacement = Span & ({ text: string } | { className: string });

/** Gives `undefined` for text that is not PHP. A class is written in full where an import could change another name. */
export function replaceCode(text: string, replacements: readonly CodeReplacement[]): string | undefined {
  let declarations;
  try {
    declarations = readDeclarations({ id: 0, path: '', text });
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
  const { scopes, classes } = declarations;
  const declared = classes.map(({ attributes }) => attributes.name ?? '');
  const [editor, code] = [new Editor(text), withoutStrings(text)];
  for (const [scope, own] of groupBy(replacements, ({ start }) => scopes.findLast((it) => it.importsAt <= start))) {
    const namer = scope && new Namer(scope, code, [], declared);
    const neededAt = Math.min(...own.map(({ start }) => start));
    namer?.moveTo(neededAt);
    // A template has no good place for an import.
    const mayImport = scope?.namespace !== '' || !text.includes('?>');
    for (const it of own) {
      if ('text' in it) editor.replace(it, it.text);
      else editor.replace(it, `${namer && mayImport ? namer.type(it.className) : `\\${it.className}`}::class`);
    }
    if (scope && namer?.added.length) editImports(editor, scope, { added: namer.added, neededAt }, []);
  }
  return editor.result();
}

/** A word in a string is no class name, and so does not stand in the way of an import. */
function withoutStrings(text: string): string {
  let [code, offset] = ['', 0];
  for (const { kind, start, end } of new PhpTokens(text).all) {
    if (kind !== 'string') continue;
    code += text.slice(offset, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ');
    offset = end;
  }
  // Nor is the second part of "Shop:Order" in an annotation.
  return (code + text.slice(offset)).replace(/(?<="\w+:)\w+/g, (word) => ' '.repeat(word.length));
}
