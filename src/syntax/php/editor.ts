import { lineStart, nextLineStart } from '../lines.js';
import { applyEdits, type Edit } from '../text-edits.js';
import type { List, Span } from './layout.js';

/** New entries of a list, by the index of the slot that they follow: -1 for the front. */
export type Additions = Map<number, string[][]>;

// What may stand before the first word of a line, in code or in a docblock.
const MARGIN = /^[ \t]*(\*(?!\/)[ \t]*)?$/;
const REST_OF_LINE = /[^\r\n]*/y;

/** Collects changes to ranges of a text, all measured in the original. */
export class Editor {
  readonly text: string;
  readonly #edits: Edit[] = [];

  constructor(text: string) {
    this.text = text;
  }

  replace({ start, end }: Span, text: string): void {
    this.#edits.push({ start, end, text });
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text);
  }

  /** Inserts ahead of whatever else is inserted there. */
  insertAhead(at: number, text: string): void {
    this.#edits.unshift({ start: at, end: at, text });
  }

  /** Puts whole lines above the one that starts with `before`, indented alike. They stay if that line is cut. */
  insertLines(before: number, lines: string[]): void {
    const margin = this.indentation(before);
    this.insert(this.lineStart(before), lines.map((line) => margin + line + this.eol(before)).join(''));
  }

  /** The text, or one range of it, with the changes so far. */
  result({ start, end }: Span = { start: 0, end: this.text.length }): string {
    const edits = this.#edits.filter((edit) => edit.start >= start && edit.end <= end);
    return applyEdits(this.text, edits, { start, end });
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

  /** The indentation of the line, with a docblock's star. */
  indentation(at: number): string {
    const line = this.text.slice(this.lineStart(at), at);
    return /^[ \t]*(\*(?!\/)[ \t]*)?/.exec(line)?.[0] ?? '';
  }

  /** `at`, or the end of its line where only a comment follows. */
  afterRemark(at: number): number {
    const end = this.lineEnd(at);
    return /^[ \t]*(\/\/.*|#(?!\[).*|\/\*((?!\*\/).)*\*\/[ \t]*)?$/.test(this.text.slice(at, end)) ? end : at;
  }

  /** Joins lines so that those after the first are indented as the line of `at`. */
  joined(lines: string[], at: number): string {
    return lines.join(this.eol(at) + this.indentation(at));
  }

  /** Removes ranges with the space beside them, and the lines that this leaves empty. */
  cut(spans: Span[]): void {
    for (const span of this.runs(spans, /^[ \t]*$/)) this.replace(this.#widened(span), '');
  }

  /** Joins the spans that have only `gap` between them. */
  runs(spans: Span[], gap: RegExp): Span[] {
    const runs: Span[] = [];
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
      const last = runs.at(-1);
      if (last && gap.test(this.text.slice(last.end, start))) last.end = end;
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

  /** Removes and adds entries, keeping the commas right and following the list's own line breaks. */
  editList({ open, slots }: List, removed: ReadonlySet<number>, additions: Additions): void {
    const kept = slots.flatMap((slot, index) => (removed.has(index) ? [] : [{ slot, index }]));
    const addedAfter = (from: number, to = slots.length): string[][] =>
      [...additions]
        .sort(([a], [b]) => a - b)
        .flatMap(([index, entries]) => (index >= from && index < to ? entries : []));
    const gone = slots.filter((_, index) => removed.has(index));
    const leading = addedAfter(-1, kept[0]?.index);
    const first = kept[0]?.slot ?? (leading.length > 0 ? gone.shift() : undefined);
    if (!first) {
      if (leading.length > 0) this.insert(open + 1, leading.map((lines) => this.joined(lines, open)).join(', '));
    } else if (kept.length > 0) {
      this.insert(
        first.start,
        leading.map((lines) => `${this.joined(lines, first.start)},${this.#gap(first)}`).join(''),
      );
    } else {
      this.replace(first, leading.map((lines) => this.joined(lines, first.start)).join(`,${this.#gap(first)}`));
      if (first.comma !== undefined && slots.at(-1)?.comma === undefined) gone.push({ ...first, start: first.comma });
    }
    const cuts: Span[] = gone.flatMap((slot) => [
      ...(slot.start < slot.end ? [slot] : []),
      ...(slot.comma === undefined ? [] : [{ start: slot.comma, end: slot.comma + 1 }]),
    ]);
    const hasTrailingComma = slots.at(-1)?.comma !== undefined;
    kept.forEach(({ slot, index }, place) => {
      const following = kept[place + 1];
      const entries = addedAfter(index, following?.index).map(
        (lines) => this.#gap(slot) + this.joined(lines, slot.start),
      );
      const endsInComma = following !== undefined || hasTrailingComma;
      if (entries.length === 0) {
        if (slot.comma !== undefined && !endsInComma) this.replace({ start: slot.comma, end: slot.comma + 1 }, '');
        return;
      }
      if (slot.comma === undefined) this.insert(slot.end, ',');
      const end = slot.comma === undefined ? slot.end : slot.comma + 1;
      this.insert(
        this.margin(slot.start) === undefined ? end : this.afterRemark(end),
        entries.join(',') + (endsInComma ? ',' : ''),
      );
    });
    this.cut(cuts);
  }

  #gap({ start }: Span): string {
    const margin = this.margin(start);
    return margin === undefined ? ' ' : this.eol(start) + margin;
  }
}
