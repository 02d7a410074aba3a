// A class that two files of one application declare can have only one mapping file.
import { fingerprint, groupBy, nameOf, partsOf } from '../translation/model.js';
import { Applications } from './applications.js';

/** @import { Element, ScriptContext } from '../../src/index.js' */

/**
 * Keeps the first of such classes in a model that is being converted to mapping files. One that differs from it is a loss.
 * @type {(context: ScriptContext, model: Element) => Promise<void>}
 */
export async function keepOneOfEachClass(context, model) {
  const { element, clone } = context.tree;
  const applications = new Applications(context);
  const modules = model.children.filter(({ attributes }) => attributes['_source-type'] === 'classes');
  const entities = modules.flatMap((module) => partsOf(module, 'entity'));
  const namesakes = [...groupBy(entities, nameOf).values()]
    .filter((group) => group.length > 1)
    .flatMap((group) => [
      ...groupBy(group, ({ attributes }) => applications.around(attributes._source ?? '')).values(),
    ]);
  /** @type {(entity: Element) => Promise<string>} */
  const meaningOf = async (entity) =>
    fingerprint(
      await context.call('meaning', element('model', context.options, [element('module', {}, [clone(entity)])])),
    );
  const dropped = new Set();
  for (const [first, ...others] of namesakes) {
    for (const other of others) {
      dropped.add(other);
      if (!first || (await meaningOf(other)) === (await meaningOf(first))) continue;
      context.report({
        severity: 'loss',
        code: 'OTHER_DECLARATION',
        at: other.attributes._at,
        entity: nameOf(other),
        message: `Another file declares ${nameOf(other)} too, with another mapping. This one would be lost.`,
        hint: 'Map both alike, or leave out with --exclude the one that your application does not use.',
      });
    }
  }
  for (const module of dropped.size > 0 ? modules : [])
    module.children = module.children.filter((it) => !dropped.has(it));
}
