// Reads the tables of a Laravel application from its migrations.
import type { ScriptContext } from 'ormshift/kit';
import type { Schema } from './schema.js';

export type * from './schema.js';

/** Replays the migrations of the application at `context.root`, and reports what it cannot follow. */
export function replayMigrations(context: ScriptContext): Promise<Schema> {
  return Promise.reject(new Error(`The migrations of ${context.root} cannot be read yet.`));
}
