import { Refusal } from '../../diagnostics/diagnostic.js';
import { type Element, element } from '../../tree/element.js';
import { Cursor } from './cursor.js';
import type { DialectName } from './dialects.js';
import { readColumn } from './read-column.js';
import { scanStatements } from './scan-statements.js';

/** The column that a clause such as `id INT NOT NULL` declares, or undefined if the dialect cannot read it. */
export function readDeclaration(text: string, dialect: DialectName): Element | undefined {
  const source = { id: 0, path: '', text };
  try {
    const [statement] = scanStatements(source, dialect);
    const cursor = new Cursor({ source, dialect, report: () => {} }, statement?.tokens ?? [], text.length);
    return readColumn(cursor, element('table'));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
