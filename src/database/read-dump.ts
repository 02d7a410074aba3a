import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { MAX_FILE_BYTES } from '../files/disk.js';
import { decode, type Decoded, UTF8 } from '../files/encoding.js';

const WITHOUT_ROWS = 'Dump only the schema: pg_dump --schema-only, mysqldump --no-data, or .schema in sqlite3.';

/** The text of a dump, which may be packed with gzip. */
export function readDump(path: string): Decoded {
  const bytes = bytesOf(path);
  if (bytes.toString('latin1', 0, 5) === 'PGDMP') {
    const hint = 'Turn it into SQL with "pg_restore --schema-only --file schema.sql".';
    throw new Refusal({ code: 'CANNOT_READ', file: path, message: 'This is an archive of pg_dump, not SQL.', hint });
  }
  const decoded = decode(bytes);
  // mysqldump writes the bytes of a blob as they are, amid UTF-8. The reader objects if the schema has such bytes.
  const hasBlobs = decoded.strayByteAt !== undefined || decoded.encoding.name === 'latin1';
  return hasBlobs ? { text: new TextDecoder().decode(bytes), encoding: UTF8, guessed: false } : decoded;
}

function bytesOf(path: string): Buffer {
  try {
    if (statSync(path).size > MAX_FILE_BYTES) throw new RangeError();
    const bytes = readFileSync(path);
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES }) : bytes;
  } catch (error) {
    const isTooLarge = error instanceof RangeError;
    const reason = isTooLarge ? `it is larger than the limit of ${MAX_FILE_BYTES >> 20} MB` : messageOf(error);
    const hint = isTooLarge ? WITHOUT_ROWS : undefined;
    throw new Refusal({ code: 'CANNOT_READ', file: path, message: `The dump cannot be read: ${reason}`, hint });
  }
}
