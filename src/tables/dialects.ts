import { Refusal } from '../diagnostics/diagnostic.js';
import { DIALECT_NAMES } from '../syntax/sql/dialects.js';
import { mysql } from './mysql.js';
import { postgresql } from './postgresql.js';
import type { Dialect } from './schema.js';
import { sqlite } from './sqlite.js';

export function dialectNamed(wanted: string | undefined): Dialect {
  const dialect = [sqlite, postgresql, mysql].find(({ name }) => name === wanted);
  if (dialect) return dialect;
  throw new Refusal({ code: 'BAD_USAGE', message: `The dialect is one of ${DIALECT_NAMES.join(', ')}.` });
}
