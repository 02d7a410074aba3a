// A class that is declared twice may have been read as two entities, but the target format can hold only one.
import type { Entity, Model } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { fingerprint, nameOf, partsOf } from '../model/queries.js';
import type { ScriptContext } from '../script-api.js';
import { Applications } from './applications.js';

/** For a conversion to mapping files, of which an application has one for each class. */
export function keepOnePerApplication(context: ScriptContext, model: Model): Promise<void> {
  const applications = new Applications(context);
  return keepFirst(context, model, (file) => applications.around(file));
}

/** For a conversion to classes, where each file has a mapping of its own. */
export const keepOnePerFile = (context: ScriptContext, model: Model): Promise<void> =>
  keepFirst(context, model, (file) => file);

/** Keeps the first entity of each class, and reports a later one as a loss if its mapping differs. */
async function keepFirst(context: ScriptContext, model: Model, scopeOf: (file: string) => unknown): Promise<void> {
  const { element, clone } = context.tree;
  const modules = model.children.filter(({ attributes }) => attributes['_source-type'] === 'classes');
  const entities = modules.flatMap((module) => partsOf(module, 'entity'));
  const namesakes = [...groupBy(entities, nameOf).values()]
    .filter((group) => group.length > 1)
    .flatMap((group) => [...groupBy(group, ({ attributes }) => scopeOf(attributes._source ?? '')).values()]);
  const meaningOf = async (entity: Entity): Promise<string> =>
    fingerprint(
      await context.call('meaning', element('model', context.options, [element('module', {}, [clone(entity)])])),
    );
  const dropped = new Set<Entity>();
  for (const [first, ...others] of namesakes) {
    for (const other of others) {
      dropped.add(other);
      if (!first || (await meaningOf(other)) === (await meaningOf(first))) continue;
      context.report({
        severity: 'loss',
        code: 'OTHER_DECLARATION',
        at: other.attributes._at,
        entity: nameOf(other),
        message: `${nameOf(other)} is declared earlier with another mapping, so this one would be lost.`,
        hint: 'Map both alike. If your application uses only one, remove the other or leave its file out with --exclude.',
      });
    }
  }
  for (const module of dropped.size > 0 ? modules : [])
    module.children = module.children.filter((it) => !dropped.has(it));
}
