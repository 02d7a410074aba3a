import { basename, dirname, join } from 'node:path';
import type { Model } from '../../tree/element.js';
import { is, nameOf, partsOf } from '../model/queries.js';
import type { ScriptContext } from '../script-api.js';
import { claim, snakeCase } from '../words.js';

/** Gives each module a file whose name ends in `schema.xml`, as Propel finds no others. */
export function placeSchemas(context: ScriptContext, model: Model): void {
  const modules = partsOf(model, 'module');
  const defaultPath = join(context.root, context.format.defaultPath ?? 'schema.xml');
  const ending = basename(defaultPath);
  const taken = new Set<string>();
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
