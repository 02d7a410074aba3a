// For formats in which each file is read on its own. Trees take far more memory than the model does.
import { defaults } from '../defaults.js';
import type { Element } from '../../tree/element.js';
import { entitiesOf } from '../model/queries.js';
import type { FoundModule, ScriptContext, ScriptFunctions } from '../script-api.js';

const FILES_AT_ONCE = 100;

/** Gives `read` a few files of one module at a time, and joins the models. */
export async function readInBatches(
  { tree }: ScriptContext,
  modules: FoundModule[],
  read: (part: FoundModule) => Promise<Element>,
): Promise<Element> {
  const joined: (Element | undefined)[] = [];
  for (const module of modules) {
    let whole: Element | undefined;
    for (let start = 0; start === 0 || start < module.files.length; start += FILES_AT_ONCE) {
      const [part] = (await read({ ...module, files: module.files.slice(start, start + FILES_AT_ONCE) })).children;
      if (whole) whole.children = whole.children.concat(tree.children(part, 'entity'));
      whole ??= part;
    }
    joined.push(whole);
  }
  return tree.element('model', {}, joined);
}

export function importInBatches(context: ScriptContext, modules: FoundModule[]): Promise<Element> {
  return readInBatches(context, modules, async (part) => defaults['default.import'](context, [part]));
}

export const everyFile: ScriptFunctions['standalone'] = (_context, model) =>
  entitiesOf(model).flatMap(({ attributes }) => attributes._file ?? []);
