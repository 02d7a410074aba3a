// Small pieces of PHP.
import { phpString } from 'ormshift/kit';

export const quoted = (text: string): string => phpString(text);

export const arrayOf = (texts: readonly string[]): string => `[${texts.map(quoted).join(', ')}]`;

/** Laravel takes one name, or an array of several. */
export const oneOrMore = (names: readonly string[]): string =>
  names.length === 1 ? quoted(names[0] ?? '') : arrayOf(names);

/** An argument that is `undefined` is left out at the end, and is null before another. */
export function call(method: string, ...given: (string | number | undefined)[]): string {
  const stated = given.slice(0, given.findLastIndex((argument) => argument !== undefined) + 1);
  return `${method}(${stated.map((argument) => argument ?? 'null').join(', ')})`;
}

export const chain = (...links: (string | false | undefined)[]): string => links.filter(Boolean).join('->');

export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `    ${line}`);

/** Groups of lines, with an empty line between each two. */
export const paragraphs = (groups: readonly string[][]): string[] =>
  groups.filter((lines) => lines.length > 0).flatMap((lines, position) => (position > 0 ? ['', ...lines] : lines));
