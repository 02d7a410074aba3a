import { dialectHeader, type DialectName } from '../../syntax/sql/dialects.js';
import { refuseNul } from '../../tables/clauses.js';
import type { Plan } from '../steps.js';
import { mysqlScript } from './mysql.js';
import { postgresqlScript } from './postgresql.js';
import { commentLine, commentsOn, type SqlScript, type SqlStep } from './script.js';
import { sqliteScript } from './sqlite.js';

const SCRIPTS = { mysql: mysqlScript, postgresql: postgresqlScript, sqlite: sqliteScript };

/** A client would otherwise take the encoding from its locale. */
const ENCODINGS = { mysql: 'SET NAMES utf8mb4', postgresql: "SET client_encoding = 'UTF8'", sqlite: undefined };

export function scriptOf(plan: Plan, dialect: DialectName): SqlScript {
  const script = SCRIPTS[dialect](plan);
  refuseNul(script.steps.flatMap(({ statements }) => statements));
  return script;
}

/** The statements around the steps, for a tool that starts no transaction itself. */
export function frameOf({ isTransactional, needsForeignKeysOff }: SqlScript): { opening: string[]; closing: string[] } {
  if (needsForeignKeysOff)
    return { opening: ['PRAGMA foreign_keys = OFF', 'BEGIN'], closing: ['PRAGMA foreign_key_check', 'COMMIT'] };
  return isTransactional ? { opening: ['BEGIN'], closing: ['COMMIT'] } : { opening: [], closing: [] };
}

const terminated = (statements: readonly string[]): string => statements.map((sql) => `${sql};\n`).join('');

function printStep(step: SqlStep): string {
  const comments = [...commentsOn(step), ...(step.todo ? [commentLine(`${step.todo};`)] : [])];
  const text = comments.map((line) => `-- ${line}\n`).join('') + terminated(step.statements);
  return comments.length > 0 ? `\n${text}\n` : text;
}

/** The statements with their comments, inside their transaction. */
export function printStatements(script: SqlScript): string {
  const { opening, closing } = frameOf(script);
  const parts = [terminated(opening), ...script.steps.map(printStep), terminated(closing)].filter(Boolean);
  // Two steps with comments share the empty line between them.
  return parts
    .map((part, at) => (at === 0 || parts[at - 1]?.endsWith('\n\n') ? part.replace(/^\n/, '') : part))
    .join('')
    .replace(/\n\n$/, '\n');
}

/** A file for the database's command-line client. It is empty if there are no steps. */
export function printScript(script: SqlScript, dialect: DialectName): string {
  if (script.steps.length === 0) return '';
  const body = printStatements(script);
  const encoding = /[^\0-\x7f]/.test(body) ? ENCODINGS[dialect] : undefined;
  const restoring = script.needsForeignKeysOff ? ['PRAGMA foreign_keys = ON'] : [];
  return `${dialectHeader(dialect)}\n${terminated(encoding ? [encoding] : [])}${body}${terminated(restoring)}`;
}
