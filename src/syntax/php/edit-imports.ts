// Adds the imports that new text needs, and removes those of a vocabulary that the change left unused.
import type { Editor } from './editor.js';
import { compareImports, importStatement, mentions } from './namer.js';
import type { Import, ImportStatement, Scope } from './scope.js';
import { type Vocabulary, vocabularyOf } from './vocabulary.js';

export function editImports(editor: Editor, scope: Scope, added: Import[], vocabularies: Vocabulary[]): void {
  const isOurs = (it: Import | undefined): it is Import =>
    it !== undefined && vocabularyOf(vocabularies, it.name) !== undefined;
  const candidates = scope.statements.filter(({ imports }) => imports.some(isOurs));
  const rest = { start: candidates.at(-1)?.end ?? editor.text.length, end: editor.text.length };
  const [before, after] = [editor.text.slice(rest.start), editor.result(rest)];
  const emptied: ImportStatement[] = [];
  for (const statement of candidates) {
    const isUnused = (it: Import | undefined): boolean =>
      isOurs(it) && !mentions(after, it.alias) && mentions(before, it.alias);
    const gone = new Set(statement.imports.flatMap((it, index) => (isUnused(it) ? [index] : [])));
    if (gone.size === statement.imports.length) emptied.push(statement);
    else editor.editList(statement.list, gone, new Map());
  }
  editor.cut(emptied);
  if (added.length === 0 && emptied.length === scope.statements.length) dropBlankLine(editor, emptied.at(-1));

  const sorted = added.toSorted(compareImports);
  if (scope.statements.length > 0) for (const it of sorted) insertInOrder(editor, scope.statements, it);
  else if (sorted.length > 0) insertFirst(editor, scope, sorted.map(importStatement));
}

function insertInOrder(editor: Editor, statements: ImportStatement[], added: Import): void {
  const previous = statements.findLast(({ imports: [first] }) => first && compareImports(first, added) < 0);
  const { start, end } = previous ?? statements[0] ?? { start: 0, end: 0 };
  const margin = editor.margin(start);
  const text = importStatement(added);
  if (margin === undefined || editor.afterRemark(end) !== editor.lineEnd(end)) editor.insert(end, ` ${text}`);
  else editor.insert(previous ? editor.nextLine(end) : start - margin.length, margin + text + editor.eol(start));
}

function insertFirst(editor: Editor, { namespace, importsAt }: Scope, lines: string[]): void {
  const eol = editor.eol(importsAt);
  if (namespace === '') {
    const isInline = editor.margin(importsAt) === undefined;
    // The class may start right here, and have got its marks already.
    editor.insertAhead(
      importsAt,
      isInline ? `${lines.join(' ')} ` : editor.joined(lines, importsAt) + eol + eol + editor.indentation(importsAt),
    );
    return;
  }
  const at = editor.afterRemark(importsAt);
  if (at !== editor.lineEnd(importsAt)) return editor.insert(at, ` ${lines.join(' ')}`);
  const isBraced = editor.text[importsAt - 1] === '{';
  const [, gap = '', indent = ''] = /^(\s*[\r\n])([ \t]*)/.exec(editor.text.slice(at, at + 200)) ?? [];
  const block = lines.map((line) => eol + (isBraced ? indent : '') + line).join('');
  editor.insert(at, (isBraced && gap === eol ? '' : eol) + block + (gap === eol ? eol : ''));
}

/** The blank line after the imports has nothing left to separate. */
function dropBlankLine(editor: Editor, last: ImportStatement | undefined): void {
  if (!last || editor.margin(last.start) === undefined || editor.lineEnd(last.end) !== last.end) return;
  const start = editor.nextLine(last.end);
  if (editor.lineEnd(start) === start) editor.replace({ start, end: editor.nextLine(start) }, '');
}
