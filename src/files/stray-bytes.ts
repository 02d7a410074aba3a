// PHP has no encoding: a string is the bytes between its quotes, whatever the rest of the file holds. So a PHP file
// that is not UTF-8 throughout is read piece by piece, and each piece is written back with the bytes that it had.
import { createRequire } from 'node:module';
import type * as Diff from 'diff';

/** A file as it was read: UTF-8, but for the characters at `offsets`, each of which is one byte of Windows-1252. */
export interface StrayBytes {
  text: string;
  offsets: ReadonlySet<number>;
}

interface Piece {
  text: string;
  bytes: Buffer;
}

/** The bytes from 0x80 to 0x9f. All others have the number of their character. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_OR_STRAY =
  /((?:[\0-\x7f]|[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}){1,1000})|[^]/g;
const WORD = /[\w\x80-\uffff]+/g;
const PIECE = new RegExp(String.raw`${WORD.source}|[ \t]+|[^]`, 'g');

const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/** The words whose bytes depend on the encoding. */
export const foreignWordsIn = (text: string): string[] =>
  isAscii(text) ? [] : (text.match(WORD) ?? []).filter((word) => !isAscii(word));

export function readStrayBytes(bytes: Buffer): StrayBytes {
  const offsets = new Set<number>();
  let text = '';
  for (const [found, utf8] of bytes.toString('latin1').matchAll(UTF8_OR_STRAY)) {
    if (utf8 === undefined) offsets.add(text.length);
    text += utf8 ? Buffer.from(utf8, 'latin1').toString() : (WINDOWS_1252[found.charCodeAt(0) - 0x80] ?? found);
  }
  return { text, offsets };
}

/**
 * Encodes an edit of `original`. A word that stays or moves keeps its bytes. A new one is UTF-8, unless `isSingleByte`.
 * Gives `undefined` if such a word has a character that Windows-1252 lacks.
 */
export function writeStrayBytes(
  text: string,
  original: StrayBytes,
  isSingleByte: (word: string) => boolean = () => false,
): Buffer | undefined {
  const old = piecesOf(original);
  if (text === original.text) return Buffer.concat(old.map(({ bytes }) => bytes));
  const { diffArrays } = createRequire(import.meta.url)('diff') as typeof Diff;
  const parts: (Buffer | string)[] = [];
  const removed: Piece[] = [];
  let next = 0;
  const changes = diffArrays(
    old.map((piece) => piece.text),
    text.match(PIECE) ?? [],
  );
  for (const change of changes) {
    for (const word of change.value) {
      const piece = change.added ? undefined : old[next++];
      if (!piece) parts.push(word);
      else if (!change.removed) parts.push(piece.bytes);
      else if (!isAscii(word)) removed.push(piece);
    }
  }
  const encoded = parts.map((part) => {
    if (typeof part !== 'string') return part;
    if (isAscii(part)) return Buffer.from(part);
    const moved = removed.findIndex((piece) => piece.text === part);
    if (moved >= 0) return removed.splice(moved, 1)[0]?.bytes;
    return isSingleByte(part) ? singleBytesOf(part) : Buffer.from(part);
  });
  return encoded.every((bytes) => bytes !== undefined) ? Buffer.concat(encoded) : undefined;
}

function piecesOf({ text, offsets }: StrayBytes): Piece[] {
  return Array.from(text.matchAll(PIECE), ({ 0: piece, index }) => {
    if (isAscii(piece)) return { text: piece, bytes: Buffer.from(piece) };
    const characters = Array.from(piece.matchAll(/[^]/gu), ({ 0: character, index: offset }) =>
      offsets.has(index + offset) ? (singleBytesOf(character) as Buffer) : Buffer.from(character),
    );
    return { text: piece, bytes: Buffer.concat(characters) };
  });
}

function singleBytesOf(word: string): Buffer | undefined {
  const codes = word
    .split('')
    .map((it) => (WINDOWS_1252.includes(it) ? 0x80 + WINDOWS_1252.indexOf(it) : it.charCodeAt(0)));
  return codes.every((code) => code <= 0xff) ? Buffer.from(codes) : undefined;
}
