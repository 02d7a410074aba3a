// Adds annotations to a docblock and takes them out, leaving its prose and other tags alone.
import type { Element } from '../../tree/element.js';
import { applyEdits, replacement } from '../text-edits.js';
import type { Editor } from './editor.js';
import type { Holder, Span } from './layout.js';
import type { MarkChanges, Merging } from './merge-marks.js';
import { docblock } from './print-class.js';
import { printMark } from './print-mark.js';

const DECORATION = /^[\s*]*$/;
const STRAY_PUNCTUATION = /^(?:[\s*]*[)\]},;]|\.)+(?=[ \t]*(?:[\r\n@]|\**$))/;

export function editDocblock({ editor, style }: Merging, holder: Holder, { removed, kept, added }: MarkChanges): void {
  const { doc, start } = holder;
  const print = (marks: Element[]): string[] =>
    marks.flatMap((mark) => printMark(mark, style, editor.indentation(start).length + ' * '.length));
  if (!doc) {
    const lines = print([...added.values()].flat());
    if (lines.length === 0) return;
    if (editor.margin(start) === undefined) editor.insert(start, 'docblock', `/** ${inline(lines)} */ `);
    else editor.insertLines(start, 'docblock', docblock(lines));
    return;
  }

  const gone: Span[] = [...removed].sort((a, b) => a.start - b.start);
  const [firstKept] = [...kept].sort((a, b) => a.start - b.start);
  for (const [previous, marks] of added) {
    const lines = print(marks);
    const replaced = previous || firstKept ? undefined : gone.shift();
    if (previous) insertAfter(editor, doc, previous, lines);
    else if (firstKept)
      editor.insert(firstKept.start, 'leading annotations', beside(editor, firstKept, [...lines, '']));
    else if (replaced) editor.replace(replaced, beside(editor, replaced, lines));
    else append(editor, doc, lines);
  }
  if (gone.length === 0) return;

  if (added.size > 0) editor.cut(gone, editor.runs(gone, DECORATION));
  else if (!isEmptied(editor, holder, doc, gone))
    editor.cut(
      gone,
      editor.runs(gone, DECORATION).map((span) => withSeparator(editor, doc, span)),
    );
  // Without a docblock here, PHP would take the earlier one in its place.
  else if (holder.hidesDoc) editor.replace(doc, '/** */');
  else editor.cut([doc]);
}

function isEmptied(editor: Editor, holder: Holder, doc: Span, gone: Span[]): boolean {
  const spans = gone.map((mark) => withStrayPunctuation(editor, holder, doc, mark));
  const [run, ...others] = editor.runs(spans, DECORATION);
  if (!run || others.length > 0) return false;
  return DECORATION.test(editor.text.slice(doc.start + 1, run.start) + editor.text.slice(run.end, doc.end - 1));
}

/** Doctrine passes over a bracket too many or a comma after an annotation. It is no reason to keep a docblock. */
function withStrayPunctuation({ text }: Editor, { annotations }: Holder, doc: Span, { start, end }: Span): Span {
  const stray = STRAY_PUNCTUATION.exec(text.slice(end, doc.end - 2))?.[0];
  if (stray === undefined) return { start, end };
  const earlier = annotations.filter((mark) => mark.end <= start);
  const prose = applyEdits(
    text,
    earlier.map((mark) => replacement(mark)),
    { start: doc.start, end: start },
  );
  const isInBrackets = prose.split(/[([{]/).length > prose.split(/[)\]}]/).length;
  return { start, end: isInBrackets ? end : end + stray.length };
}

/** A blank line that only set the removed annotations apart is removed with them. */
function withSeparator(editor: Editor, doc: Span, { start, end }: Span): Span {
  const { text } = editor;
  if (editor.margin(start) === undefined || text.slice(end, editor.lineEnd(end)).trim() !== '') return { start, end };
  const [before, after] = [text.slice(doc.start, editor.lineStart(start)), text.slice(editor.nextLine(end), doc.end)];
  const blankBefore = /(?<=[\r\n])(?!\n)[ \t]*\*?[ \t]*(\r\n|[\r\n])$/.exec(before);
  const blankAfter = /^[ \t]*\*?[ \t]*(?=[\r\n])/.exec(after);
  if (blankBefore && (blankAfter || DECORATION.test(after.slice(0, -1))))
    return { start: doc.start + blankBefore.index, end };
  if (blankAfter && DECORATION.test(before.slice(1)))
    return { start, end: editor.nextLine(end) + blankAfter[0].length };
  return { start, end };
}

function insertAfter(editor: Editor, doc: Span, previous: Span, lines: string[]): void {
  const lineEnd = editor.lineEnd(previous.end);
  const endsLine = lineEnd < doc.end && !editor.text.slice(previous.end, lineEnd).includes('@');
  const ownsLine = editor.margin(previous.start) !== undefined;
  editor.insert(
    endsLine && ownsLine ? lineEnd : previous.end,
    'following annotations',
    beside(editor, previous, ['', ...lines]),
  );
}

/** On lines of their own where the neighbour has its own. */
function beside(editor: Editor, neighbour: Span, lines: string[]): string {
  return editor.margin(neighbour.start) === undefined ? inline(lines) : editor.joined(lines, neighbour.start);
}

function append(editor: Editor, doc: Span, lines: string[]): void {
  const body = editor.text.slice(doc.start, doc.end - 1).replace(/[ \t]*\*+$/, '');
  const closer = doc.start + body.length;
  const eol = editor.eol(doc.start);
  const isMultiline = /[\r\n]/.test(body);
  const endsInProse = !body.includes('@') && /[^\s*/][ \t]*(\r\n|[\r\n])?$/.test(body);
  const starred = [...(endsInProse ? ['*'] : []), ...lines.map((line) => `* ${line}`)];
  if (/[\r\n]$/.test(body)) {
    const margin = /^[ \t]*/.exec(editor.text.slice(closer, doc.end))?.[0] ?? '';
    editor.insert(closer, 'last annotations', starred.map((line) => margin + line + eol).join(''));
  } else if (editor.margin(doc.start) === undefined || editor.afterRemark(doc.end) !== editor.lineEnd(doc.end)) {
    editor.insert(closer, 'last annotations', ` ${inline(lines)}`);
  } else {
    const margin = `${eol}${editor.indentation(doc.start)} `;
    if (!isMultiline && body.length > '/**'.length)
      editor.insert(doc.start + '/**'.length, 'docblock opening', `${margin}*`);
    editor.replace({ start: closer, end: doc.end }, `${starred.map((line) => margin + line).join('')}${margin}*/`);
  }
}

function inline(lines: string[]): string {
  return lines.map((line) => line.trim()).join(' ');
}
