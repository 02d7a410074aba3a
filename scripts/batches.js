// For formats in which each file is read on its own. Trees take far more memory than the model does.
import defaults from './default.js';
import { entitiesOf } from './translation/model.js';

/** @import { Element, FoundModule, ScriptContext, ScriptFunctions } from '../src/index.js' */

const FILES_AT_ONCE = 100;

/**
 * Gives `read` a few files of one module at a time, and joins the models.
 * @type {(context: ScriptContext, modules: FoundModule[], read: (part: FoundModule) => Promise<Element>) => Promise<Element>}
 */
export async function readInBatches({ tree }, modules, read) {
  const joined = [];
  for (const module of modules) {
    /** @type {Element | undefined} */
    let whole;
    for (let start = 0; start === 0 || start < module.files.length; start += FILES_AT_ONCE) {
      const [part] = (await read({ ...module, files: module.files.slice(start, start + FILES_AT_ONCE) })).children;
      if (whole) whole.children = whole.children.concat(tree.children(part, 'entity'));
      whole ??= part;
    }
    joined.push(whole);
  }
  return tree.element('model', {}, joined);
}

/** @type {ScriptFunctions['import']} */
export function importInBatches(context, modules) {
  return readInBatches(context, modules, async (part) => defaults['default.import'](context, [part]));
}

/** @type {ScriptFunctions['standalone']} */
export const everyFile = (_context, model) => entitiesOf(model).flatMap(({ attributes }) => attributes._file ?? []);
