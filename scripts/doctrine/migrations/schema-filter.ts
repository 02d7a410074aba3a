import type { ScriptContext } from 'ormshift/kit';

const CLOSERS: Record<string, string> = { '(': ')', '{': '}', '[': ']', '<': '>' };

/** What PCRE has and JavaScript would take for something else: POSIX classes, and escapes such as \h and \Q. */
const FOREIGN = /\[:\w+:\]|\\[GhHKpPQRX]/;

/** A `schema_filter`, which is a pattern for `preg_match` that the tables in Doctrine's care match. */
export function filterOf(context: ScriptContext, written: string): RegExp | undefined {
  const pattern = written.trim();
  const end = pattern.lastIndexOf(CLOSERS[pattern.charAt(0)] ?? pattern.charAt(0));
  const flags = pattern.slice(end + 1);
  const body = pattern
    .slice(1, end)
    .replace(/\\./gs, (escape) => ({ '\\A': '^', '\\z': '$', '\\Z': '$' })[escape] ?? escape);
  const source = flags.includes('x') ? body.replace(/(\\.|\[[^\]]*\])|\s+|#.*/g, '$1') : body;
  try {
    if (end > 0 && /^[imsxuDS]*$/.test(flags) && !FOREIGN.test(source))
      return new RegExp(source, flags.replace(/[^ims]/g, ''));
  } catch {
    // It is reported below.
  }
  context.report({
    severity: 'loss',
    code: 'UNKNOWN_SETTING',
    message: `The schema_filter ${written} cannot be applied, so the migration may change tables that it hides.`,
    hint: 'Look for those tables in the migration, and then pass --accept-loss UNKNOWN_SETTING.',
  });
  return undefined;
}
