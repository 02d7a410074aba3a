// Tools spell out clauses that only say what would hold anyway. Leaving these out loses nothing.
import type { Cursor } from './cursor.js';

const WORDS = [
  'VISIBLE',
  'NOT IGNORED',
  'ENFORCED',
  'NULLS DISTINCT',
  'WITHOUT OIDS',
  'USING HEAP',
  'COLUMN_FORMAT DEFAULT',
  'STORAGE DEFAULT',
  'COMPRESSION DEFAULT',
  'WITH ( OIDS = FALSE )',
];

/** The options of MySQL's tables and indexes, with the values that they have when nothing is said. */
const OPTIONS: [string[], RegExp][] = [
  [['COMMENT', 'CONNECTION'], /^$/],
  [['AVG_ROW_LENGTH', 'MAX_ROWS', 'MIN_ROWS', 'KEY_BLOCK_SIZE', 'CHECKSUM', 'DELAY_KEY_WRITE'], /^0$/],
  [['TRANSACTIONAL'], /^1$/],
  [['ROW_FORMAT', 'PACK_KEYS', 'STATS_PERSISTENT', 'STATS_AUTO_RECALC', 'STATS_SAMPLE_PAGES'], /^default$/i],
  [['ENCRYPTION', 'INSERT_METHOD', 'COMPRESSION'], /^(n|no|none)$/i],
];

export function takeRestatedDefault(cursor: Cursor): boolean {
  if (cursor.take(...WORDS)) return true;
  const usual = OPTIONS.find(([names]) => names.includes(cursor.keyword()))?.[1];
  const value = usual && cursor.peek(cursor.keyword(1) === '=' ? 2 : 1);
  if (!value || !usual.test(value.value)) return false;
  while (cursor.next() !== value);
  return true;
}
