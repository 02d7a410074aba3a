// Computes the size of a box. The font is monospaced, so text can be measured without loading it.
import { type Box, type End, type Link, notesOf, typeText } from '../graph.js';

const LETTER = 7.3;
export const TITLE_LETTER = 8.5;
export const HEADER = 42;
export const ROW = 18;
export const PADDING = 10;
export const FRAME_PADDING = 24;
export const FRAME_HEADER = 48;
const NOTE_COLUMNS = 30;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff00-\uff60]/gu;

export interface Measures {
  width: number;
  height: number;
  /** Where the names of the rows start. */
  indent: number;
  notesTop: number;
  noteLines: string[];
}

export const columnsOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

export function measure(box: Box): Measures {
  const { rows, position } = box;
  const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, columnsOf(text)), 0);
  const keys = widest(rows.map((row) => row.keys.join(' ')));
  const indent = PADDING + (keys > 0 ? Math.ceil(keys * 6.1 + 8) : 0);
  const notes = notesOf(box);
  const inner = Math.max(
    columnsOf(box.title) * TITLE_LETTER,
    widest([box.subtitle, box.parentLabel ?? '']) * LETTER,
    indent - PADDING + widest(rows.map((row) => `${row.name}  ${typeText(row)}`)) * LETTER,
    Math.min(NOTE_COLUMNS, widest(notes)) * LETTER,
  );
  const width = Math.max(Math.ceil(inner) + 2 * PADDING, 110, position?.width ?? 0);
  const noteLines = notes.flatMap((note) => wrap(note, Math.floor((width - 2 * PADDING) / LETTER)));
  const heightOf = (lines: number): number => (lines > 0 ? lines * ROW + 8 : 0);
  const notesTop = box.kind === 'note' ? 0 : HEADER + heightOf(rows.length + (box.parentLabel ? 1 : 0));
  const height = Math.max(notesTop + heightOf(noteLines.length), position?.height ?? 0);
  return { width, height, indent, notesTop, noteLines };
}

export function wrap(text: string, columns: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    let line = '';
    // A word that is too long for a line, or has no spaces around it, breaks anywhere.
    const pieces = paragraph.split(/(?<=\s)/).flatMap((word) => (columnsOf(word) > columns ? [...word] : word));
    for (const piece of pieces) {
      if (line && columnsOf((line + piece).trimEnd()) > columns) {
        lines.push(line.trimEnd());
        line = '';
      }
      line += piece;
    }
    lines.push(line.trimEnd());
  }
  return lines;
}

/** How far below its box's top a link ends: at its row, or else at the place in the header for its kind of end. */
export function heightOfEnd(link: Link, end: End): number {
  if (end.row) return HEADER + 4 + ROW * (end.box.rows.indexOf(end.row) + 0.5);
  if (link.kind !== 'relation') return 7;
  return { one: 21, 'zero-or-one': 35, many: end.box.rows.length > 0 ? HEADER + 4 + ROW / 2 : 7 }[
    end.cardinality ?? 'one'
  ];
}
