// What an ORM keeps in a column beyond what its type in SQL shows.
import type { Column } from '../tables/schema.js';
import type { Pairing } from './steps.js';

/** A mapping does not always show whether its ORM notes the type in the column's comment. A database that has the note keeps it. */
export function keepTypeNotes({ columns }: Pairing): void {
  const keep = (stored: Column, mapped: Column): void => {
    const note = mapped.source.attributes['_type-note'];
    if (note && stored.origin && stored.comment?.endsWith(note) && !mapped.comment?.endsWith(note))
      mapped.comment = (mapped.comment ?? '') + note;
  };
  for (const [was, now] of columns) {
    keep(was, now);
    keep(now, was);
  }
}

const ENCODINGS = new Map([
  ['@SERIALIZED_ARRAY', 'serialized PHP'],
  ['@SERIALIZED_OBJECT', 'serialized PHP'],
  ['@COMMA_LIST', 'lists with commas'],
  ['@JSON', 'JSON'],
  ['@JSONB', 'JSON'],
]);

/** All of these can lie in one column of text, so the change may need no statement at all. */
export function warnOfEncodings({ columns }: Pairing): void {
  for (const [was, now] of columns) {
    const [from, to] = [was, now].map(({ types: [kind = ''] }) => ENCODINGS.get(kind));
    if (!from || !to || from === to) continue;
    now.warn(
      'RISKY_STEP',
      `The rows hold ${from}, and will be read as ${to}. The migration does not convert them.`,
      'Convert the values yourself, before any statement that changes the type of the column.',
    );
  }
}
