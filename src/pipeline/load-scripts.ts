import { pathToFileURL } from 'node:url';
import type { Format, OrmConfiguration } from '../config/configuration.js';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';

type AnyFunction = (...args: unknown[]) => unknown;

/** Calls a framework's function by name. What it throws becomes a located `Refusal`. */
export type ScriptCaller = (name: string, args: unknown[]) => Promise<unknown>;

export async function loadScripts(orm: OrmConfiguration, format: Format): Promise<ScriptCaller> {
  const functions = new Map<string, { file: string; run: AnyFunction }>();
  for (const file of orm.scriptFiles) {
    const script = await guarded(file, () => import(pathToFileURL(file).href) as Promise<{ default?: object }>);
    for (const [name, run] of Object.entries(script.default ?? {}))
      functions.set(name, { file, run: run as AnyFunction });
  }
  const prefixes = [`${format.name}.`, `${orm.name}.`, 'default.', ''];
  return (name, args) => {
    const found = prefixes.map((prefix) => functions.get(prefix + name)).find(Boolean);
    if (found) return guarded(found.file, () => found.run(...args));
    const message = `The format ${format.name} has no script function "${name}".`;
    return Promise.reject(new Refusal({ code: 'UNSUPPORTED', message }));
  };
}

async function guarded<Value>(file: string, run: () => Value): Promise<Awaited<Value>> {
  try {
    return await run();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const frame = /(?:file:\/\/)?(\/[^\s():]+):(\d+):(\d+)/.exec((error as Error | undefined)?.stack ?? '');
    const place = frame?.[1]
      ? { file: decodeURI(frame[1]), line: Number(frame[2]), column: Number(frame[3]) }
      : { file };
    throw new Refusal({ code: 'SCRIPT_ERROR', ...place, message: `A script failed: ${messageOf(error)}` });
  }
}
