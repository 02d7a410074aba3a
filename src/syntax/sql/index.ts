// Reads a schema dump into the tables that running it would leave. docs/internals/syntaxes.md describes the tree.
import { Refusal } from '../../diagnostics/diagnostic.js';
import { type Element, element, walk } from '../../tree/element.js';
import { checkCharacters, reportingRefusal } from '../syntax-error.js';
import { offsetOf, positionIn, type Syntax } from '../syntax.js';
import { notePartition } from './alter-table.js';
import { Catalog } from './catalog.js';
import { Cursor, type Reading } from './cursor.js';
import { detectDialect, endOfSqlServerBatch } from './dialects.js';
import { readStatement } from './read-statement.js';
import { scanStatements, type Statement } from './scan-statements.js';

function readOnly(): never {
  throw new Refusal({ code: 'UNSUPPORTED', message: 'The syntax sql is only read.', hint: 'See "ormshift sql".' });
}

export const sqlSyntax: Syntax = {
  read: (source, report) =>
    reportingRefusal(report, () => readSchema({ source, dialect: detectDialect(source.text), report })),
  print: readOnly,
  merge: readOnly,
  unaccounted: () => [],
};

function readSchema(reading: Reading): Element {
  const { source, dialect } = reading;
  const batchEnd = endOfSqlServerBatch(source.text);
  if (batchEnd !== undefined) {
    const message = 'This is a script for SQL Server, which ormshift does not read.';
    const hint = 'It reads the SQL of PostgreSQL, MySQL, MariaDB and SQLite.';
    throw new Refusal({ code: 'UNSUPPORTED', at: positionIn(source, batchEnd), message, hint });
  }
  const catalog = new Catalog(dialect);
  const cursorOn = ({ tokens }: Statement): Cursor => new Cursor(reading, tokens, tokens.at(-1)?.end ?? 0);
  if (dialect === 'postgresql' && source.text.includes('ATTACH PARTITION'))
    for (const statement of scanStatements(source, dialect)) notePartition(cursorOn(statement), catalog);
  for (const statement of scanStatements(source, dialect)) readStatement(cursorOn(statement), catalog, statement);

  const schema = element('schema', { dialect, _at: positionIn(source, 0) }, catalog.elements);
  // Rows may hold anything, so only what was kept is checked.
  let offset = 0;
  walk(schema, ({ attributes, text = '' }) => {
    if (attributes._at) offset = offsetOf(attributes._at);
    const kept = [text, ...Object.values(attributes)].join();
    checkCharacters(source, kept, offset);
    if (kept.includes('\ufffd')) {
      const [message, hint] = ['A name or a text here is not UTF-8.', 'Dump the database as UTF-8.'];
      reading.report({ severity: 'error', code: 'MIXED_ENCODING', at: positionIn(source, offset), message, hint });
    }
  });
  return schema;
}
