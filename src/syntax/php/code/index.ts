import type { Syntax } from '../../syntax.js';
import { phpSyntax } from '../index.js';
import { mergeCode } from './merge-code.js';
import { printCode } from './print-code.js';
import { readCode } from './read-code.js';
import { readProgram } from './read-program.js';
import { unaccountedEntries } from './unaccounted-entries.js';

/** PHP that stands for data: literal arrays, and calls with literal arguments. See docs/internals/syntaxes.md. */
export const phpCodeSyntax: Syntax = {
  read: (source, report) => phpSyntax.read(source, report) && readCode(source),
  print: printCode,
  merge: mergeCode,
  unaccounted: unaccountedEntries,
};

/** PHP that configures an application, with its closures and calls of functions. It is read to be followed. */
export const phpProgramSyntax: Syntax = {
  ...phpCodeSyntax,
  read: (source, report) => phpSyntax.read(source, report) && readProgram(source),
};
