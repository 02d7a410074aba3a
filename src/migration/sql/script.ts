// The SQL of a plan, step by step.
import type { Action } from '../steps.js';

export interface SqlStep {
  /** SQLite needs `rebuildTables` for most changes. The steps that it carries out have no statements of their own. */
  kind: Action['kind'] | 'rebuildTables';
  /** Such as `Rename the column post.title to headline`. */
  description: string;
  table?: string;
  /** Without semicolons. */
  statements: string[];
  /** Why stored data may not survive the step. */
  loss?: string;
  /** Why the step may fail on existing rows, or what else a reviewer should know. */
  caution?: string;
  /** For a column that the user has to fill: the statement to complete. */
  todo?: string;
  /** For a drop beside a similar addition: the `OLD=NEW` that would make a rename of the two. */
  likelyRename?: string;
}

export interface SqlScript {
  steps: SqlStep[];
  /** MySQL commits after each change to a table, so a transaction is of no use there. */
  isTransactional: boolean;
  /** SQLite has to run it with `PRAGMA foreign_keys = OFF`, which works only outside a transaction. */
  needsForeignKeysOff: boolean;
}

/** A name must not be able to end the comment that it stands in, in SQL or in PHP. */
export const commentLine = (text: string): string =>
  text
    .replace(/[\p{Cc}\u2028\u2029]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replaceAll('?>', '? >');

/** What a reviewer has to read above a step's statements. Each is one line, and is safe after `--` and after `//`. */
export function commentsOn({ kind, description, loss, caution, todo }: SqlStep): string[] {
  return [
    kind === 'rebuildTables' && `${description}.`,
    loss && `Data loss: ${loss}`,
    caution && `Caution: ${caution}`,
    todo && `TODO: ${description} here. It becomes required, which fails while a row has no value.`,
  ].flatMap((line) => (line ? commentLine(line) : []));
}
