// Adds the imports that new text needs, and removes those of a vocabulary that the change left unused.
import { groupBy } from '../../tree/group-by.js';
import { editList } from './edit-list.js';
import type { Editor } from './editor.js';
import { compareImports, importStatement, mentions } from './namer.js';
import { codeUnder } from './scope-code.js';
import type { Import, ImportStatement, Scope } from './scope.js';
import { type Vocabulary, vocabularyOf } from './vocabulary.js';

export interface ImportChanges {
  added: Import[];
  /** The start of the first class that needs them. An import counts only for the code below it. */
  neededAt: number;
}

export function editImports(
  editor: Editor,
  scope: Scope,
  { added, neededAt }: ImportChanges,
  vocabularies: Vocabulary[],
): void {
  const emptied = removeUnused(editor, scope, vocabularies);
  if (added.length === 0 && emptied.length === scope.statements.length) dropBlankLine(editor, emptied.at(-1));

  const sorted = added.toSorted(compareImports);
  const above = scope.statements.filter(({ start }) => start < neededAt);
  const [first] = above;
  if (!first) return insertFirst(editor, scope, sorted.map(importStatement));
  const predecessorOf = (it: Import): ImportStatement | undefined =>
    above.findLast(({ imports: [other] }) => other && compareImports(other, it) < 0);
  for (const [previous, imports] of groupBy(sorted, predecessorOf)) {
    if (previous) insertAfter(editor, previous, imports.map(importStatement));
    else insertBefore(editor, first.start, imports.map(importStatement));
  }
}

/** Gives the statements that go altogether. */
function removeUnused(editor: Editor, scope: Scope, vocabularies: Vocabulary[]): ImportStatement[] {
  const isOurs = (it: Import | undefined): it is Import =>
    it !== undefined && vocabularyOf(vocabularies, it.name) !== undefined;
  const candidates = scope.statements.filter(({ imports }) => imports.some(isOurs));
  if (candidates.length === 0) return [];
  const code = codeUnder(scope, editor.text);
  const before = code.map(({ start, end }) => editor.text.slice(start, end)).join('\n');
  const after = code.map((span) => editor.result(span)).join('\n');
  const isUnused = (it: Import | undefined): boolean =>
    isOurs(it) && !mentions(after, it.alias) && mentions(before, it.alias);
  const emptied: ImportStatement[] = [];
  for (const statement of candidates) {
    const gone = new Set(statement.imports.flatMap((it, index) => (isUnused(it) ? [index] : [])));
    if (gone.size === statement.imports.length) emptied.push(statement);
    else editList(editor, statement.list, gone, new Map());
  }
  editor.cut(emptied);
  return emptied;
}

function insertAfter(editor: Editor, { start, end }: ImportStatement, lines: string[]): void {
  const margin = editor.margin(start);
  if (margin === undefined || editor.afterRemark(end) !== editor.lineEnd(end))
    return editor.insert(end, 'following imports', ` ${lines.join(' ')}`);
  const text = lines.map((line) => margin + line + editor.eol(start)).join('');
  editor.insert(editor.nextLine(end), 'following imports', text);
}

function insertBefore(editor: Editor, at: number, lines: string[]): void {
  if (editor.margin(at) === undefined) editor.insert(at, 'imports', `${lines.join(' ').trimEnd()} `);
  else editor.insertLines(at, 'imports', lines);
}

function insertFirst(editor: Editor, { namespace, importsAt }: Scope, lines: string[]): void {
  if (lines.length === 0) return;
  if (namespace === '') return insertBefore(editor, importsAt, [...lines, '']);
  const eol = editor.eol(importsAt);
  const at = editor.afterRemark(importsAt);
  if (at !== editor.lineEnd(importsAt)) return editor.insert(at, 'imports', ` ${lines.join(' ')}`);
  const isBraced = editor.text[importsAt - 1] === '{';
  const [, gap = '', indent = ''] = /^(\s*[\r\n])([ \t]*)/.exec(editor.text.slice(at, at + 200)) ?? [];
  const block = lines.map((line) => eol + (isBraced ? indent : '') + line).join('');
  editor.insert(at, 'imports', (isBraced && gap === eol ? '' : eol) + block + (gap === eol ? eol : ''));
}

/** The blank line after the imports has nothing left to separate. */
function dropBlankLine(editor: Editor, last: ImportStatement | undefined): void {
  if (!last || editor.margin(last.start) === undefined || editor.lineEnd(last.end) !== last.end) return;
  const start = editor.nextLine(last.end);
  if (editor.lineEnd(start) === start) editor.closeUp({ start, end: editor.nextLine(start) });
}
