// The entries of an array in a model, such as `$fillable` or `$casts`.
import { type TokenRange, upperFirst } from 'ormshift/kit';
import type { ClassEditor } from './class-editor.js';

export class ArrayEditor {
  /** @param name That of the property, without its `$`. */
  constructor(
    private readonly editor: ClassEditor,
    private readonly name: string,
  ) {}

  /** The opening brackets of the arrays that the class has for it: in `casts()`, the property, or Laravel 13's attribute. */
  get brackets(): number[] {
    const { editor, name } = this;
    const { tokens } = editor;
    const bracketAt = (index: number): number[] =>
      tokens.word(index) === '['
        ? [index]
        : tokens.word(index) === 'array' && tokens.word(index + 1) === '('
          ? [index + 1]
          : [];
    const method = name === 'casts' ? editor.member('method', name) : undefined;
    const property = editor.member('property', `$${name}`);
    const indexes = [...tokens.all.keys()];
    const returned = indexes.filter(
      (index) => method && index > method.name && index < method.last && tokens.word(index) === 'return',
    );
    const attribute = `Illuminate\\Database\\Eloquent\\Attributes\\${upperFirst(name)}`;
    const marks = indexes
      .slice(0, editor.keyword)
      .filter((index) => tokens.word(index + 1) === '(' && tokens.className(index) === attribute);
    return [
      ...returned.flatMap((index) =>
        tokens.word(index + 1) === 'array_merge'
          ? tokens.items(index + 2).flatMap(([first]) => bracketAt(first))
          : bracketAt(index + 1),
      ),
      ...(property ? bracketAt(property.name + 2) : []),
      ...marks.map((index) => bracketAt(index + 2)[0] ?? index + 1),
    ];
  }

  /** The entry that starts with this string, as its key or as its value. */
  find(text: string): TokenRange | undefined {
    const { tokens } = this.editor;
    return this.brackets
      .flatMap((open) => tokens.items(open))
      .find(([first]) => tokens.quoted(first)?.replace(/\\([\\'"$])/g, '$1') === text);
  }

  append(entry: string): void {
    const { editor } = this;
    const [open = 0] = this.brackets;
    const item = editor.tokens.items(open).at(-1);
    if (!item) return editor.splice(editor.endOf(open), editor.endOf(open), entry);
    const [first, last] = item;
    const hasComma = editor.tokens.word(last + 1) === ',';
    const indent = editor.indentAt(first);
    if (indent === undefined) return editor.splice(editor.endOf(last), editor.endOf(last), `, ${entry}`);
    const at = editor.lineEndAfter(hasComma ? last + 1 : last);
    editor.splice(at, at, `${editor.newline}${indent}${entry}${hasComma ? ',' : ''}`);
    if (!hasComma) editor.splice(editor.endOf(last), editor.endOf(last), ',');
  }
}

/** Takes an item out of a list with commas, with its line if it has one of its own. */
export function removeItem(editor: ClassEditor, [first, last]: TokenRange): void {
  const { tokens, text } = editor;
  const end = tokens.word(last + 1) === ',' ? last + 1 : last;
  const lineEnd = editor.lineEndAfter(end);
  if (editor.indentAt(first) !== undefined && /^\r?\n/.test(text.slice(lineEnd, lineEnd + 2)))
    return editor.splice(text.lastIndexOf('\n', editor.startOf(first)) + 1, text.indexOf('\n', lineEnd) + 1, '');
  const isLastInLine = /^(\r?\n|[ \t]*[;)\]])/.test(text.slice(lineEnd));
  if (tokens.word(first - 1) === ',' && (end === last || isLastInLine))
    editor.splice(editor.startOf(first - 1), editor.endOf(last), '');
  else
    editor.splice(
      editor.startOf(first),
      editor.endOf(end) + (/^[ \t]*/.exec(text.slice(editor.endOf(end)))?.[0].length ?? 0),
      '',
    );
}
