// ORM 3.0 removed the keyword PARTIAL from DQL, and 3.3 has brought it back.
import type { PhpTokens } from 'ormshift/kit';
import type { Spot } from '../code/application-code.js';

export const PARTIAL = /\bpartial\s+[\w{}$%]+\s*\.\s*\{/i;

/** One line for a file, as the remedy is the same for all its queries. */
export function* findPartial(code: PhpTokens): Generator<Spot> {
  const holder = code.all.find(({ kind, text }) => kind === 'string' && PARTIAL.test(text));
  if (!holder) return;
  yield {
    offset: holder.start + holder.text.search(PARTIAL),
    rule: 'partial-dql',
    message: 'ORM 3.0 and 3.1 have no PARTIAL in DQL, and 3.2 has it only for results as arrays.',
    remedy: 'Require "doctrine/orm:^3.3", which has it again.',
  };
}
