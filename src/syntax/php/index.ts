import { positionIn, type Syntax } from '../syntax.js';
import { Malformed } from './layout.js';
import { mergePhp } from './merge-php.js';
import { printFile } from './print-class.js';
import { readPhp } from './read-php.js';
import { unaccountedMarks } from './unaccounted-marks.js';

/** PHP classes, with their annotations and attributes. docs/php-tree.md describes the tree. */
export const phpSyntax: Syntax = {
  read(source, report) {
    try {
      return readPhp(source);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      const hint = 'Mend the file, or leave it out with --exclude.';
      report({
        severity: 'error',
        code: 'SYNTAX_ERROR',
        message: error.message,
        hint,
        at: positionIn(source, error.offset),
      });
      return undefined;
    }
  },
  print: printFile,
  merge: mergePhp,
  unaccounted: unaccountedMarks,
};
