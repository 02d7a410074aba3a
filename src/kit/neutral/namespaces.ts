import type { Model } from '../../tree/element.js';
import { entitiesOf, nameOf, partsOf } from '../model/queries.js';
import { reportOn } from '../model/report.js';
import type { ScriptContext } from '../script-api.js';
import { claim, namespaceOf, shortName } from '../words.js';
import { renameClasses } from './reserved-words.js';

/**
 * For an ORM that is older than namespaces. Of two classes with one short name, the later gets a part of its namespace.
 * @param reserved The names that the framework has a use for.
 */
export function dropNamespaces(context: ScriptContext, model: Model, reserved: string[] = []): void {
  const taken = new Set(reserved.map((name) => name.toLowerCase()));
  const renamed = new Map<string, string>();
  for (const entity of entitiesOf(model)) {
    const subclasses = partsOf(partsOf(entity, 'inheritance')[0], 'subclass');
    for (const name of new Set([nameOf(entity), ...subclasses.map(({ attributes }) => attributes.class ?? '')])) {
      const short = shortName(name);
      const parts = namespaceOf(name).split('\\');
      const qualifier = parts.findLast((part) => !/^(Entity|Model)$/.test(part)) ?? '';
      renamed.set(name, claim(taken, taken.has(short.toLowerCase()) ? qualifier + short : short));
      if (renamed.get(name) === short) continue;
      const message = `${context.orm.caption} has no namespaces and ${short} is taken, so it becomes ${renamed.get(name)}.`;
      reportOn(context, 'warning', 'NAME_CLASH', { entity, message });
    }
  }
  renameClasses(context, model, renamed);
  for (const { attributes } of entitiesOf(model).flatMap((entity) => partsOf(entity, 'association'))) {
    attributes.target = shortName(attributes.target ?? '');
  }
}
