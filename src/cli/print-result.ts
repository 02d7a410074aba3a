import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isInside, portablePath } from '../files/paths.js';
import type { Result } from '../pipeline/run/result.js';
import { type Fold, foldHabits, foldRepeats } from './fold-repeats.js';
import { count } from './summaries.js';
import type { Terminal } from './terminal.js';

// What stopped the run comes last, where a terminal shows it.
const ORDER = ['warning', 'notice', 'accepted loss', 'loss', 'difference', 'error'];

const rankOf = ({ severity, accepted }: Diagnostic): number => ORDER.indexOf(accepted ? 'accepted loss' : severity);

function shownPath(cwd: string, path: string): string {
  return isInside(cwd, path) ? portablePath(cwd, path) : path;
}

export function printJson(result: Result, { cwd, stdout }: Terminal): void {
  const relativePaths = (key: string, value: unknown): unknown =>
    (key === 'file' || key === 'path') && typeof value === 'string' ? shownPath(cwd, value) : value;
  stdout(`${JSON.stringify(result, relativePaths, 2)}\n`);
}

/** A program may be reading a pipe line by line, so there only warnings that repeat in every file are folded. */
export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  { cwd, stderr, columns }: Terminal,
  { verbose = false, isConversion = false } = {},
): void {
  const sorted = diagnostics.toSorted((a, b) => rankOf(a) - rankOf(b));
  const foldSome = columns === undefined ? foldHabits : foldRepeats;
  const lines = (verbose ? [{ shown: sorted, hidden: [] }] : foldSome(sorted, isConversion)).flatMap((fold) =>
    linesOf(fold, cwd),
  );
  if (lines.length > 0) stderr(`${lines.map(withoutControls).join('\n')}\n`);
}

function linesOf({ shown, hidden }: Fold, cwd: string): string[] {
  const lines = shown.flatMap(({ file, line, column, severity, code, message, hint, accepted }, index) => {
    const place = file ? [shownPath(cwd, file), line, line && (column ?? 1)].filter(Boolean).join(':') : 'ormshift';
    // A run of diagnostics with one hint shows it once, at its end.
    const showsHint = hint && hint !== shown[index + 1]?.hint;
    const text = `${place}: ${severity} ${code}: ${message}${accepted ? ' (accepted)' : ''}`;
    return [text, ...(showsHint ? [`  hint: ${hint}`] : [])];
  });
  if (!hidden[0]) return lines;
  const files = new Set(hidden.flatMap(({ file }) => file ?? [])).size;
  const where = files > 0 ? ` in ${count(files, 'file')}` : '';
  return [...lines, `  and ${hidden.length} more ${hidden[0].code}${where}. --verbose shows all.`];
}

/** A name from a definition must not be able to start a line of its own, or to steer the terminal. */
export function withoutControls(line: string): string {
  return line.replace(/\p{Cc}/gu, (character) => JSON.stringify(character).slice(1, -1));
}

/** A diff or an output has stdout to itself, so that it can be piped. */
export function printResult(
  { files }: Result,
  { output, summary, isPiped }: { output?: string; summary?: string; isPiped?: boolean },
  { cwd, stdout, stderr }: Terminal,
): void {
  stdout(output || files.map(({ action, path, diff }) => diff ?? `${action}d ${shownPath(cwd, path)}\n`).join(''));
  if (summary) (isPiped || output ? stderr : stdout)(`${summary.split('\n').map(withoutControls).join('\n')}\n`);
}
