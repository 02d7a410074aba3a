// Reads schema classes. The stylesheet gets each with a `table` for what the models say of its tables.
import { claim, type Element, type FoundModule, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { tableize } from './inflector.js';
import { type Model, readModels, Registry, stringOf } from './models.js';
import { pairedRelationsOf, relationsOf } from './relations.js';

export async function importSchemas(context: ScriptContext, modules: FoundModule[]): Promise<Element> {
  const { element } = context.tree;
  const models = await readModels(context);
  const sources = element('model', context.options);
  const tables = new Set<string>();
  for (const { name, path, files } of modules) {
    const document = files[0] === undefined ? undefined : await context.read(files[0]);
    const registry = new Registry(models, path);
    const properties = partsOf(document?.children[0], 'class')
      .flatMap((node) => partsOf(node, 'property'))
      .filter((property) => partsOf(property, 'default')[0]?.children[0]?.name === 'array');
    const names = entityNames(registry, properties.map(nameOf));
    const described = properties.map(nameOf).map((table) => {
      tables.add(table);
      const model = registry.modelOf(table);
      const attributes = {
        name: table,
        entity: names.get(table),
        primaryKey: stringOf(model?.valueOf('primaryKey')),
      };
      return element('table', attributes, model ? pairedRelationsOf(registry, model) : []);
    });
    sources.children.push(element('module', { name, path }, [document, ...described]));
  }
  const registry = new Registry(models, context.root);
  for (const model of models) reportUnused(context, registry, model, tables);
  return context.transform(context.format.importStylesheet ?? '', sources);
}

/** Tables such as `log` and `logs` give the same class name. The table that such a model would use gets it. */
function entityNames(registry: Registry, tables: string[]): Map<string, string> {
  const rank = (table: string): number =>
    registry.modelOf(table) ? 0 : tableize(registry.entityOf(table)) === table ? 1 : 2;
  const taken = new Set<string>();
  const ranked = [...new Set(tables)].sort((a, b) => rank(a) - rank(b));
  return new Map(ranked.map((table) => [table, claim(taken, registry.entityOf(table))]));
}

function reportUnused(context: ScriptContext, registry: Registry, model: Model, tables: Set<unknown>): void {
  const { name, table, node } = model;
  const chosen = table === undefined ? undefined : registry.modelOf(table);
  if (!chosen) return;
  const known = tables.has(table) ? relationsOf(registry, chosen).map(({ attributes }) => attributes._at) : [];
  const unused = relationsOf(registry, model).filter(({ attributes }) => !known.includes(attributes._at));
  if (unused.length === 0) return;
  const reason = tables.has(table)
    ? `${chosen.name} stands for its table ${table}`
    : `no schema that was read has its table ${table}`;
  context.report({
    severity: tables.has(table) ? 'loss' : 'warning',
    code: 'UNUSED_MODEL',
    at: node.attributes._at,
    message: `The relations of ${name} (${unused.map(({ attributes }) => attributes.alias).join(', ')}) are not read, as ${reason}.`,
  });
}
