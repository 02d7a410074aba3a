import { lazy } from '../lazy.js';

/** The changes that some SQL makes, as the syntax `sql-changes` gives them for a file. */
export const sqlChangesIn = lazy(async () => (await import('../../syntax/sql/read-changes.js')).readSqlChanges);
