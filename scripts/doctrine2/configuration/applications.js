// The applications of a tree and their settings, read once in a run.
import { Settings } from './settings.js';

/** @import { ScriptContext } from '../../../src/index.js' */
/** @import { Application } from './read-applications.js' */

/** @type {WeakMap<object, { trees: Map<string, Application[]>, byRoot: Map<string, Settings> }>} */
const runs = new WeakMap();

/** @param {ScriptContext} context */
function memoryOf({ runKey }) {
  const memory = runs.get(runKey) ?? { trees: new Map(), byRoot: new Map() };
  runs.set(runKey, memory);
  return memory;
}

/** @type {(context: ScriptContext) => Promise<Application[]>} */
export async function applications(context) {
  const { trees, byRoot } = memoryOf(context);
  const found = trees.get(context.root) ?? (await (await import('./read-applications.js')).readApplications(context));
  trees.set(context.root, found);
  for (const { root, settings } of found) byRoot.set(root, settings);
  return found;
}

/** @type {(context: ScriptContext) => Promise<Settings>} */
export async function loadSettings(context) {
  if (!memoryOf(context).byRoot.has(context.root)) await applications(context);
  return settingsOf(context);
}

/**
 * The settings of the context's application, which the script function `options` has loaded.
 * @type {(context: ScriptContext) => Settings}
 */
export const settingsOf = (context) => memoryOf(context).byRoot.get(context.root) ?? new Settings(context.root);
