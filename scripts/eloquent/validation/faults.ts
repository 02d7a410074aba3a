// The words for what is missing.
import { type Entity, is, nameOf, partsOf, type ScriptContext, type Severity } from 'ormshift/kit';
import { tableOf } from '../queries.js';
import { comesFromPackage } from './packages.js';

export interface Fault {
  severity: Severity;
  code: 'UNKNOWN_COLUMN' | 'MISSING_TABLE' | 'NOT_CHECKED';
  message: string;
  hint?: string;
}

/** Only a likely slip, as a list of all the columns or tables would be too long to help. */
export function hintFor(context: ScriptContext, name: string, candidates: string[]): string | undefined {
  const hint = name.length > 2 ? context.suggest(name, candidates) : undefined;
  return hint?.startsWith('Did you mean') ? hint : undefined;
}

/** There is no fault where a package adds the column. `subject` is such as "A cast names". */
export function missingColumn(
  context: ScriptContext,
  severity: Severity,
  subject: string,
  table: Entity,
  column: string,
): Fault | undefined {
  if (comesFromPackage(context, `${tableOf(table)}.${column}`)) return undefined;
  const start = `${subject} the column ${column}, which the table ${tableOf(table)} does not have`;
  const hint = hintFor(context, column, partsOf(table, 'field').map(nameOf));
  return is(table, '_gap')
    ? { severity: 'notice', code: 'NOT_CHECKED', message: `${start}, unless code that was not followed adds it.`, hint }
    : { severity, code: 'UNKNOWN_COLUMN', message: `${start}.`, hint };
}
