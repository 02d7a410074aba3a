import { basename, dirname, join } from 'node:path';
import { is, nameOf, partsOf } from '../translation/model.js';
import { claim, snakeCase } from '../translation/words.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/**
 * Gives each module a file whose name ends in `schema.xml`, as Propel finds no others.
 * @param {ScriptContext} context
 * @param {Element} model
 */
export function placeSchemas(context, model) {
  const modules = partsOf(model, 'module');
  const defaultPath = join(context.root, context.format.defaultPath ?? 'schema.xml');
  const ending = basename(defaultPath);
  const taken = new Set();
  for (const module of modules) {
    const { path } = module.attributes;
    if (path === undefined || is(module, '_folder')) {
      const name = claim(taken, snakeCase(nameOf(module)).replace(/\W+/g, '_'));
      module.attributes.path = join(path ?? dirname(defaultPath), modules.length > 1 ? `${name}.${ending}` : ending);
      delete module.attributes._folder;
    }
    for (const entity of partsOf(module, 'entity')) entity.attributes._file = module.attributes.path ?? '';
  }
}
