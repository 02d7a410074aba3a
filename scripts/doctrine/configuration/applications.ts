// The applications of a tree and their settings, read once in a run.
import { isWithin, lazy, type ScriptContext } from 'ormshift/kit';
import type { Application } from './read-applications.js';
import { Settings } from './settings.js';

const readApplications = lazy(async () => (await import('./read-applications.js')).readApplications);

interface Memory {
  trees: Map<string, Application[]>;
  byRoot: Map<string, Settings>;
}

const runs = new WeakMap<object, Memory>();

function memoryOf({ runKey }: ScriptContext): Memory {
  const memory: Memory = runs.get(runKey) ?? { trees: new Map(), byRoot: new Map() };
  runs.set(runKey, memory);
  return memory;
}

export async function applications(context: ScriptContext): Promise<Application[]> {
  const { trees, byRoot } = memoryOf(context);
  const found = trees.get(context.root) ?? (await readApplications(context));
  trees.set(context.root, found);
  for (const { root, settings } of found) byRoot.set(root, settings);
  return found;
}

export async function loadSettings(context: ScriptContext): Promise<Settings> {
  if (!memoryOf(context).byRoot.has(context.root)) await applications(context);
  return settingsOf(context);
}

/** The settings of each application as the run has planned its files, by root. `loadSettings` keeps the original ones. */
export async function plannedSettings(context: ScriptContext): Promise<Map<string, Settings>> {
  const [root = context.root] = [...memoryOf(context).trees]
    .filter(([, found]) => found.some((it) => it.root === context.root))
    .map(([tree]) => tree);
  return new Map((await readApplications(context.with({ root }))).map((it) => [it.root, it.settings]));
}

/** The roots of the applications inside the context's own. */
export const innerRoots = (context: ScriptContext): string[] =>
  [...memoryOf(context).byRoot.keys()].filter((root) => root !== context.root && isWithin(context.root, root));

/** The settings of the context's application, which the script function `options` has loaded. */
export const settingsOf = (context: ScriptContext): Settings =>
  memoryOf(context).byRoot.get(context.root) ?? new Settings(context.root);
