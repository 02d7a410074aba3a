import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { readStrayBytes, type StrayBytes, writeStrayBytes } from './stray-bytes.js';

export interface Encoding {
  name: string;
  byteOrderMark: boolean;
  /** Set for PHP that is not UTF-8 throughout. */
  strays?: StrayBytes;
}

export interface Decoded {
  text: string;
  encoding: Encoding;
  /** Nothing in the file says what its encoding is, and it is not UTF-8. */
  guessed: boolean;
  /** Part of it is UTF-8 all the same, so any reading garbles some. This is the index of the first stray byte. */
  strayByteAt?: number;
  /** The text was fetched from a database, so there is no file in which a user could look up a line. */
  isDerived?: boolean;
  /** The text is yet to be written. */
  isPlanned?: boolean;
  /** Why the text is only the start of the file, or nothing of it. */
  fault?: string;
}

export const UTF8: Encoding = { name: 'utf-8', byteOrderMark: false };

const BYTE_ORDER_MARKS: [string, Buffer][] = [
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-32le', Buffer.of(0xff, 0xfe, 0, 0)],
  ['utf-32be', Buffer.of(0, 0, 0xfe, 0xff)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
];

const DECLARATION_LENGTH = 200;

// iconv-lite is loaded on demand: that takes longer than reading most projects, and most of them are UTF-8.
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

/** Whether `decode` would read the bytes as this text, which they give as UTF-8. */
export function isPlainUtf8(text: string): boolean {
  const start = text.slice(0, DECLARATION_LENGTH);
  return !text.includes('\ufffd') && start[0] !== '\ufeff' && !start.includes('\0') && !declaredEncoding(start);
}

/** Decodes so that `encode` gives the same bytes back. */
export function decode(bytes: Buffer, { isPhp = false } = {}): Decoded {
  const [markedAs, mark] =
    BYTE_ORDER_MARKS.find(([, mark]) => mark[0] === bytes[0] && mark.equals(bytes.subarray(0, mark.length))) ?? [];
  const content = mark ? bytes.subarray(mark.length) : bytes;
  const stated =
    markedAs ??
    unmarkedUtf16(content) ??
    declaredEncoding(content.toString('latin1', 0, DECLARATION_LENGTH)) ??
    'utf-8';
  if (isPhp && !/^utf-(16|32)/.test(stated) && !isUtf8(content)) {
    const strays = readStrayBytes(content);
    return { text: strays.text, encoding: { name: 'windows-1252', byteOrderMark: !!mark, strays }, guessed: true };
  }
  for (const name of [stated, 'windows-1252']) {
    // A byte-order mark that proves wrong is kept as part of the text, so that it is written back.
    const text = decodeExactly(name === stated ? content : bytes, name);
    if (text !== undefined)
      return {
        text,
        encoding: { name, byteOrderMark: name === markedAs },
        guessed: name !== stated,
        strayByteAt: name !== stated && stated === 'utf-8' ? strayByteIn(bytes) : undefined,
      };
  }
  return { text: bytes.toString('latin1'), encoding: { name: 'latin1', byteOrderMark: false }, guessed: true };
}

/** `undefined` when the encoding cannot hold the text. `isSingleByte` is for `writeStrayBytes`. */
export function encode(
  text: string,
  { name, byteOrderMark, strays }: Encoding,
  isSingleByte?: (word: string) => boolean,
): Buffer | undefined {
  if (strays) {
    const bytes = writeStrayBytes(text, strays, isSingleByte);
    return bytes && Buffer.concat([Buffer.from(byteOrderMark ? '\ufeff' : ''), bytes]);
  }
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return Buffer.from(marked);
  const bytes = iconv().encode(marked, name);
  return iconv().decode(bytes, name, { stripBOM: false }) === marked ? bytes : undefined;
}

function decodeExactly(bytes: Buffer, name: string): string | undefined {
  if (name === 'utf-8') return isUtf8(bytes) ? bytes.toString() : undefined;
  if (!iconv().encodingExists(name)) return undefined;
  const text = iconv().decode(bytes, name, { stripBOM: false });
  return iconv().encode(text, name).equals(bytes) ? text : undefined;
}

function strayByteIn(bytes: Buffer): number | undefined {
  const sequences = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
  const text = bytes.toString('latin1');
  const rest = text.replace(sequences, (sequence) => ' '.repeat(sequence.length));
  return rest === text ? undefined : Math.max(0, rest.search(/[\x80-\xff]/));
}

function unmarkedUtf16({ 0: a, 1: b, 2: c, 3: d }: Buffer): string | undefined {
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  return a === 0 && b && c === 0 && d ? 'utf-16be' : undefined;
}

function declaredEncoding(start: string): string | undefined {
  const declared = /^\s*<\?xml\s[^>]*\bencoding\s*=\s*["']([\w.-]+)["']/.exec(start)?.[1];
  // A declaration that is readable byte by byte cannot be in UTF-16, whatever it claims.
  return declared && !/^utf/i.test(declared) ? declared.toLowerCase() : undefined;
}
