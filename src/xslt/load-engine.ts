import type { Report } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import type { EngineName, StylesheetFunctions, XsltEngine } from './engine.js';

/** The named engine. Without a name: libxslt, or the JavaScript one where WebAssembly cannot load. */
export async function loadEngine(
  name: EngineName | undefined,
  report: Report,
  functions: StylesheetFunctions = {},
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
