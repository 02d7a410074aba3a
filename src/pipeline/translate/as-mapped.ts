// No ORM can state all that a database has. What the database's own translation lacks too is no wish of a mapping.
import type { ScriptContext } from '../../kit/script-api.js';
import { clone, element, walk } from '../../tree/element.js';
import type { OrmModel } from '../read/load-model.js';
import { translate } from './translate.js';

const quiet = (context: ScriptContext): ScriptContext => context.with({ report: () => {} });

/**
 * What `convert` would make of the database in the mapping's ORM. It is undefined unless `stored` is one database and
 * `mapped` is of one ORM. Neither is changed.
 */
export async function asMapped(
  stored: readonly OrmModel[],
  mapped: readonly OrmModel[],
): Promise<OrmModel | undefined> {
  const [[database, another], [mapping, anotherOrm]] = [stored, mapped];
  if (!database?.context.format.isDatabase || another || !mapping?.context.has('adopt') || anotherOrm) return undefined;
  const context = quiet(mapping.context);
  const { children } = await translate(clone(database.model), quiet(database.context), context);
  for (const { attributes } of children) attributes.format = context.format.name;
  const model = element('model', {}, children);
  // Markers, such as a column's type in the database, would not be written to the mapping's files.
  walk(model, ({ attributes }) => {
    for (const name of Object.keys(attributes)) if (name.startsWith('_') && name !== '_at') delete attributes[name];
  });
  return { context, model: { ...model, attributes: mapping.model.attributes } };
}
