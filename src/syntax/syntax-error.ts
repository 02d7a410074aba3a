import { Refusal, type Report } from '../diagnostics/diagnostic.js';
import { positionIn, type SourceText } from './syntax.js';

/** Far above any real file, and well below the depth at which an XSLT engine overflows. */
export const MAX_DEPTH = 200;

const CONFLICT_MARKER = /^(?:<{7}|>{7})(?: |$)|^={7}$/m;
// Lone surrogates are the only ones that match under the `u` flag.
// eslint-disable-next-line no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;

export function syntaxError(source: SourceText, offset: number, message: string, hint?: string): Refusal {
  return new Refusal({ code: 'SYNTAX_ERROR', message, hint, at: positionIn(source, offset) });
}

export function limitError(source: SourceText, offset: number, message: string): Refusal {
  const hint = 'The limit is far above real use. Exclude the file if it holds no definitions.';
  return new Refusal({ code: 'LIMIT_EXCEEDED', message, hint, at: positionIn(source, offset) });
}

export function nestingError(source: SourceText, offset: number): Refusal {
  return limitError(source, offset, `The file is nested more than ${MAX_DEPTH} levels deep.`);
}

export function mergeError(source: SourceText, offset: number, message: string): Refusal {
  const hint = 'Make this change by hand, or write a new file with --out.';
  return new Refusal({ code: 'CANNOT_MERGE', message, hint, at: positionIn(source, offset) });
}

/** Refuses a character that the generic tree cannot hold. A decoded `value` is located at `offset`. */
export function checkCharacters(source: SourceText, value = source.text, offset?: number): void {
  const found = NOT_XML.exec(value);
  if (!found) return;
  const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const hint = 'Remove it, or check the encoding of the file.';
  throw syntaxError(source, offset ?? found.index, `XML cannot hold the character U+${code}.`, hint);
}

/** For a syntax whose comments can swallow a conflict, and may hold a single line that only looks like a marker. */
export function checkWholeConflicts(source: SourceText): void {
  if (source.text.includes('<<<<<<<') && /^={7}$/m.test(source.text) && /^>{7}(?: |$)/m.test(source.text))
    checkConflictMarkers(source, /^<{7}(?: |$)/m);
}

export function checkConflictMarkers(source: SourceText, marker = CONFLICT_MARKER): void {
  const offset = source.text.search(marker);
  if (offset < 0) return;
  const message = 'The file has conflict markers from an unfinished merge.';
  throw syntaxError(source, offset, message, 'Resolve the conflict and remove the markers.');
}

/** Runs a parser. A regular expression runs out of stack on one token of several megabytes. */
export function withinStack<T>(source: SourceText, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RangeError
      ? limitError(source, 0, 'The file holds a value that is too long to read.')
      : error;
  }
}

/** Runs a parser that stops at its first fault, and reports that fault. */
export function reportingRefusal<T>(report: Report, parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.finding);
    return undefined;
  }
}
