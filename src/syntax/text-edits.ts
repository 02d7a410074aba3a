export interface Range {
  start: number;
  end: number;
}

/** Puts `text` in the place of a range. */
export interface Edit extends Range {
  text: string;
}

/** The text of `range` after the edits. Insertions at one offset keep their order, and removals may overlap. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  range: Range = { start: 0, end: text.length },
): string {
  let result = '';
  let offset = range.start;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(offset, edit.start) + edit.text;
    offset = Math.max(offset, edit.end);
  }
  return result + text.slice(offset, range.end);
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function replacement({ start, end }: Range, text = ''): Edit {
  return { start, end, text };
}
