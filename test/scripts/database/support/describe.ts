import { describe, onTestFinished } from 'vitest';
import { createDatabase, DIALECTS, isAvailable } from './databases.js';

/** Declares the tests once for each dialect. They skip where its server or its client is missing. */
export function describeEachDatabase(title, declare, dialects = DIALECTS) {
  for (const dialect of dialects)
    describe.skipIf(!isAvailable(dialect))(`${title}, in ${dialect}`, () => declare(dialect));
}

/** A database that `sql` has run on, dropped when the test ends. */
export function scratchDatabase(dialect, sql) {
  const database = createDatabase(dialect, sql);
  onTestFinished(database.drop);
  return database;
}
