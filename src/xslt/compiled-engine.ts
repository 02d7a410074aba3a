import { Program } from './compiler/program.js';
import type { StylesheetFunctions, XsltEngine } from './engine.js';

// Built-in stylesheets do not change, so their code outlives a run.
const programs = new Map<string, Program>();

/** Runs a built-in stylesheet as generated JavaScript. It throws a plain error at whatever it does not support. */
export function createCompiledEngine(functions: StylesheetFunctions): XsltEngine {
  return {
    transform(stylesheet, input) {
      const program = programs.get(stylesheet) ?? new Program(stylesheet);
      programs.set(stylesheet, program);
      return Promise.resolve(program.transform(input, functions));
    },
  };
}
