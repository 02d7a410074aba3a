import { prebuilt } from '../bundle/prebuilt.js';
import { Program, type Translation } from './compiler/program.js';
import type { StylesheetFunctions, XsltEngine } from './engine.js';

// Built-in stylesheets do not change, so their code outlives a run.
const programs = new Map<string, Program>();

/** Runs a built-in stylesheet as generated JavaScript. It throws a plain error at whatever it does not support. */
export function createCompiledEngine(functions: StylesheetFunctions): XsltEngine {
  return {
    async transform(stylesheet, input) {
      const program = programs.get(stylesheet) ?? new Program(await translationOf(stylesheet));
      programs.set(stylesheet, program);
      return program.transform(input, functions);
    },
  };
}

async function translationOf(path: string): Promise<Translation> {
  return prebuilt<Translation>(path) ?? (await import('./compiler/translate-stylesheet.js')).compileStylesheet(path);
}
