import type { Syntax } from '../../syntax.js';
import { phpSyntax } from '../index.js';
import { mergeCode } from './merge-code.js';
import { printCode } from './print-code.js';
import { readCode } from './read-code.js';
import { unaccountedEntries } from './unaccounted-entries.js';

/** PHP that stands for data: literal arrays, and calls with literal arguments. docs/php-tree.md describes the tree. */
export const phpCodeSyntax: Syntax = {
  read: (source, report) => phpSyntax.read(source, report) && readCode(source),
  print: printCode,
  merge: mergeCode,
  unaccounted: unaccountedEntries,
};
