import { Refusal } from '../diagnostics/diagnostic.js';

export interface Range {
  start: number;
  end: number;
}

/** Puts `text` in the place of a range. */
export interface Edit extends Range {
  text: string;
  /** Of the insertions at one offset, the lowest rank comes first. Each needs its own. */
  rank?: number;
}

/**
 * The text of `range` after the edits. The order in which they are given has no effect: edits that overlap, and
 * insertions whose order their ranks do not settle, are refused.
 */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  range: Range = { start: 0, end: text.length },
): string {
  const ordered = edits
    .filter((edit) => edit.start !== edit.end || edit.text !== '')
    .sort((a, b) => a.start - b.start || a.end - b.end || (a.rank ?? 0) - (b.rank ?? 0));
  let result = '';
  let previous: Edit | undefined;
  for (const edit of ordered) {
    const from = previous?.end ?? range.start;
    const isInPlace = from <= edit.start && edit.start <= edit.end && edit.end <= range.end;
    if (!isInPlace || (previous && isTied(previous, edit))) throw new EditConflict(text, edit.start);
    result += text.slice(from, edit.start) + edit.text;
    previous = edit;
  }
  return result + text.slice(previous?.end ?? range.start, range.end);
}

function isTied(first: Edit, second: Edit): boolean {
  const isSameOffset = first.start === second.end;
  return isSameOffset && (first.rank === undefined || second.rank === undefined || first.rank === second.rank);
}

/** Thrown when edits contradict each other, which is a bug in the merger. */
export class EditConflict extends Refusal {
  constructor(text: string, offset: number) {
    super({
      code: 'BAD_OUTPUT',
      line: text.slice(0, offset).split(/\r\n?|\n/).length,
      message: 'Two changes to this place in the file contradict each other.',
      hint: 'Nothing was written. This is a fault of ormshift. Please report it, and change this file by hand.',
    });
  }
}

/** Runs `edit`, and names the file in a conflict. */
export function editing<T>(path: string, edit: () => T): T {
  try {
    return edit();
  } catch (error) {
    if (error instanceof EditConflict) error.finding.file ??= path;
    throw error;
  }
}

export function insertion(offset: number, text: string, rank: number): Edit {
  return { start: offset, end: offset, text, rank };
}

/**
 * The rank of what is added to the node that starts at `owner`. Where several nodes end at one offset, the innermost
 * started last, and gets its addition first.
 */
export function rankWithin(owner: number): number {
  return -owner;
}

export function replacement({ start, end }: Range, text = ''): Edit {
  return { start, end, text };
}
