import { checkConflictMarkers, checkWholeConflicts, reportingRefusal, syntaxError } from '../syntax-error.js';
import type { Syntax } from '../syntax.js';
import { Malformed } from './layout.js';
import { mergePhp } from './merge-php.js';
import { printFile } from './print-class.js';
import { readPhp } from './read-php.js';
import { unaccountedMarks } from './unaccounted-marks.js';

/** PHP classes, with their annotations and attributes. docs/internals/syntaxes.md describes the tree. */
export const phpSyntax: Syntax = {
  read: (source, report) =>
    reportingRefusal(report, () => {
      checkWholeConflicts(source);
      try {
        return readPhp(source);
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        checkConflictMarkers(source);
        throw syntaxError(source, error.offset, error.message, 'Mend the file, or leave it out with --exclude.');
      }
    }),
  print: printFile,
  merge: mergePhp,
  unaccounted: unaccountedMarks,
};
