import { lineStart, nextLineStart } from '../lines.js';
import { applyEdits, type Edit, EditConflict, insertion, replacement } from '../text-edits.js';
import type { Span } from './layout.js';
import { type Part, rankOf } from './parts.js';

// What may stand before the first word of a line, in code or in a docblock.
const MARGIN = /^[ \t]*(\*(?!\/)[ \t]*)?$/;
const REST_OF_LINE = /[^\r\n]*/y;
// A docblock belongs to what follows it, and "?>" ends the code even in a comment.
const REMARK = /^[ \t]*((\/\/|#(?!\[))((?!\?>).)*|\/\*(?!\*\s)((?!\*\/).)*\*\/[ \t]*)?$/;
const SPACING = /^[\s*]*$/;

/**
 * Collects changes to ranges of a text, all measured in the original. The order of the calls has no effect. Code can
 * be changed only once, and an insertion says what it is, which settles its place among others at its offset.
 */
export class Editor {
  readonly text: string;
  readonly #edits: Edit[] = [];
  readonly #spacing: Span[] = [];

  constructor(text: string) {
    this.text = text;
  }

  replace(span: Span, text: string): void {
    this.#edits.push(replacement(span, text));
  }

  /** All of one part that goes to one offset has to come in one call. */
  insert(at: number, part: Part, text: string): void {
    this.#edits.push(insertion(at, text, rankOf(part)));
  }

  /** Puts whole lines above the one that starts with `before`, indented alike. They stay if that line is cut. */
  insertLines(before: number, part: Part, lines: string[]): void {
    const margin = this.indentation(before);
    const text = lines.map((line) => (line === '' ? '' : margin + line) + this.eol(before)).join('');
    this.insert(this.lineStart(before), part, text);
  }

  /** Removes ranges with the space beside them, and the lines that this leaves empty. */
  cut(spans: Span[], runs = this.runs(spans, /^[ \t]*$/)): void {
    for (const span of spans) this.replace(span, '');
    for (const run of runs) this.closeUp(this.#widened(run));
  }

  /** Removes the blanks and a docblock's stars that the other changes leave in a range. It can remove no code. */
  closeUp(span: Span): void {
    this.#spacing.push(span);
  }

  /** The text, or one range of it, with the changes so far. Throws an `EditConflict` where they contradict each other. */
  result(range: Span = { start: 0, end: this.text.length }): string {
    const edits = [...this.#edits, ...this.#spacingEdits()];
    const inRange = edits.filter(({ start, end }) => start >= range.start && end <= range.end);
    return applyEdits(this.text, inRange, range);
  }

  #spacingEdits(): Edit[] {
    const edits = this.#edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    const removals: Edit[] = [];
    let [next, offset] = [0, 0];
    const removeUpTo = (end: number): void => {
      if (offset >= end) return;
      if (!SPACING.test(this.text.slice(offset, end))) throw new EditConflict(this.text, offset);
      removals.push(replacement({ start: offset, end }));
      offset = end;
    };
    for (const { start, end } of this.#spacing.toSorted((a, b) => a.start - b.start)) {
      offset = Math.max(offset, start);
      for (let edit; (edit = edits[next]) && edit.start < end; next++) {
        removeUpTo(edit.start);
        offset = Math.max(offset, edit.end);
      }
      removeUpTo(end);
    }
    return removals;
  }

  lineStart(at: number): number {
    return lineStart(this.text, at);
  }

  lineEnd(at: number): number {
    REST_OF_LINE.lastIndex = at;
    return REST_OF_LINE.test(this.text) ? REST_OF_LINE.lastIndex : at;
  }

  nextLine(at: number): number {
    return nextLineStart(this.text, at);
  }

  /** The line end in use at a place. A file may have several kinds. */
  eol(at: number): string {
    const end = this.lineEnd(at);
    return /^\r?\n|^\r/.exec(this.text.slice(end, end + 2))?.[0] ?? /\r?\n|\r/.exec(this.text)?.[0] ?? '\n';
  }

  /** What stands before `at`, if that is the first thing on its line. */
  margin(at: number): string | undefined {
    const before = this.text.slice(this.lineStart(at), at);
    return MARGIN.test(before) ? before : undefined;
  }

  /** The indentation of the line, with the star of a docblock that `at` is in. */
  indentation(at: number): string {
    const line = this.text.slice(this.lineStart(at), at);
    const [, blanks = '', star] = /^([ \t]*)(\*[ \t]*)?/.exec(line) ?? [];
    const isInComment = star !== undefined && this.text.lastIndexOf('/*', at - 2) > this.text.lastIndexOf('*/', at - 2);
    return isInComment && !line.includes('*/') ? blanks + star : blanks;
  }

  /** `at`, or the end of its line where only a comment follows. */
  afterRemark(at: number): number {
    const end = this.lineEnd(at);
    return REMARK.test(this.text.slice(at, end)) ? end : at;
  }

  /** Joins lines so that those after the first are indented as the line of `at`. */
  joined(lines: string[], at: number): string {
    return lines.join(this.eol(at) + this.indentation(at));
  }

  /** Joins the spans that have only `gap` between them. */
  runs(spans: Span[], gap: RegExp): Span[] {
    const runs: Span[] = [];
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
      const last = runs.at(-1);
      if (last && gap.test(this.text.slice(last.end, start))) last.end = Math.max(last.end, end);
      else runs.push({ start, end });
    }
    return runs;
  }

  #widened({ start, end }: Span): Span {
    const before = this.text.slice(this.lineStart(start), start);
    const after = this.text.slice(end, this.lineEnd(end));
    const isFirst = MARGIN.test(before);
    if (isFirst && after.trim() === '') return { start: start - before.length, end: this.nextLine(end) };
    const spaceAfter = after.length - after.trimStart().length;
    if (isFirst && after.trim() === '*/' && before.includes('*')) {
      return { start: start - before.length + before.indexOf('*'), end: end + spaceAfter };
    }
    if (isFirst || !/^\s*($|[)\]};])/.test(after)) return { start, end: end + spaceAfter };
    return { start: start - (before.length - before.trimEnd().length), end };
  }
}
