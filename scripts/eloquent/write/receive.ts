// Makes one application of converted modules, with the class names that Laravel's users expect.
import {
  claim,
  entitiesOf,
  extrasOf,
  type Model,
  nameOf,
  namespaceOf,
  partsOf,
  qualify,
  remove,
  renameClasses,
  reportOn,
  type ScriptContext,
  shortName,
} from 'ormshift/kit';
import { namespaceOfModels, namesOfBareTables } from '../import/bare-tables.js';
import { complete } from '../meaning.js';
import { hasModel, tableOf } from '../queries.js';

export function receive(outer: ScriptContext, model: Model): void {
  const [module, ...others] = model.children;
  if (!module) return;
  const path = model.attributes._out ?? outer.root;
  const context = outer.with({ root: path });
  for (const other of others) {
    module.children.push(...partsOf(other, 'entity'));
    remove(other, ...partsOf(other, 'entity'));
  }
  for (const { attributes } of model.children) {
    attributes.path = path;
    delete attributes.namespace;
  }
  const entities = entitiesOf(model);
  // What Laravel derives from the name of a class has to outlast its renaming.
  for (const entity of entities) complete(context, entity);

  const isForeign = module.attributes['_source-orm'] !== context.orm.name;
  const namespace = namespaceOfModels(context, []);
  const renamed = new Map<string, string>();
  const taken = new Set<string>();
  for (const entity of entities.filter(hasModel)) {
    const [name, short] = [nameOf(entity), shortName(nameOf(entity))];
    const home = isForeign || !namespaceOf(name) ? namespace : namespaceOf(name);
    const qualifier =
      namespaceOf(name)
        .split('\\')
        .findLast((part) => !/^(Entity|Models?)$/.test(part)) ?? '';
    const wish = qualify(home, short);
    const free = claim(taken, taken.has(wish.toLowerCase()) ? qualify(home, qualifier + short) : wish);
    renamed.set(name, free);
    if (free !== wish)
      reportOn(context, 'warning', 'NAME_CLASH', { entity, message: `${wish} is taken, so it becomes ${free}.` });
  }
  const bare = entities.filter((entity) => !hasModel(entity));
  const names = namesOfBareTables(context, [...renamed.values()], bare.map(tableOf));
  for (const entity of bare) renamed.set(nameOf(entity), names.get(tableOf(entity)) ?? '');
  renameClasses(context, model, renamed);
  for (const relation of entities.flatMap((entity) => partsOf(entity, 'association')))
    for (const entry of partsOf(extrasOf(relation), 'attribute'))
      if (/^(through|using)$/.test(nameOf(entry))) entry.text = renamed.get(entry.text ?? '') ?? entry.text;
}
