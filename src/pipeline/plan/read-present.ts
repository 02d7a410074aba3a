import { Refusal } from '../../diagnostics/diagnostic.js';
import { type Element, element } from '../../tree/element.js';
import { importModules } from '../read/read-definitions.js';
import type { Run } from '../run/run.js';
import type { FoundModule, ScriptContext } from '../../kit/script-api.js';

/**
 * What the files that are to be written hold now: one module for each destination. One that has no file yet gets the
 * marker `_new`.
 */
export async function readPresent(run: Run, context: ScriptContext, destinations: FoundModule[]): Promise<Element[]> {
  const { format } = context;
  const existing = destinations.map((module) => ({
    ...module,
    files: module.files.filter((file) => context.exists(file) && context.readText(file).trim()),
  }));
  for (const file of format.type === 'classes' ? [] : existing.flatMap(({ files }) => files)) {
    if (await context.call('recognize', context.readText(file), file)) continue;
    const message = `The file is in the way, and is not in the format ${format.name}.`;
    throw new Refusal({ code: 'CANNOT_MERGE', file, message, hint: 'Move it, or write elsewhere with --out.' });
  }
  const imported = await importModules(
    run,
    context,
    existing.filter(({ files }) => files.length > 0),
  );
  run.log.haltOnErrors();
  imported.reverse();
  return existing.map(
    ({ name, path, files }) =>
      (files.length > 0 && imported.pop()) || element('module', { name, path, format: format.name, _new: 'true' }),
  );
}
