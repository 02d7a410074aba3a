const LINE_BREAK = /\r\n?|\n/g;

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** The start of the line after the one that holds `offset`, or the end of the text. */
export function nextLineStart(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex : text.length;
}

/** The blanks before `offset`, or `undefined` if anything else is before it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' || text[start - 1] === '\r' ? text.slice(start, offset) : undefined;
}

/** Gives `printed`, whose lines end in `\n`, the line ends that the file has at `offset`. */
export function withLineEnds(text: string, offset: number, printed: string): string {
  if (!printed.includes('\n')) return printed;
  const from = lineStart(text, offset);
  LINE_BREAK.lastIndex = from === offset ? 0 : offset;
  const above = /\r\n$|[\r\n]$/.exec(text.slice(Math.max(0, from - 2), from))?.[0];
  const lineEnd = (from === offset ? above : undefined) ?? LINE_BREAK.exec(text)?.[0] ?? above ?? '\n';
  return printed.replaceAll('\n', lineEnd);
}

/** Lets `edit` count on every line having an end, and takes the last one off again if the file had none. */
export function withFinalLineEnd(text: string, edit: (text: string) => string): string {
  if (text === '' || /[\r\n]/.test(text.slice(-1))) return edit(text);
  return edit(text + withLineEnds(text, text.length, '\n')).replace(/\r?\n$|\r$/, '');
}
