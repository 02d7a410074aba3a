import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Format, OrmConfiguration } from '../../config/configuration.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/message-of.js';
import { installedPath } from '../../files/installation.js';
import { isInside } from '../../files/paths.js';
import { resolveOrmshiftHere } from './resolve-ormshift.js';

export interface ScriptFunction {
  /** As the script spells it, prefix included. */
  name: string;
  isBuiltIn: boolean;
  /** What it throws becomes a located `Refusal`. */
  call(args: unknown[]): Promise<unknown>;
}

export type FindFunction = (name: string) => ScriptFunction | undefined;

/** Skipper's names for the functions that `<function type>` can bind. */
const FUNCTION_TYPES = new Map([
  ['scan', 'file-scanner-function'],
  ['import', 'import-function'],
  ['export', 'export-function'],
]);

const STACK_FRAME = /^\s+at (?:async )?(?:.*? \()?((?:file:\/\/|\/|\w:\\).*?):(\d+):(\d+)\)?$/gm;

export const isBuiltInScript = (file: string): boolean => isInside(installedPath('scripts'), file);

const isBuilt = !import.meta.url.endsWith('.ts');

/** A built-in script is TypeScript, so the built command loads its compiled twin under `dist/`. */
function loadablePathOf(file: string): string {
  if (!isBuilt || !isBuiltInScript(file)) return file;
  return join(installedPath('dist'), relative(installedPath('.'), file).replace(/\.ts$/, '.js'));
}

/** A run opens many contexts, and even the import of a loaded module goes through the resolver. */
const modules = new Map<string, { default?: unknown }>();

export async function moduleOf(file: string): Promise<{ default?: unknown }> {
  if (isBuilt && !isBuiltInScript(file)) resolveOrmshiftHere();
  const module =
    modules.get(file) ?? ((await import(pathToFileURL(loadablePathOf(file)).href)) as { default?: unknown });
  modules.set(file, module);
  return module;
}

export async function loadScripts(orm: OrmConfiguration, format: Format, builtInOnly: boolean): Promise<FindFunction> {
  const functions = new Map<string, ScriptFunction>();
  for (const file of orm.scriptFiles.filter((file) => !builtInOnly || isBuiltInScript(file))) {
    const script = await guarded(file, () => moduleOf(file));
    if (typeof script.default !== 'object' || !script.default) {
      throw new Refusal({
        code: 'SCRIPT_ERROR',
        file,
        message: 'The default export must be an object that maps names to functions.',
      });
    }
    const isBuiltIn = isBuiltInScript(file);
    for (const [name, run] of Object.entries(script.default) as [string, (...args: unknown[]) => unknown][]) {
      functions.set(name, {
        name,
        isBuiltIn,
        call: (args) => guarded(file, () => run(...args)),
      });
    }
  }
  const prefixes = [`${format.name}.`, ...(orm.mvc ? [`${orm.mvc}.${orm.name}.`] : []), `${orm.name}.`, 'default.', ''];
  const find: FindFunction = (name) => {
    const binding = orm.entries.find(
      (entry) => entry.node.name === 'function' && [name, FUNCTION_TYPES.get(name)].includes(entry.name),
    );
    const bound = binding && functions.get(binding.values.name ?? '');
    if (binding && !bound && !builtInOnly) {
      const message = `No script has a function called "${binding.values.name}".`;
      throw new Refusal({ code: 'BAD_CONFIGURATION', at: binding.node.attributes._at, message });
    }
    const candidates = prefixes.map((prefix) => functions.get(prefix + name));
    // A user's function for the whole ORM applies to all its formats, even to one that has a built-in function.
    const own = candidates.slice(0, -2).find((candidate) => candidate && !candidate.isBuiltIn);
    return bound ?? own ?? candidates.find(Boolean);
  };
  // A scan asks for `recognize` once for each file.
  const found = new Map<string, ScriptFunction | undefined>();
  return (name) => (found.has(name) ? found : found.set(name, find(name))).get(name);
}

/** What `run` throws becomes a `Refusal` at its place in a script, or else at `file`. */
export async function guarded<Value>(file: string, run: () => Value): Promise<Awaited<Value>> {
  try {
    return await run();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal({
      code: 'SCRIPT_ERROR',
      ...(placeOf(error) ?? { file }),
      message: `A script failed: ${messageOf(error)}`,
    });
  }
}

/** The innermost frame of the stack that is in a script, or else in the kit, rather than in ormshift or a library. */
function placeOf(error: unknown): { file: string; line: number; column: number } | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const frames = [...stack.matchAll(STACK_FRAME)].map(([, location = '', line, column]) => ({
    file: location.startsWith('file:') ? fileURLToPath(location) : location,
    line: Number(line),
    column: Number(column),
  }));
  const isIn = (file: string, ...folders: string[]): boolean =>
    folders.some((folder) => isInside(installedPath(folder), file));
  const isScript = (file: string): boolean =>
    isIn(file, 'scripts', 'dist/scripts') || !(isIn(file, 'src', 'dist') || file.includes('node_modules'));
  return frames.find(({ file }) => isScript(file)) ?? frames.find(({ file }) => isIn(file, 'src/kit', 'dist/kit'));
}
