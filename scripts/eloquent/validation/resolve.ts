// A project file does not hold what only the code shows, such as accessors. The rules get that from the application.
import { assign, byName, is, type Model, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';

export async function resolve(context: ScriptContext, model: Model): Promise<Model> {
  for (const module of model.children.filter((one) => !is(one, '_read'))) {
    const found = { name: nameOf(module), path: module.attributes.path ?? context.root, files: [] };
    const [read] = (await context.with({ report: () => {} }).call('import', [found])).children;
    const inCode = byName(partsOf(read, 'entity'));
    for (const entity of partsOf(module, 'entity')) {
      const twin = inCode.get(entity.attributes._was ?? nameOf(entity));
      const { _virtual, _partial, _gap } = twin?.attributes ?? {};
      assign(entity, { _virtual, _partial, _gap });
      const relations = byName(partsOf(twin, 'association'));
      for (const relation of partsOf(entity, 'association'))
        assign(relation, { '_declared-in': relations.get(nameOf(relation))?.attributes['_declared-in'] });
    }
  }
  return model;
}
