import { channel } from 'node:diagnostics_channel';
import type { Report } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { installedPath } from '../files/installation.js';
import { isInside } from '../files/paths.js';
import { createCompiledEngine } from './compiled-engine.js';
import type { EngineName, StylesheetFunctions, XsltEngine } from './engine.js';

/** Tells of each crash of the compiler. Users do not notice one, so the tests listen here and fail. */
export const compilerCrashes = channel('ormshift:compiler-crash');

/** The named engine. Without a name, built-in stylesheets are compiled, and a full engine runs all others. */
export async function loadEngine(
  name: EngineName | undefined,
  report: Report,
  functions: StylesheetFunctions = {},
): Promise<XsltEngine> {
  if (name) return loadFullEngine(name, report, functions);
  const compiled = createCompiledEngine(functions);
  let full: Promise<XsltEngine> | undefined;
  return {
    async transform(stylesheet, input) {
      try {
        if (isInside(installedPath('xslt'), stylesheet)) return await compiled.transform(stylesheet, input);
      } catch (error) {
        compilerCrashes.publish({ stylesheet, error });
        // Falls back on the full engine, which either gives the result or has a better error message.
      }
      full ??= loadFullEngine(undefined, report, functions);
      return (await full).transform(stylesheet, input);
    },
  };
}

/** Without a name: libxslt, or the JavaScript engine where WebAssembly cannot load. */
async function loadFullEngine(
  name: EngineName | undefined,
  report: Report,
  functions: StylesheetFunctions,
): Promise<XsltEngine> {
  if (name !== 'js') {
    try {
      return await (await import('./libxslt-engine.js')).createLibxsltEngine(functions);
    } catch (error) {
      if (name === 'libxslt') throw error;
      const message = `libxslt cannot load (${messageOf(error)}), so the slower JavaScript engine is used.`;
      report({ severity: 'notice', code: 'ENGINE_FALLBACK', message });
    }
  }
  return (await import('./js-engine.js')).createJsEngine(functions);
}
